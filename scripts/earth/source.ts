import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';

/** Writes a module of constants into `server/src/astro/earth/`. Run from the repository's root. */
export async function writeSource(
  name: string,
  heading: string,
  constants: Record<string, unknown>,
): Promise<void> {
  const filepath = join('server/src/astro/earth', name);
  const declarations = Object.entries(constants).map(
    ([constant, value]) => `export const ${constant} = ${JSON.stringify(value)};\n`,
  );
  const source = [`/** ${heading} */\n`, ...declarations].join('\n');
  writeFileSync(filepath, await format(source, { ...(await resolveConfig(filepath)), filepath }));
  console.log(`Wrote ${filepath}`);
}
