/** What is done in both the Node host and the web host. */
import { readFileSync } from 'node:fs';
import { insist, type Workbench } from './workbench';

export const SLOWLY = { timeout: 60_000 };

export const linesOf = (example: string) => readFileSync(`examples/${example}`, 'utf8').split('\n');

export const lens = ({ page }: Workbench, hasText: string) =>
  page.locator('.codelens-decoration a', { hasText }).first();

export const previewButton = ({ page }: Workbench) =>
  page.locator('.editor-actions a[aria-label^="Open Preview"]');

/** Sees a squiggle, reads a hover, and takes the first fix. */
export async function fixUnit(vs: Workbench) {
  const { page } = vs;
  const lines = linesOf('mistakes.opm');
  const line = lines.findIndex((text) => text.endsWith('[m]'));
  await vs.open('mistakes.opm');
  await page.locator('.squiggly-error').first().waitFor();

  await vs.goTo(line + 1, 1);
  await insist(async (briefly) => {
    await page.keyboard.press('Control+k');
    await page.keyboard.press('Control+i');
    await page.locator('.monaco-hover:visible', { hasText: '502.0-B-3' }).waitFor(briefly);
  });

  await vs.goTo(line + 1, lines[line].length);
  await insist(async (briefly) => {
    await page.keyboard.press('Control+.');
    await page.locator('.action-widget .monaco-list-row.focused', { hasText: '-159.3158' }).waitFor(briefly);
  });
  await page.keyboard.press('Enter');
  await vs.line(/-159\.3158\d*\s+\[km]/);
}

/** The example is clean until a keyword that only its profile requires is deleted. */
export async function breakProfile(vs: Workbench) {
  const line = linesOf('tracss/burn.ocm').findIndex((text) => /^OPERATOR\b/.test(text));
  await vs.open('tracss/burn.ocm');
  await lens(vs, 'EXAMPLESAT 1').waitFor();
  await vs.goTo(line + 1, 1);
  await vs.page.keyboard.press('Control+Shift+k');
  await vs.page.locator('.squiggly-error').first().waitFor();
  await vs.page.keyboard.press('Control+Shift+m');
  await vs.problem(/tracss.*OPERATOR/).waitFor();
}

/** Previews the ephemeris, and goes to a line by keyboard and then by mouse. Gives the chart. */
export async function followPoints(vs: Workbench) {
  const records = linesOf('ephemeris.oem').flatMap((text, at) => (/^\d{4}-/.test(text) ? [at + 1] : []));
  await vs.open('ephemeris.oem');
  await lens(vs, '2 segments · 26 records').waitFor();
  await previewButton(vs).click();
  const height = vs.webview().locator('figure', { hasText: 'Height [km]' });
  const chart = height.locator('.stage');

  await insist(async (briefly) => {
    await chart.press('End');
    await chart.press('Enter');
    await vs.cursorOn(records.at(-1), briefly);
  });
  await insist(async (briefly) => {
    await chart.press('Home');
    await chart.press('ArrowRight');
    await height
      .locator('.readout', { hasText: `2026-03-14T12:02:00 · line ${records[1]}` })
      .waitFor(briefly);
    const { x, y, width } = await height.locator('.marker').boundingBox();
    await vs.page.mouse.click(x + width / 2, y + width / 2);
    await vs.cursorOn(records[1], briefly);
  });
  return height;
}
