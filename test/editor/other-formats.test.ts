/** A TLE and a message as JSON, beside files that are not ours. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { converted, example } from '../support/check';
import { TLE } from '../support/element-sets';
import { previewButton } from './steps';
import { useWorkbench } from './use-workbench';

const workbench = useWorkbench();

test('a TLE is checked as it is typed, and has a preview', async () => {
  const vs = workbench();
  const { page } = vs;
  writeFileSync(join(vs.folder, 'stations.txt'), TLE.replace('89349', '89340'));
  await vs.open('stations.txt');
  await page.locator('.squiggly-error').first().waitFor();
  await previewButton(vs).click();
  await vs.webview().getByText('EXAMPLESAT 1').first().waitFor();
  mkdirSync('out', { recursive: true });
  await page.screenshot({ path: 'out/tle.png' });

  await vs.open('stations.txt');
  await vs.goTo(3, 70);
  await page.keyboard.press('Backspace');
  await page.keyboard.type('9');
  await page.locator('.squiggly-error').first().waitFor({ state: 'hidden' });
});

test('JSON is ours by its content, and the Explorer offers to check it', async () => {
  const vs = workbench();
  const { page } = vs;
  writeFileSync(
    join(vs.folder, 'a.json'),
    converted(example('orbit.opm'), 'json').replace('"EME2000"', '"EME200"'),
  );
  writeFileSync(join(vs.folder, 'b.json'), '{ "name": "unrelated" }\n');
  await vs.open('a.json');
  await previewButton(vs).waitFor();
  await page.keyboard.press('Control+Shift+m');
  await vs.problem(/EME200/).waitFor();
  await page
    .getByRole('treeitem', { name: /^a\.json/ })
    .first()
    .click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Check File on Disk' }).waitFor();
  await page.screenshot({ path: 'out/json.png' });
  await page.keyboard.press('Escape');

  await vs.open('b.json');
  await previewButton(vs).waitFor({ state: 'hidden' });
  expect(await page.locator('.editor-instance .squiggly-error').count()).toBe(0);
});
