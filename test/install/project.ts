/** A user's project, outside the checkout. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { onTestFinished } from 'vitest';
import manifest from '../../package.json';

// `npm run` exports this project's settings and programs, which a user's shell would not have.
export const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

export function npm(cwd: string, ...args: string[]) {
  execFileSync('npm', [...args, '--prefer-offline', '--no-audit', '--no-fund'], { cwd, env, stdio: 'pipe' });
}

export function emptyProject(whenDone: (tidy: () => void) => void = onTestFinished) {
  const folder = mkdtempSync(join(tmpdir(), 'ccsds-nav-install-'));
  whenDone(() => rmSync(folder, { recursive: true, force: true }));
  writeFileSync(join(folder, 'package.json'), '{}');
  return folder;
}

export function installTarball(folder: string) {
  npm('.', 'pack', '--pack-destination', folder);
  npm(folder, 'install', `./ccsds-nav-${manifest.version}.tgz`);
}
