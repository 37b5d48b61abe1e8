/** The built program among stand-ins for another writer, a full disk, Windows or an ordinary user. */
import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { CLI, tempFolder } from './cli';
import { joined, oemKvn } from './generated';
import { startServer } from './lsp';

const PRELOAD = ['--require', join(__dirname, 'stand-ins.cjs')];

export const ORDINARY_USER = { id: 54_321 };

/** With tabs near its start and its end, which `--fix` and `format` both replace. */
export function untidyOem(states: number) {
  return joined(oemKvn(states))
    .replace('CENTER_NAME = ', 'CENTER_NAME =\t')
    .replace(/ (\S+\n)$/, '\t$1');
}

export function contentsOf(folder: string) {
  return Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
  );
}

/** Another user may be unable to read the checkout. */
function programFor({ user = undefined }) {
  if (!user) return CLI;
  const copy = tempFolder();
  cpSync(dirname(CLI), copy, { recursive: true, filter: (path) => !path.endsWith('bytecode') });
  for (const name of ['.', ...readdirSync(copy)]) chmodSync(join(copy, name), 0o755);
  return join(copy, 'cli.js');
}

export function runAmong(standIns: object, command: string, cwd: string, env = {}) {
  const args = [...PRELOAD, programFor(standIns), ...command.split(' ')];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env: { ...process.env, ...env, CCSDS_STAND_INS: JSON.stringify(standIns) },
    encoding: 'utf8',
    maxBuffer: 1 << 30,
  });
  return { status, stdout, stderr };
}

/** Stopped when the test ends. */
export async function serverAmong(standIns: object) {
  process.env.CCSDS_STAND_INS = JSON.stringify(standIns);
  const server = await startServer({ nodeArguments: [...PRELOAD, programFor(standIns), 'lsp', '--stdio'] });
  onTestFinished(() => server.stop());
  return server;
}
