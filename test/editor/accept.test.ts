/** Accepting a finding, from the quick fix to the file on disk. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { linesOf, SLOWLY } from './steps';
import { useWorkbench } from './use-workbench';
import type { Workbench } from './workbench';

const workbench = useWorkbench();
const lines = linesOf('orbit.opm');
const FAULTY = lines
  .join('\n')
  .replace('EME2000', 'SITE_8')
  .replace(/(850\.0 +)\[kg]/, '$1[km]');

async function quickFix(vs: Workbench, keyword: string, title: string) {
  await vs.goTo(lines.findIndex((text) => text.startsWith(`${keyword} `)) + 1, 1);
  const row = vs.page.locator('.action-widget .monaco-list-row', { hasText: title });
  await vs.page.locator('.monaco-editor.focused').waitFor();
  // The key is pressed once, since a second press would take the first action.
  await vs.page.keyboard.press('Control+.');
  await row.waitFor();
  while (!(await row.getAttribute('class')).includes('focused')) await vs.page.keyboard.press('ArrowDown');
  await vs.page.keyboard.press('Enter');
}

async function giveReason(vs: Workbench, reason: string, key = 'Enter') {
  const box = vs.page.locator('.quick-input-widget', { hasText: 'Why is it accepted?' });
  await box.locator('input').fill(reason);
  await vs.page.keyboard.press(key);
  await box.waitFor({ state: 'hidden' });
}

test('the quick fix makes the configuration, and adds to it without losing a comment', async () => {
  const vs = workbench();
  const path = join(vs.folder, 'ccsds-nav.json');
  const stored = () => (existsSync(path) ? readFileSync(path, 'utf8') : undefined);
  writeFileSync(join(vs.folder, 'orbit.opm'), FAULTY);
  await vs.open('orbit.opm');
  await vs.page.locator('.squiggly-warning').first().waitFor();

  await quickFix(vs, 'REF_FRAME', 'Accept for REF_FRAME in this file');
  await giveReason(vs, 'Not after all', 'Escape');
  expect(stored()).toBeUndefined();

  await quickFix(vs, 'REF_FRAME', 'Accept for REF_FRAME in this file');
  await giveReason(vs, 'Agreed in the ICD');
  await vs.page.locator('.squiggly-warning').first().waitFor({ state: 'hidden' });
  const first =
    '{ "rule": "unregistered-value", "keyword": "REF_FRAME", "files": ["/orbit.opm"], "reason": "Agreed in the ICD" }';
  expect(stored()).toBe(`{\n  "version": 1,\n  "accept": [\n    ${first}\n  ]\n}\n`);

  writeFileSync(path, stored().replace(first, `${first} // Section 4`));
  await quickFix(vs, 'MASS', 'Accept for MASS in all files');
  await giveReason(vs, 'Their label');
  await expect
    .poll(stored, SLOWLY)
    .toContain(
      `${first}, // Section 4\n    { "rule": "wrong-unit", "keyword": "MASS", "reason": "Their label" }\n`,
    );
  await vs.page.locator('.squiggly-error').first().waitFor({ state: 'hidden' });
});

test('a rule that is turned off in the settings goes at once', async () => {
  const vs = workbench();
  writeFileSync(join(vs.folder, 'mistakes.opm'), lines.join('\n').replace('= EARTH', '= Earth'));
  await vs.open('mistakes.opm');
  await vs.page.locator('.squiggly-info').first().waitFor();
  await quickFix(vs, 'CENTER_NAME', 'Turn this rule off');
  await vs.page.locator('.squiggly-info').first().waitFor({ state: 'hidden' });
});
