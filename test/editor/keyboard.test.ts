/** What a user does, at the keyboard, with the packaged extension installed. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { startWorkbench, VSIX, type Workbench } from './workbench';

/** One VS Code for the tests of the enclosing block. */
function useWorkbench(settings: Record<string, unknown>) {
  let vs: Workbench;
  beforeAll(async () => {
    vs = await startWorkbench({ vsix: VSIX, settings });
  });
  afterEach(async ({ task }) => {
    if (task.result?.state === 'fail') await vs.page.screenshot({ path: `out/failed ${task.name}.png` });
  });
  afterAll(() => vs?.stop());
  return () => vs;
}

const DARK = { 'workbench.colorTheme': 'Default Dark Modern' };

async function fixUnit(vs: Workbench, screenshot?: string) {
  const { page } = vs;
  await vs.open('mistakes.opm');
  await page.locator('.squiggly-error').first().waitFor();
  const lines = readFileSync('examples/mistakes.opm', 'utf8').split('\n');
  const line = lines.findIndex((text) => text.endsWith('[m]'));

  await vs.goTo(line + 1, 1);
  await page.keyboard.press('Control+k');
  await page.keyboard.press('Control+i');
  await page.locator('.monaco-hover:visible', { hasText: '502.0-B-3' }).waitFor();

  await vs.goTo(line + 1, lines[line].length);
  // The editor's own search for fixes, soon after the cursor moves, can cancel the one that we ask for.
  await vi.waitFor(async () => {
    await page.keyboard.press('Control+.');
    await page
      .locator('.action-widget .monaco-list-row.focused', { hasText: '-159.3158' })
      .waitFor({ timeout: 5000 });
  }, 60_000);
  if (screenshot) await page.screenshot({ path: screenshot });
  await page.keyboard.press('Enter');
  await vs.line(/-159\.3158\d*\s+\[km]/);
}

describe('in the Node host', () => {
  const workbench = useWorkbench(DARK);

  test('a squiggle, a hover, the unit fix, and a conversion in spite of the other mistakes', async () => {
    const vs = workbench();
    await fixUnit(vs, process.env.CCSDS_SCREENSHOT);
    await vs.palette('CCSDS: Convert to XML');
    await vs.page
      .locator('.monaco-dialog-box')
      .getByRole('button', { name: 'Convert anyway' })
      .press('Enter');
    await vs.line(/<X\sunits="km">-159\.3158/);
  });

  test('a finding opens its rule', async () => {
    const vs = workbench();
    await vs.open('mistakes.opm');
    await vs.page.keyboard.press('Control+Shift+m');
    await vs.page.locator('.markers-panel .monaco-list-row a', { hasText: 'wrong-unit' }).click();
    const page = vs.page.frameLocator('iframe.webview.ready').frameLocator('#active-frame');
    const top = () =>
      page.locator('#wrong-unit').evaluate((heading) => Math.abs(heading.getBoundingClientRect().top));
    await expect.poll(top, { timeout: 60_000 }).toBeLessThan(300);
  });

  test('New Message, in XML and in colour', async () => {
    const vs = workbench();
    const { page } = vs;
    await vs.open('orbit.opm');
    await vs.palette('CCSDS: New Message');
    for (const [question, answer] of [
      ['Type', 'OEM'],
      ['Version', '2.0'],
      ['Encoding', 'XML'],
    ]) {
      await page.locator(`.quick-input-widget input[placeholder="${question}"]`).fill(answer);
      await page.locator('.quick-input-list .monaco-list-row.focused', { hasText: answer }).waitFor();
      await page.keyboard.press('Enter');
    }
    await vs.line(/CCSDS_OEM_VERS"\sversion="2.0"/);
    await page.keyboard.type('2026-02-30T00:00:00');
    await page.locator('.squiggly-error').first().waitFor();

    const colour = (text: string) =>
      page
        .locator('.view-line span[class^=mtk]', { hasText: text })
        .first()
        .evaluate((span) => getComputedStyle(span).color);
    await expect
      .poll(async () => (await colour('EME2000')) === (await colour('-3959.5')), { timeout: 60_000 })
      .toBe(false);
  });

  test('Go to Time, and the language status', async () => {
    const vs = workbench();
    const lines = readFileSync('examples/ephemeris.oem', 'utf8').split('\n');
    const line = lines.findIndex((text) => /^\d{4}-/.test(text)) + 2;
    await vs.open('ephemeris.oem');
    await vs.palette('CCSDS: Go to Time');
    await vs.page.locator('.quick-input-widget input[placeholder^="YYYY"]').fill(lines[line].split(' ')[0]);
    await vs.page.keyboard.press('Enter');
    await vs.page.locator('.statusbar-item', { hasText: `Ln ${line + 1},` }).waitFor();
    await vs.page.locator('[id="status.languageStatus"]').click();
    await vs.page.locator('.hover-language-status', { hasText: 'OEM 3.0 · KVN' }).waitFor();
  });

  test('a 60 MB file is offered a check on disk', async () => {
    const vs = workbench();
    const states = 620_000;
    const time = (second: number) =>
      new Date(Date.UTC(2026, 2, 14, 12, 0, second)).toISOString().slice(0, -1);
    const head = readFileSync('examples/ephemeris.oem', 'utf8')
      .split('META_STOP')[0]
      .replace(/^(USEABLE|INTERPOLATION).*\n/gm, '')
      .replace(/^START_TIME.*/m, `START_TIME = ${time(0)}`)
      .replace(/^STOP_TIME.*/m, `STOP_TIME = ${time(states)}`);
    const [radius, rate] = [7000, Math.sqrt(398600.4418 / 7000 ** 3)];
    const lines = Array.from({ length: states }, (_, second) => {
      const [x, y] = [radius * Math.cos(rate * second), radius * Math.sin(rate * second)];
      return `${time(second)} ${[x, y, 0, -y * rate, x * rate, 0].map((value) => value.toFixed(9)).join(' ')}\n`;
    });
    const text = `${head}META_STOP\n${lines.join('')}${time(states)} 1.0 2.0\n`;
    expect(text.length).toBeGreaterThan(60e6);
    writeFileSync(join(vs.folder, 'large.oem'), text);

    await vs.open('large.oem');
    await vs
      .notification('large.oem is over 50 MB')
      .getByRole('button', { name: 'Check File on Disk' })
      .click();
    await vs.notification('Checked 1 file: 1 error').waitFor();
    await vs.page
      .locator('.markers-panel .monaco-list-row', { hasText: `Ln ${text.split('\n').length - 1},` })
      .waitFor();
  });
});

describe('in the web host', () => {
  const workbench = useWorkbench({ 'remote.extensionKind': { 'ccsds-nav.ccsds-nav': ['web'] } });

  test('a squiggle, a hover and the unit fix, with no disk to stream from', async () => {
    const vs = workbench();
    await fixUnit(vs);
    await vs.palette('CCSDS: Check File on Disk');
    await vs.notification('cannot be streamed in a browser').waitFor();
  });
});
