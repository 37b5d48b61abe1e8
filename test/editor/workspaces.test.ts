/** The packaged extension where VS Code holds extensions back. */
import { describe, expect, test } from 'vitest';
import { breakProfile, fixUnit, followPoints } from './steps';
import { useWorkbench } from './use-workbench';

describe('in an untrusted workspace', () => {
  const workbench = useWorkbench({ isUntrusted: true });

  test('a squiggle, a hover and the unit fix, in Restricted Mode', async () => {
    const vs = workbench();
    await vs.page.locator('.statusbar-item', { hasText: 'Restricted Mode' }).waitFor();
    await fixUnit(vs);
  });

  test("a profile's finding, in Restricted Mode", () => breakProfile(workbench()));

  test('the preview, in Restricted Mode', async () => void (await followPoints(workbench())));
});

describe('in a virtual workspace', () => {
  const workbench = useWorkbench({ isVirtual: true });

  test('a squiggle, a hover, the unit fix and a conversion, with no path on disk', async () => {
    const vs = workbench();
    await fixUnit(vs);
    expect(await vs.page.locator('.monaco-editor.focused').getAttribute('data-uri')).toMatch(/^virtual:/);
    await vs.open('orbit.opm');
    await vs.palette('CCSDS: Convert to XML');
    await vs.line(/<X\sunits="km">-159\.3158/);
  });

  test("a profile's finding, which goes when the configuration is saved without the profile", async () => {
    const vs = workbench();
    await breakProfile(vs);
    await vs.open('tracss/ccsds-nav.json');
    await vs.page.keyboard.press('Control+a');
    await vs.page.keyboard.insertText('{ "version": 1 }');
    await vs.problem(/tracss.*OPERATOR/).waitFor();
    await vs.page.keyboard.press('Control+s');
    await vs.open('tracss/burn.ocm');
    await vs.problem(/tracss.*OPERATOR/).waitFor({ state: 'hidden' });
  });

  test('the preview, with no path on disk', async () => void (await followPoints(workbench())));
});
