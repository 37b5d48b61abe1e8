import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { copyOfExamples } from './workbench';

test('Neovim, set up as the docs say, gets a diagnostic, a hover and a fix', () => {
  const { folder, remove } = copyOfExamples();
  onTestFinished(remove);
  const init = join(folder, 'init.lua');
  writeFileSync(init, /```lua\n([^`]+)/.exec(readFileSync('docs/editors.md', 'utf8'))[1]);
  symlinkSync(resolve('dist/cli.js'), join(folder, 'ccsds-nav'));

  const args = ['--headless', '--clean', '-n', '-u', init, join(folder, 'mistakes.opm')];
  const { stdout, stderr, error } = spawnSync(
    'nvim',
    [...args, '+luafile test/editor/neovim.lua', '+quitall!'],
    {
      env: {
        ...process.env,
        PATH: folder + delimiter + process.env.PATH,
        XDG_CACHE_HOME: folder,
        XDG_STATE_HOME: folder,
      },
      encoding: 'utf8',
    },
  );
  expect(stdout, error?.message ?? stderr).toBeTruthy();
  expect(JSON.parse(stdout)).toEqual({
    message: expect.stringContaining('[km]'),
    hover: expect.stringContaining('502.0-B-3'),
    line: expect.stringMatching(/= -159\.3158\d* +\[km]$/),
    cleared: true,
  });
});
