/** The code lens and the preview, with the packaged extension installed. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { converted, example } from '../support/check';
import { followPoints, lens, linesOf, previewButton, SLOWLY } from './steps';
import { useWorkbench } from './use-workbench';

const workbench = useWorkbench();

test('an ephemeris: points go to their lines, charts zoom, and the orbit turns', async () => {
  const vs = workbench();
  const height = await followPoints(vs);
  const { x, y, width } = await height.locator('.u-over').boundingBox();
  await vs.page.mouse.move(x + width / 4, y + 20);
  await vs.page.mouse.down();
  await vs.page.mouse.move(x + width / 2, y + 20, { steps: 4 });
  await vs.page.mouse.up();
  const reset = vs.webview().locator('figure', { hasText: 'Speed [km/s]' }).getByText('Reset zoom');
  await reset.waitFor();
  await height.locator('.stage').press('0');
  await reset.waitFor({ state: 'hidden' });

  const orbit = vs.webview().locator('.scene');
  const picture = () => orbit.locator('canvas').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  const before = await picture();
  await orbit.press('ArrowLeft');
  await expect.poll(picture, SLOWLY).not.toBe(before);
});

test('it follows edits, shows markup as text, and may load nothing', async () => {
  const vs = workbench();
  const lines = linesOf('orbit.opm');
  const line = lines.findIndex((text) => text.startsWith('OBJECT_NAME'));
  await vs.open('orbit.opm');
  await vs.palette('CCSDS: Open Preview');
  const page = vs.webview();
  await page.locator('h1', { hasText: 'EXAMPLESAT 1' }).waitFor();
  await vs.goTo(line + 1, lines[line].length + 1);
  await vs.page.keyboard.type(' <b>bold</b>');
  await page.locator('h1', { hasText: 'EXAMPLESAT 1 <b>bold</b>' }).waitFor();
  await lens(vs, 'EXAMPLESAT 1 <b>bold</b>').waitFor();
  expect(await page.locator('main b').count()).toBe(0);
  const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute('content');
  expect(policy).toMatch(/^default-src 'none'; script-src 'nonce-\d+'; style-src 'nonce-\d+';/);
});

test('XML has the lens and the button, and a lens opens its message', async () => {
  const vs = workbench();
  const catalogue = example('conjunction.cdm') + example('elements.omm');
  writeFileSync(join(vs.folder, 'both.xml'), converted(catalogue, 'xml'));
  await vs.open('both.xml');
  await previewButton(vs).waitFor();
  await lens(vs, '(3D) · 2D agrees').click();
  const page = vs.webview();
  await expect.poll(() => page.locator('svg .ellipse').count(), SLOWLY).toBe(3);
  await page.getByRole('button', { name: 'Next' }).press('Enter');
  await page.getByText('TEME; one revolution by SGP4').waitFor();
});
