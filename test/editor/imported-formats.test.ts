/** An STK ephemeris and a CIC attitude, as a user opens them. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { joined, oemKvn } from '../support/generated';
import { CIC_ATTITUDE, STK_WITH_COVARIANCES } from '../support/imported';
import { previewButton } from './steps';
import { useWorkbench } from './use-workbench';

const workbench = useWorkbench();

test('a sound STK file has a preview and no problem, and a fault in a CIC file is shown', async () => {
  const vs = workbench();
  const { page } = vs;
  writeFileSync(join(vs.folder, 'kite.e'), STK_WITH_COVARIANCES);
  writeFileSync(join(vs.folder, 'kite.txt'), CIC_ATTITUDE.replace(' 0.64', ''));
  await vs.open('kite.e');
  await previewButton(vs).click();
  await vs.webview().getByText('EME2000').first().waitFor();
  expect(await page.locator('.squiggly-error, .squiggly-warning').count()).toBe(0);
  mkdirSync('out', { recursive: true });
  await page.screenshot({ path: 'out/stk.png' });

  await vs.open('kite.txt');
  await page.keyboard.press('Control+Shift+m');
  await vs.problem(/must have 6 values, not 5/).waitFor();
});

test('an ephemeris is converted to a format that is chosen from the list', async () => {
  const vs = workbench();
  writeFileSync(join(vs.folder, 'arc.oem'), joined(oemKvn(20)));
  await vs.open('arc.oem');
  await previewButton(vs).waitFor();
  await vs.palette('CCSDS: Convert to Another Format');
  await vs.page.locator('.quick-input-list .monaco-list-row', { hasText: 'STK ephemeris' }).click();
  await vs.page.locator('.tab.active', { hasText: /arc\.e\b/ }).waitFor();
  await vs.page.locator('.view-line', { hasText: /NumberOfEphemerisPoints\s+20/ }).waitFor();
  await vs.page.screenshot({ path: 'out/convert-to.png' });
});
