/** "State at Time" and "Transform…", at the keyboard. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { converted, example } from '../support/check';
import { SLOWLY } from './steps';
import { useWorkbench } from './use-workbench';
import type { Workbench } from './workbench';

const workbench = useWorkbench();

/** Waits for the question with that text, types the answer if there is one, and accepts. */
async function answer({ page }: Workbench, question: string, typed?: string, isListed = true) {
  await page.locator('.quick-input-widget', { hasText: question }).waitFor();
  if (typed !== undefined) await page.locator('.quick-input-widget input').fill(typed);
  if (typed && isListed)
    await page.locator('.quick-input-list .monaco-list-row.focused', { hasText: typed }).waitFor();
  await page.keyboard.press('Enter');
}

test('State at Time shows the state at the cursor, in another frame too, and copies it', async () => {
  const vs = workbench();
  const { page } = vs;
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await vs.open('ephemeris.oem');
  await vs.goTo(34, 1);
  await vs.palette('CCSDS: State at Time');
  await answer(vs, 'The usable span is 2026-03-14T12:02:00 to 2026-03-14T12:46:00');
  await page.locator('.quick-input-list', { hasText: '0.072117191' }).waitFor();
  const copied = () => page.evaluate(() => navigator.clipboard.readText());
  await expect.poll(copied, SLOWLY).toMatch(/12:24:00.000 UTC\n.*EME2000.*\n.*-2034.771863 {2}-5766.987527/);
  await page.screenshot({ path: 'out/state-at-time.png' });

  await answer(vs, 'State at 2026', 'In another frame');
  await answer(vs, 'MOD', 'ITRF');
  await answer(vs, 'ITRF, about EARTH');
  await expect.poll(copied, SLOWLY).toBe('-1802.858976 -5840.317941 -3589.033143');

  await vs.palette('CCSDS: State at Time');
  await answer(vs, 'The usable span', '2026-03-15', false);
  await vs.notification(/outside the usable span/);
});

test('Transform… opens a named result, which saves beside its source, and never takes a name twice', async () => {
  const vs = workbench();
  async function transform() {
    await vs.open('ephemeris.oem');
    await vs.palette('CCSDS: Transform');
    await answer(vs, '1 of 6', 'ITRF');
    await answer(vs, '2 of 6');
    await answer(vs, '3 of 6', 'TAI');
    await answer(vs, '4 of 6', '2026-03-14T12:10', false);
    await answer(vs, '5 of 6');
    await answer(vs, '6 of 6', '60', false);
  }
  await transform();
  await vs.page.locator('.monaco-editor.focused[data-uri$="/ephemeris-ITRF-TAI-60s.oem"]').waitFor();
  await vs.line(/REF_FRAME\s+=\sITRF/);
  await vs.page.screenshot({ path: 'out/transform.png' });
  const path = join(vs.folder, 'ephemeris-ITRF-TAI-60s.oem');
  expect(existsSync(path)).toBe(false);
  await vs.page.keyboard.press('Control+s');
  const options = { frame: 'ITRF', timeSystem: 'TAI', start: '2026-03-14T12:10', step: 60 };
  await expect
    .poll(() => existsSync(path) && readFileSync(path, 'utf8'), SLOWLY)
    .toBe(converted(example('ephemeris.oem'), 'kvn', options));

  await transform();
  await vs.page.locator('.tab', { hasText: 'ephemeris-ITRF-TAI-60s-2.oem' }).waitFor();
});

test('Transform… makes an ephemeris of a TLE', async () => {
  const vs = workbench();
  writeFileSync(join(vs.folder, 'latest.tle'), converted(example('elements.omm'), 'tle'));
  await vs.open('latest.tle');
  await vs.palette('CCSDS: Transform');
  for (const question of [1, 2, 3, 4, 5]) await answer(vs, `${question} of 5`);
  await vs.page.locator('.tab', { hasText: 'latest-60s.oem' }).waitFor();
  await vs.line(/STOP_TIME\s+=\s2026-03-15T00:00:00/);
});
