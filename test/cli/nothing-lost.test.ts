import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, lstatSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { statSync, symlinkSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { example } from '../support/check';
import { CLI, run, tempFolder } from '../support/cli';

/** Something to fix and something to format, in each message. */
const UNTIDY = example('elements.omm').replace('= EARTH', '=    Earth');
const LONG = UNTIDY.replace('COMMENT', `${`COMMENT ${'a'.repeat(200)}\n`.repeat(100)}COMMENT`).repeat(100);

const WRITERS = [
  { name: '--fix', args: ['check', '--fix', 'target'] },
  { name: 'format', args: ['format', 'target'] },
  { name: 'convert -o', args: ['convert', 'input', '--to', 'xml', '-o', 'target'] },
];

function folderWith(text) {
  const cwd = tempFolder();
  for (const name of ['input', 'target']) writeFileSync(join(cwd, name), text);
  const isUntouched = () => readFileSync(join(cwd, 'target'), 'utf8') === text;
  return {
    cwd,
    isUntouched,
    others: () => readdirSync(cwd).filter((name) => name !== 'input' && name !== 'target'),
  };
}

/** Sends the signal as soon as a file appears beside the target, and gives the signal that ended the run. */
async function interrupt(args, cwd, signal) {
  const child = spawn(process.execPath, [CLI, ...args], { cwd, stdio: 'ignore' });
  const watcher = watch(cwd).once('change', () => child.kill(signal));
  const [, endedBy] = await once(child, 'exit');
  watcher.close();
  return endedBy;
}

const inShell = (script, args, cwd) =>
  spawnSync('sh', ['-c', script, process.execPath, CLI, ...args], { cwd, encoding: 'utf8' });

describe.skipIf(process.platform === 'win32').each(WRITERS)('$name', ({ args }) => {
  test('follows a symbolic link, keeps the mode, and renames', () => {
    const cwd = tempFolder();
    mkdirSync(join(cwd, 'far'));
    const real = join(cwd, 'far/real');
    for (const path of [real, join(cwd, 'input')]) writeFileSync(path, UNTIDY);
    chmodSync(real, 0o640);
    symlinkSync('far/real', join(cwd, 'target'));
    const { ino } = statSync(real);
    expect(run(args, { cwd }).status).toBe(0);
    expect(lstatSync(join(cwd, 'target')).isSymbolicLink()).toBe(true);
    expect(readFileSync(real, 'utf8')).not.toBe(UNTIDY);
    expect(statSync(real).mode & 0o777).toBe(0o640);
    expect(statSync(real).ino).not.toBe(ino);
    expect(readdirSync(join(cwd, 'far'))).toEqual(['real']);
  });

  test('leaves the old file when the disk is full', () => {
    const { cwd, isUntouched, others } = folderWith(UNTIDY.repeat(20));
    const { status, stderr } = inShell('ulimit -f 4; exec "$0" "$@"', args, cwd);
    expect(stderr).toMatch(/target.*too large/);
    expect([status, isUntouched(), others()]).toEqual([2, true, []]);
  });

  // The signal may come too late, so the target is either file, but never a part of one.
  test('leaves a whole file when it is killed, and nothing that piles up', async () => {
    const done = folderWith(LONG);
    run(args, { cwd: done.cwd });
    const whole = readFileSync(join(done.cwd, 'target'), 'utf8');
    const { cwd, isUntouched, others } = folderWith(LONG);
    for (const [signal, mostLeft] of [
      ['SIGTERM', 0],
      ['SIGKILL', 1],
      ['SIGKILL', 1],
    ] as const) {
      await interrupt(args, cwd, signal);
      expect(isUntouched() || readFileSync(join(cwd, 'target'), 'utf8') === whole).toBe(true);
      expect(others().length).toBeLessThanOrEqual(mostLeft);
      writeFileSync(join(cwd, 'target'), LONG);
    }
    expect(run(args, { cwd }).status).toBe(0);
    expect(others()).toEqual([]);
  });
});

test('a refusal half-way leaves the old output, and prints none', () => {
  const { cwd, isUntouched, others } = folderWith(`${UNTIDY.repeat(200)}What is this?\n`);
  expect(run(WRITERS[2].args, { cwd }).status).toBe(1);
  expect([isUntouched(), others()]).toEqual([true, []]);
  expect(run(['convert', 'input', '--to', 'xml'], { cwd })).toMatchObject({ status: 1, stdout: '' });
});

test.skipIf(process.platform === 'win32')('convert never overwrites its input, under any name', () => {
  const { cwd, isUntouched } = folderWith(UNTIDY);
  symlinkSync('target', join(cwd, 'link'));
  for (const output of ['./target', 'link'])
    expect(run(['convert', 'target', '--to', 'xml', '-o', output], { cwd }).status).toBe(2);
  expect(
    inShell('exec "$0" "$@" < target', ['convert', '-', '--to', 'xml', '-o', 'target'], cwd).status,
  ).toBe(2);
  expect(isUntouched()).toBe(true);
});

test.skipIf(!existsSync('/dev/full'))('a full standard output is an error', () => {
  const { cwd } = folderWith(UNTIDY);
  const { status, stderr } = inShell('exec "$0" "$@" > /dev/full', ['convert', 'input', '--to', 'xml'], cwd);
  expect(stderr).toContain('the disk is full');
  expect(status).toBe(2);
});

test.each([['convert input --to xml'], ['check input target']])(
  'a closed pipe ends %s quietly',
  async (command) => {
    const { cwd } = folderWith(UNTIDY);
    const child = spawn(process.execPath, [CLI, ...command.split(' ')], { cwd });
    child.stdout.destroy();
    let stderr = '';
    child.stderr.on('data', (text) => (stderr += text));
    const [status] = await once(child, 'close');
    expect([status, stderr]).toEqual([0, '']);
  },
);

test.each([
  ['check input target', 'stdout', 1],
  ['format --check input', 'stdout', 1],
  ['inspect --format json target absent', 'stdout', 2],
  ['convert target --to xml', 'stderr', 1],
])('a closed pipe does not make %s pass', async (command, stream, status) => {
  const { cwd } = folderWith(UNTIDY);
  writeFileSync(join(cwd, 'target'), example('mistakes.opm'));
  const child = spawn(process.execPath, [CLI, ...command.split(' ')], { cwd });
  child[stream].destroy();
  expect((await once(child, 'exit'))[0]).toBe(status);
});

test.skipIf(process.platform === 'win32')('files that cannot be read do not stop the others', () => {
  const { cwd } = folderWith(UNTIDY);
  symlinkSync('loop', join(cwd, 'loop'));
  const { status, stderr } = run(['check', 'absent', 'input', 'loop', 'target'], { cwd });
  expect(stderr).toMatch(/absent: no such file[^]*loop: its symbolic links[^]*Checked 2 files/);
  expect(status).toBe(2);
});

test.skipIf(process.platform === 'win32')('an interrupt ends a run over many small files', async () => {
  const cwd = tempFolder();
  for (let at = 0; at < 2000; at++) writeFileSync(join(cwd, `${at}.omm`), UNTIDY);
  expect(await interrupt(['format', '.'], cwd, 'SIGINT')).toBe('SIGINT');
  expect(readdirSync(cwd)).toHaveLength(2000);
});

test.skipIf(process.platform !== 'linux' || !existsSync('/usr/bin/script'))(
  'a message that is written to a terminal loses its control characters there',
  () => {
    const { cwd } = folderWith(UNTIDY.replace('fictitious', 'fict\x1b[2Jitious'));
    const command = `"${process.execPath}" "${CLI}" format - < input`;
    const { stdout } = spawnSync('/usr/bin/script', ['-qc', command, '/dev/null'], { cwd, encoding: 'utf8' });
    expect(stdout).toContain('fict\ufffd[2Jitious');
    expect(inShell(command, [], cwd).stdout).toContain('fict\x1b[2Jitious');
  },
);

test('control characters never reach the terminal', () => {
  const input = example('orbit.opm').replace(
    /EXAMPLESAT 1|EME2000|850.0|one planned/g,
    '\x1b[2J\x07\x9b\u202ea',
  );
  for (const command of ['check -', 'check --format json -', 'inspect -', 'convert - --to xml']) {
    const { stdout, stderr } = run(command.split(' '), { input });
    expect(stdout + stderr, command).toMatch(/^(?:\n|[^\p{Cc}\p{Bidi_Control}])+$/u);
  }
});
