import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Where the PATH has the first of these programs. */
export function findOnPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((file) => existsSync(file));
}
