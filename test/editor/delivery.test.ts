/** Preparing a file for a receiver, from the command to tomorrow's one click. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { linesOf, SLOWLY } from './steps';
import { useWorkbench } from './use-workbench';

const workbench = useWorkbench();
const NAME = 'MEME_25544_ISS_0731200_oper__unclassified.txt';

test('it asks, opens the result under the profile, and keeps the answers', async () => {
  const vs = workbench();
  const { page } = vs;
  const read = (name) =>
    existsSync(join(vs.folder, name)) ? readFileSync(join(vs.folder, name), 'utf8') : undefined;
  const answer = async (title: string, text: string) => {
    await page.locator('.quick-input-widget', { hasText: title }).locator('input').fill(text);
    await page.keyboard.press('Enter');
  };
  const statusItems = async () => {
    await page.locator('#status\\.languageStatus').click();
    return page.locator('.hover-language-status');
  };
  const source = linesOf('ephemeris.oem').filter((line) => !line.startsWith('OBJECT_NAME'));
  writeFileSync(join(vs.folder, 'today.oem'), source.join('\n'));
  await vs.open('today.oem');
  await page.locator('.squiggly-error').first().waitFor();

  await vs.palette('CCSDS: Prepare for Delivery');
  await answer('Prepare today.oem for delivery', 'space-track');
  await answer('OBJECT_NAME for space-track (1/3)', 'ISS');
  await answer('NORAD_CAT_ID for space-track (2/3)', '25544');
  await answer('PURPOSE for space-track (3/3)', 'oper');
  await page.locator('.tab.active', { hasText: NAME }).waitFor();
  const steps = page.locator('.notification-toast', { hasText: 'Prepared for space-track' });
  await steps.waitFor();
  await (await statusItems()).getByText('Profile: space-track').waitFor();
  await page.screenshot({ path: 'out/delivery.png' });
  await page.keyboard.press('Escape');

  await page.locator('.tab', { hasText: NAME }).click();
  await page.keyboard.press('Control+s');
  await expect.poll(() => read(NAME), SLOWLY).toMatch(/^-0.00001620 +0.002025$/m);
  await (
    await vs.notification('Prepared for space-track')
  )
    .getByRole('button', { name: 'Keep the Answers' })
    .click();
  await answer('Keep the answers in ccsds-nav.json', 'every');
  await expect.poll(() => read('ccsds-nav.json'), SLOWLY).toContain('"deliveries"');
  expect(JSON.parse(read('ccsds-nav.json')).deliveries).toEqual([
    {
      for: 'space-track',
      files: ['/*.oem'],
      set: { OBJECT_NAME: 'ISS', NORAD_CAT_ID: '25544', PURPOSE: 'oper' },
    },
  ]);

  writeFileSync(join(vs.folder, 'tomorrow.oem'), source.join('\n').replaceAll('03-14', '03-15'));
  await vs.open('tomorrow.oem');
  await page.locator('.squiggly-error').first().waitFor();
  await (await statusItems()).getByText('Prepare for space-track').click();
  await page.locator('.tab.active', { hasText: NAME.replace('073', '074') }).waitFor();
});
