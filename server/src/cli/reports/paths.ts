import { isAbsolute, relative, resolve, sep } from 'node:path';

/** From the root of the checkout in GitHub Actions, and otherwise from the working folder. Absolute if outside it. */
export function pathInRepository(path: string): string {
  const inner = relative(process.env.GITHUB_WORKSPACE || '.', path);
  const isOutside = inner.startsWith(`..${sep}`) || isAbsolute(inner);
  return (isOutside ? resolve(path) : inner).replaceAll(sep, '/');
}
