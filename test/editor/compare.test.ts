/** "Compare with…", and the preview's burns and ground track, with the packaged extension installed. */
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withBurn } from '../support/burns';
import { ephemeris, every, FIRST_LINE, flight } from '../support/ephemeris';
import { lens, linesOf, previewButton, SLOWLY } from './steps';
import { useWorkbench } from './use-workbench';
import { insist, type Workbench } from './workbench';

const workbench = useWorkbench({
  settings: { 'git.enabled': true, 'workbench.editor.doubleClickTabToToggleEditorGroupSizes': 'maximize' },
});

const coast = flight({ times: every(120, 181) });
const monday = ephemeris(coast);
const tuesday = ephemeris(
  withBurn(coast, { start: 7000, duration: 600, deltaV: [0, 1, 0.2] }).slice(20),
).replace('2026-03-14T09:30:00', '2026-03-14T11:45:00');

/** Into the folder that CCSDS_SCREENSHOTS names, if any, in both themes. */
async function shoot(vs: Workbench, name: string) {
  for (const theme of process.env.CCSDS_SCREENSHOTS ? ['dark', 'light'] : []) {
    await vs.page.waitForTimeout(3000);
    await vs.page.screenshot({ path: join(process.env.CCSDS_SCREENSHOTS, `${name}-${theme}.png`) });
    await vs.palette('Preferences: Toggle between Light/Dark Themes');
  }
}

test('two ephemerides chosen in the Explorer: charts and keywords lead to their lines', async () => {
  const vs = workbench();
  writeFileSync(join(vs.folder, 'a-monday.oem'), monday);
  writeFileSync(join(vs.folder, 'a-tuesday.oem'), tuesday);
  // Files that are made so soon after the start may be missed.
  await vs.load();
  const row = (name: string) => vs.page.getByRole('treeitem', { name, exact: true });
  await row('a-monday.oem').click();
  await lens(vs, 'TESTSAT').waitFor();
  await insist(async (briefly) => {
    await vs.page.keyboard.press('Escape');
    await row('a-monday.oem').click();
    await row('a-tuesday.oem').click({ modifiers: ['Control'] });
    await row('a-tuesday.oem').click({ button: 'right' });
    await vs.page.getByRole('menuitem', { name: 'Compare Selected Messages' }).hover(briefly);
  });
  await vs.page.keyboard.press('Enter');
  const page = vs.webview();
  await page.getByText(/The orbits are up to \d\d\.\d+ km apart/).waitFor();
  const inTrack = page.locator('tr', { hasText: 'In-track' });
  expect(await inTrack.innerText()).toMatch(/-\d\d\.\d+ km/);
  await vs.page.locator('.tab', { hasText: '↔' }).dblclick();
  await shoot(vs, 'compare');
  await vs.page.locator('.tab', { hasText: '↔' }).dblclick();

  const swap = page.getByRole('button', { name: 'Swap A and B' });
  await swap.click();
  await expect.poll(() => inTrack.innerText(), SLOWLY).toMatch(/\+\d\d\.\d+ km/);
  rmSync(join(vs.folder, 'a-tuesday.oem'));
  await swap.click();
  await page.getByText('a-tuesday.oem: It cannot be read').waitFor();
  writeFileSync(join(vs.folder, 'a-tuesday.oem'), tuesday);
  await inTrack.waitFor();

  const chart = page.locator('figure', { hasText: 'In-track [m]' }).locator('.stage');
  await insist(async (briefly) => {
    await chart.press('End');
    await chart.press('Enter');
    await vs.cursorOn(FIRST_LINE + 160, briefly);
  });
  await page.getByRole('button', { name: '2026-03-14T09:30:00' }).click();
  await vs.cursorOn(2);
  await vs.page.locator('.tab.active', { hasText: /^a-monday.oem$/ }).waitFor();
});

test('the last committed version: it follows edits, and shows markup as text', async () => {
  const vs = workbench();
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.org', ...args], {
      cwd: vs.folder,
    });
  git('init', '--quiet');
  git('add', 'orbit.opm');
  git('commit', '--quiet', '--message', 'An orbit');
  await vs.load();
  const lines = linesOf('orbit.opm');
  const line = lines.findIndex((text) => text.startsWith('OBJECT_NAME'));
  await vs.open('orbit.opm');
  await insist(async (briefly) => {
    await vs.palette('CCSDS: Compare with…');
    await vs.page
      .locator('.quick-input-list .monaco-list-row.focused', { hasText: 'Last committed' })
      .waitFor(briefly);
  });
  await shoot(vs, 'choices');
  await vs.palette('CCSDS: Compare with Last Committed Version');
  const page = vs.webview();
  await page.getByText('No difference in meaning').waitFor();
  await page.getByRole('button', { name: 'orbit.opm', exact: true }).click();
  await vs.goTo(line + 1, lines[line].length + 1);
  await vs.page.keyboard.type(' <b>2</b>');
  await page.locator('tr', { hasText: 'OBJECT_NAME' }).getByText('EXAMPLESAT 1 <b>2</b>').waitFor();
  expect(await page.locator('td b').count()).toBe(0);
  await shoot(vs, 'committed');
});

test('the preview marks a burn, and its ground track leads to a line', async () => {
  const vs = workbench();
  writeFileSync(join(vs.folder, 'reboost.oem'), tuesday);
  await vs.open('reboost.oem');
  await previewButton(vs).click();
  const map = vs.webview().locator('figure', { hasText: 'Ground track' });
  expect((await map.locator('.land').first().getAttribute('d')).length).toBeGreaterThan(10_000);
  expect(await map.locator('.burns').getAttribute('d')).toMatch(/^M[^M]+$/);
  await insist(async (briefly) => {
    await map.locator('.stage').press('End');
    await map.locator('.stage').press('Enter');
    await vs.cursorOn(FIRST_LINE + 160, briefly);
  });
  await shoot(vs, 'track');
  await vs
    .webview()
    .getByRole('button', { name: /^[01]\.?\d* m\/s/ })
    .click();
  await vs.cursorOn(FIRST_LINE + 39);
});
