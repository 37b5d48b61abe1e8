/** The package as a user gets it, outside the checkout. */
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { copyFileSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { listFiles, PackageManager } from '@vscode/vsce';
import { expect, onTestFinished, test } from 'vitest';
import manifest from '../../package.json';
import { emptyProject, env, installTarball, npm } from './project';

/** A new repository, so that what is tested is the files as they stand, whatever the checkout's own history. */
function commitOfWorkingTree() {
  const repository = join(emptyProject(), 'ccsds-nav.git');
  const git = (...args: string[]) => execFileSync('git', args, { env, stdio: 'pipe' });
  const here = [`--git-dir=${repository}`, '--work-tree=.'];
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  git('init', '--bare', repository);
  git(...here, 'add', '--all');
  git(...here, ...author, 'commit', '--no-gpg-sign', '--message=Test');
  return repository;
}

async function expectWorking(folder: string) {
  const program = join(folder, 'node_modules/.bin/ccsds-nav');
  const check = (name: string) =>
    spawnSync(program, ['check', resolve('examples', name)], { cwd: folder, env, encoding: 'utf8' });
  expect(check('orbit.opm').status).toBe(0);
  expect(check('mistakes.opm')).toMatchObject({ status: 1, stdout: expect.stringContaining('wrong-unit') });

  const count = `require('ccsds-nav').check('').length`;
  expect(execFileSync(process.execPath, ['-p', count], { cwd: folder, env, encoding: 'utf8' })).toContain(
    '1',
  );

  const request = JSON.stringify({
    jsonrpc: '2.0',
    id: 1,
    method: 'initialize',
    params: { capabilities: {} },
  });
  const server = spawn(program, ['lsp', '--stdio'], { cwd: folder, env });
  onTestFinished(() => void server.kill());
  server.stdin.write(`Content-Length: ${request.length}\r\n\r\n${request}`);
  let answer = '';
  for await (const data of server.stdout) {
    if ((answer += data).includes('hoverProvider')) break;
  }
  expect(answer).toContain('hoverProvider');
}

test('the tarball installs and runs', async () => {
  const folder = emptyProject();
  installTarball(folder);
  await expectWorking(folder);
});

test('a git URL installs and runs', { timeout: 600_000 }, async () => {
  const folder = emptyProject();
  npm(folder, 'install', `git+${pathToFileURL(commitOfWorkingTree())}`);
  await expectWorking(folder);
});

test('the hooks install and run under pre-commit', { timeout: 600_000 }, () => {
  const [repo, cwd] = [commitOfWorkingTree(), emptyProject()];
  const rev = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: repo, encoding: 'utf8' }).trim();
  const hooks = [{ id: 'ccsds-nav-check' }, { id: 'ccsds-nav-format' }];
  writeFileSync(join(cwd, '.pre-commit-config.yaml'), JSON.stringify({ repos: [{ repo, rev, hooks }] }));
  execFileSync('git', ['init'], { cwd, env, stdio: 'pipe' });
  const options = { cwd, env: { ...env, PRE_COMMIT_HOME: emptyProject() }, encoding: 'utf8' } as const;
  const hooksOn = (name: string) => {
    const { error, status, stdout } = spawnSync('pre-commit', ['run', '--files', name], options);
    if (error) throw new Error('This test needs pre-commit on the PATH.', { cause: error });
    return { status, stdout };
  };

  copyFileSync('examples/orbit.opm', join(cwd, 'orbit.opm'));
  expect(hooksOn('orbit.opm')).toEqual({
    status: 0,
    stdout: expect.stringMatching(/Check.*Passed\nFormat.*Passed/),
  });
  const mistakes = readFileSync('examples/mistakes.opm', 'utf8');
  writeFileSync(join(cwd, 'mistakes.opm'), mistakes.replaceAll(/ +=/g, ' ='));
  expect(hooksOn('mistakes.opm')).toEqual({ status: 1, stdout: expect.stringContaining('wrong-unit') });
  expect(readFileSync(join(cwd, 'mistakes.opm'), 'utf8')).toContain('\nCENTER_NAME        = EARHT');
});

test('the .vsix holds all that the manifest names, no source, and under 2.5 MB', async () => {
  const files = await listFiles({ packageManager: PackageManager.None });
  const { main, browser, icon, contributes } = manifest;
  const named = JSON.stringify({ main, browser, icon, contributes }).matchAll(
    /"(?:\.\/)?([\w-]+\/[\w./-]+\.\w+)"/g,
  );
  const loaded = [
    'dist/check.js',
    'dist/cli.js',
    'dist/commands.js',
    'dist/server.js',
    'dist/server-web.js',
    'dist/THIRD-PARTY-LICENSES.txt',
    'dist/preview.js',
    'dist/preview.css',
    'docs/rules.md',
    'docs/keywords/opm.md',
  ];
  expect(files).toEqual(expect.arrayContaining([...Array.from(named, ([, path]) => path), ...loaded]));
  expect(
    files.filter((file) => /\.(ts|map)$|^(test|examples|node_modules|dist\/library)\//.test(file)),
  ).toEqual([]);
  expect(statSync('ccsds-nav.vsix').size).toBeLessThan(2.5e6);
});
