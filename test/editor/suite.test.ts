/** Runs suite/ inside a real VS Code: the desktop one where there is a screen and a download, else code-server. */
import { resolve } from 'node:path';
import { format } from 'node:util';
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { copyOfExamples, DEVELOPMENT, startWorkbench } from './workbench';

const extensionDevelopmentPath = resolve('.');
const extensionTestsPath = resolve('out/editor-suite.js');

/** Mocha indents all that it prints, and the workbench's own log does not. */
const MOCHA_LINE = /^\s/;

async function desktopCode() {
  const hasScreen = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  return hasScreen ? downloadAndUnzipVSCode().catch(() => undefined) : undefined;
}

async function runOnDesktop(vscodeExecutablePath: string) {
  const { folder, remove } = copyOfExamples();
  const launchArgs = [folder, '--disable-extensions'];
  return runTests({ vscodeExecutablePath, extensionDevelopmentPath, extensionTestsPath, launchArgs }).finally(
    remove,
  );
}

async function runInCodeServer() {
  const vs = await startWorkbench({ args: DEVELOPMENT });
  const report: string[] = [];
  try {
    let finish: (status: number) => void;
    const status = new Promise<number>((resolve) => (finish = resolve));
    await vs.page.exposeFunction('codeAutomationLog', (_level, args) => {
      if (MOCHA_LINE.test(format(...args))) report.push(format(...args));
    });
    await vs.page.exposeFunction('codeAutomationExit', (code) => finish(code));
    await vs.load([
      ['extensionDevelopmentPath', vs.remote(extensionDevelopmentPath)],
      ['extensionTestsPath', vs.remote(extensionTestsPath)],
    ]);
    return await status;
  } finally {
    console.log(report.join('\n'));
    await vs.stop();
  }
}

test('the suite passes inside VS Code', { timeout: 300_000 }, async () => {
  await build({
    entryPoints: ['test/editor/suite/index.ts'],
    outfile: extensionTestsPath,
    bundle: true,
    platform: 'node',
    external: ['vscode', 'mocha'],
  });
  const desktop = await desktopCode();
  expect(await (desktop ? runOnDesktop(desktop) : runInCodeServer())).toBe(0);
});
