/** What a user does, at the keyboard, with the packaged extension installed. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { breakProfile, fixUnit, linesOf, SLOWLY } from './steps';
import { useWorkbench } from './use-workbench';
import { insist } from './workbench';

const workbench = useWorkbench();

test('a squiggle, a hover, the unit fix, and a conversion in spite of the other mistakes', async () => {
  const vs = workbench();
  await fixUnit(vs);
  await vs.palette('CCSDS: Convert to XML');
  await vs.page.locator('.monaco-dialog-box').getByRole('button', { name: 'Convert anyway' }).press('Enter');
  await vs.line(/<X\sunits="km">-159\.3158/);
});

test("a profile's finding names the profile", () => breakProfile(workbench()));

test('a finding opens its rule', async () => {
  const vs = workbench();
  await vs.open('mistakes.opm');
  await vs.page.keyboard.press('Control+Shift+m');
  await vs.problem('wrong-unit').locator('a', { hasText: 'wrong-unit' }).click();
  const page = vs.webview();
  const top = () =>
    page.locator('#wrong-unit').evaluate((heading) => Math.abs(heading.getBoundingClientRect().top));
  await expect.poll(top, SLOWLY).toBeLessThan(300);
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

  const colourOf = (text: string) =>
    page
      .locator('.view-line span[class^=mtk]', { hasText: text })
      .first()
      .evaluate((span) => getComputedStyle(span).color);
  const coloursAmong = async (...texts: string[]) => new Set(await Promise.all(texts.map(colourOf))).size;
  // The server colours X, Y and Z. It leaves the metadata to the grammar, which tells a name from a time.
  await expect.poll(() => coloursAmong('-159.3158', '-3959.5093', '5856.2576'), SLOWLY).toBe(3);
  await expect.poll(() => coloursAmong('EME2000', '2026-03-14T12:03:00'), SLOWLY).toBe(2);
});

test('Go to Time, and the language status', async () => {
  const vs = workbench();
  const lines = linesOf('ephemeris.oem');
  const line = lines.findIndex((text) => /^\d{4}-/.test(text)) + 2;
  await vs.open('ephemeris.oem');
  await vs.palette('CCSDS: Go to Time');
  await vs.page.locator('.quick-input-widget input[placeholder^="YYYY"]').fill(lines[line].split(' ')[0]);
  await vs.page.keyboard.press('Enter');
  await vs.cursorOn(line + 1);
  await insist(async (briefly) => {
    await vs.page.locator('[id="status.languageStatus"]').click();
    await vs.page.locator('.hover-language-status', { hasText: 'OEM 3.0 · KVN' }).waitFor(briefly);
  });
  // It stays until something else is clicked.
  await vs.page.locator('.tab.active').click();
});

test('Convert File on Disk writes beside the source', async () => {
  const vs = workbench();
  await vs.open('tracking.tdm');
  await vs.palette('CCSDS: Convert File on Disk');
  await vs.page.locator('.quick-input-widget input[placeholder="Format"]').fill('CSV');
  await vs.page.locator('.quick-input-list .monaco-list-row.focused', { hasText: 'CSV' }).waitFor();
  await vs.page.keyboard.press('Enter');
  const notice = await (await vs.notification(/Wrote tracking\S*\.csv/)).textContent();
  expect(readFileSync(join(vs.folder, /tracking\S*?\.csv/.exec(notice)[0]), 'utf8')).toContain('RANGE');
});

test('a 60 MB file is offered a check on disk', async () => {
  const vs = workbench();
  const states = 620_000;
  const time = (second: number) => new Date(Date.UTC(2026, 2, 14, 12, 0, second)).toISOString().slice(0, -1);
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
  const offer = await vs.notification('large.oem is over 50 MB');
  await offer.getByRole('button', { name: 'Check File on Disk' }).click();
  await vs.problem(`Ln ${text.split('\n').length - 1},`).waitFor();
  await vs.notification('Checked 1 file: 1 error');
});
