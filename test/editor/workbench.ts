/** A real VS Code in headless Chromium, on a copy of the examples. */
import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { chromium } from 'playwright-core';
import { findOnPath } from '../../scripts/vscode/path';
import { serve, type ServeOptions } from '../../scripts/vscode/serve';

export const VSIX = resolve('ccsds-nav.vsix');

export function copyOfExamples() {
  const parent = realpathSync(mkdtempSync(join(tmpdir(), 'ccsds-nav-test-')));
  const folder = join(parent, 'examples');
  cpSync('examples', folder, { recursive: true });
  return { folder, remove: () => rmSync(parent, { recursive: true, force: true, maxRetries: 5 }) };
}

export type Workbench = Awaited<ReturnType<typeof startWorkbench>>;

export async function startWorkbench(options: ServeOptions) {
  const executablePath = process.env.CHROMIUM ?? findOnPath('chromium', 'chromium-browser', 'google-chrome');
  if (!executablePath) throw new Error('These tests need Chromium on the PATH, or its path in CHROMIUM.');
  const { folder, remove } = copyOfExamples();
  const settings = {
    'editor.minimap.enabled': false,
    // A reload then starts from nothing, and no test sees another's editors.
    'files.hotExit': 'off',
    'workbench.editorLargeFileConfirmation': 1024,
    ...options.settings,
  };
  const { authority, password, stop } = await serve({ ...options, settings });
  const browser = await chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  const page = await browser.newPage({ viewport: { width: 1280, height: 760 } });
  page.setDefaultTimeout(45_000);
  page.on('dialog', (dialog) => dialog.accept());
  await page.request.post(`http://${authority}/login`, { form: { password }, maxRedirects: 0 });
  const { keyboard } = page;
  const remote = (path: string) => `vscode-remote://${authority}${path}`;

  /** Types into a quick pick and takes its first row. An open one does not refresh, so it is retried. */
  async function pick(shortcut: string, typed: string, row: string) {
    for (let attempt = 1; ; attempt++) {
      try {
        await keyboard.press(shortcut);
        await page.locator('.quick-input-widget input').fill(typed, { timeout: 5000 });
        await page
          .locator('.quick-input-list .monaco-list-row.focused', { hasText: row })
          .waitFor({ timeout: 5000 });
        return await keyboard.press('Enter');
      } catch (error) {
        if (attempt === 10) throw error;
        await keyboard.press('Escape');
      }
    }
  }

  return {
    page,
    folder,
    remote,
    /** `payload` holds VS Code's own start-up options. */
    load: (payload: string[][]) =>
      page.goto(`http://${authority}/?${new URLSearchParams({ folder, payload: JSON.stringify(payload) })}`),
    /** Loads the workbench afresh, with one file of the folder open. */
    async open(name: string) {
      await this.load([
        ['openFile', remote(join(folder, name))],
        ['skipWelcome', 'true'],
      ]);
      await page.locator('.editor-instance .view-line').first().waitFor();
    },
    palette: (title: string) => pick('F1', `>${title}`, title),
    goTo: (line: number, column: number) => pick('Control+g', `:${line}:${column}`, `${line}`),
    /** Waits until an editor shows a line that matches. */
    line: (text: string | RegExp) =>
      page.locator('.editor-instance .view-line', { hasText: text }).first().waitFor(),
    notification: (text: string | RegExp) =>
      page.locator('.notification-list-item', { hasText: text }).first(),
    async stop() {
      await browser.close();
      stop();
      remove();
    },
  };
}
