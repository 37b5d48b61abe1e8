/** A real VS Code in headless Chromium, on a copy of the examples. */
import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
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

const SETTINGS = {
  'editor.minimap.enabled': false,
  'workbench.editorLargeFileConfirmation': 1024,
  'security.workspace.trust.startupPrompt': 'never',
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  // Without a graphics card, each frame of an animation costs as much as a keystroke.
  'editor.cursorBlinking': 'solid',
  'workbench.reduceMotion': 'on',
};

/** Without this option, a released VS Code ignores the path of an extension in development. */
export const DEVELOPMENT = ['--vscode-option', 'enable-smoke-test-driver'];

const DISCARD_KEY = 'Control+Alt+F9';
const DISCARD = [
  'notifications.clearAll',
  'notifications.hideList',
  'workbench.action.closePanel',
  'workbench.action.revertAndCloseActiveEditor',
];

/** VS Code drops a key that comes before it is ready for it, and has no event that says when it is. */
export async function insist(attempt: (briefly: { timeout: number }) => Promise<unknown>) {
  for (let tries = 1; ; tries++) {
    try {
      return void (await attempt({ timeout: 1000 * tries }));
    } catch (error) {
      if (tries === 10) throw error;
    }
  }
}

export interface WorkbenchOptions extends ServeOptions {
  /** The examples are served by `virtual-files/`. */
  isVirtual?: boolean;
}

export async function startWorkbench({ isVirtual, ...options }: WorkbenchOptions) {
  const executablePath = process.env.CHROMIUM ?? findOnPath('chromium', 'chromium-browser', 'google-chrome');
  if (!executablePath) throw new Error('These tests need Chromium on the PATH, or its path in CHROMIUM.');
  const { folder, remove } = copyOfExamples();
  const { authority, password, stop } = await serve({
    ...options,
    args: isVirtual ? DEVELOPMENT : options.args,
    settings: { ...SETTINGS, 'virtualFiles.root': folder, ...options.settings },
    keybindings: [{ key: 'ctrl+alt+f9', command: 'runCommands', args: { commands: DISCARD } }],
  });
  const browser = await chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  const page = await browser.newPage({ viewport: { width: 1280, height: 760 } });
  page.setDefaultTimeout(60_000);
  await page.request.post(`http://${authority}/login`, { form: { password }, maxRedirects: 0 });
  const { keyboard } = page;

  /** Types into a quick pick and takes its first row. */
  async function pick(shortcut: string, typed: string, row: string) {
    await insist(async (briefly) => {
      const input = page.locator('.quick-input-widget input');
      // An open list does not refresh.
      if (await input.isVisible()) await keyboard.press('Escape');
      await keyboard.press(shortcut);
      await input.fill(typed, briefly);
      await page.locator('.quick-input-list .monaco-list-row.focused', { hasText: row }).waitFor(briefly);
    });
    await keyboard.press('Enter');
  }

  /** Quick Open cannot search a virtual workspace. */
  async function openFromExplorer(name: string) {
    for (const part of name.split('/')) {
      const row = page.getByRole('treeitem', { name: part, exact: true });
      const expanded = await row.getAttribute('aria-expanded');
      if (expanded === null) await row.dblclick();
      else if (expanded === 'false') await row.click();
    }
  }

  const remote = (path: string) => `vscode-remote://${authority}${path}`;
  return {
    page,
    folder,
    remote,
    /** `payload` holds VS Code's own start-up options. */
    async load(payload: string[][] = []) {
      const provider = isVirtual
        ? [['extensionDevelopmentPath', remote(resolve('test/editor/virtual-files'))]]
        : [];
      const query = new URLSearchParams({
        folder: isVirtual ? 'virtual:/' : folder,
        payload: JSON.stringify([...payload, ...provider, ['skipWelcome', 'true']]),
      });
      await page.goto(`http://${authority}/?${query}`);
    },
    /** Opens a file of the folder, and waits until it has the keyboard. */
    async open(name: string) {
      await (isVirtual ? openFromExplorer(name) : pick('Control+p', join(folder, name), basename(name)));
      await page.locator(`.monaco-editor.focused[data-uri$="/${name}"] .view-line`).first().waitFor();
    },
    palette: (title: string) => pick('F1', `>${title}`, title),
    async goTo(line: number, column: number) {
      await pick('Control+g', `:${line}:${column}`, `${line}`);
      await this.cursorOn(line);
    },
    cursorOn: (line: number, options?: { timeout: number }) =>
      page.locator('.statusbar-item', { hasText: `Ln ${line},` }).waitFor(options),
    /** Waits until an editor shows a line that matches. */
    line: (text: string | RegExp) =>
      page.locator('.editor-instance .view-line', { hasText: text }).first().waitFor(),
    problem: (text: string | RegExp) =>
      page.locator('.markers-panel .monaco-list-row', { hasText: text }).first(),
    /** Looks in the list of notifications, since a toast hides itself after a while. */
    async notification(text: string | RegExp) {
      const item = page
        .locator('.notifications-center.visible .notification-list-item', { hasText: text })
        .first();
      await insist(async (briefly) => {
        if (!(await page.locator('.notifications-center.visible').isVisible()))
          await page.locator('[id="status.notifications"]').click();
        await item.waitFor(briefly);
      });
      return item;
    },
    webview: () => page.frameLocator('iframe.webview.ready').frameLocator('#active-frame'),
    /** Closes every editor without saving, and the panel. */
    async clear() {
      const tabs = page.locator('.tabs-container .tab');
      for (let open = await tabs.count(); open > 0; open = await tabs.count()) {
        await insist(async (briefly) => {
          await keyboard.press(DISCARD_KEY);
          await tabs.nth(open - 1).waitFor({ state: 'detached', ...briefly });
        });
      }
    },
    async stop() {
      await browser.close();
      stop();
      remove();
    },
  };
}
