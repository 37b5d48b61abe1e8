/** The code lens and the preview, with the packaged extension installed. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { converted, example } from '../support/check';
import { startWorkbench, VSIX, type Workbench } from './workbench';

const SLOWLY = { timeout: 60_000 };

function useWorkbench(settings: Record<string, unknown>) {
  let vs: Workbench;
  beforeAll(async () => {
    vs = await startWorkbench({ vsix: VSIX, settings });
  });
  afterEach(async ({ task }) => {
    if (task.result?.state === 'fail') await vs.page.screenshot({ path: `out/failed ${task.name}.png` });
  });
  afterAll(() => vs?.stop());
  return () => vs;
}

const previewIn = ({ page }: Workbench) =>
  page.frameLocator('iframe.webview.ready').frameLocator('#active-frame');
const lens = ({ page }: Workbench, hasText: string) =>
  page.locator('.codelens-decoration a', { hasText }).first();
const cursorOn = ({ page }: Workbench, line: number) =>
  page.locator('.statusbar-item', { hasText: `Ln ${line},` }).waitFor();
const pressButton = ({ page }: Workbench) =>
  page.locator('.editor-actions a[aria-label^="Open Preview"]').click();

async function pointsGoToTheirLines(vs: Workbench) {
  const lines = readFileSync('examples/ephemeris.oem', 'utf8').split('\n');
  const records = lines.flatMap((text, at) => (/^\d{4}-/.test(text) ? [at + 1] : []));
  await vs.open('ephemeris.oem');
  await lens(vs, '2 segments · 26 records').waitFor();
  await pressButton(vs);
  const height = previewIn(vs).locator('figure', { hasText: 'Height [km]' });
  const chart = height.locator('.stage');

  await chart.press('End');
  await chart.press('Enter');
  await cursorOn(vs, records.at(-1));

  await chart.press('Home');
  await chart.press('ArrowRight');
  expect(await height.locator('.readout').textContent()).toContain(
    `2026-03-14T12:02:00 · line ${records[1]}`,
  );
  const { x, y, width } = await height.locator('.marker').boundingBox();
  await vs.page.mouse.click(x + width / 2, y + width / 2);
  await cursorOn(vs, records[1]);
  return height;
}

describe('in the Node host', () => {
  const workbench = useWorkbench({ 'workbench.colorTheme': 'Default Dark Modern' });

  test('an ephemeris: points go to their lines, charts zoom, and the orbit turns', async () => {
    const vs = workbench();
    const height = await pointsGoToTheirLines(vs);
    const { x, y, width } = await height.locator('.u-over').boundingBox();
    await vs.page.mouse.move(x + width / 4, y + 20);
    await vs.page.mouse.down();
    await vs.page.mouse.move(x + width / 2, y + 20, { steps: 4 });
    await vs.page.mouse.up();
    const reset = previewIn(vs).locator('figure', { hasText: 'Speed [km/s]' }).getByText('Reset zoom');
    await reset.waitFor();
    await height.locator('.stage').press('0');
    await reset.waitFor({ state: 'hidden' });

    const orbit = previewIn(vs).locator('.scene');
    const picture = () => orbit.locator('canvas').evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
    const before = await picture();
    await orbit.press('ArrowLeft');
    expect(await picture()).not.toBe(before);
  });

  test('it follows edits, shows markup as text, and may load nothing', async () => {
    const vs = workbench();
    const lines = example('orbit.opm').split('\n');
    const line = lines.findIndex((text) => text.startsWith('OBJECT_NAME'));
    await vs.open('orbit.opm');
    await vs.palette('CCSDS: Open Preview');
    const page = previewIn(vs);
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
    await vs.page.locator('.editor-actions a[aria-label^="Open Preview"]').waitFor();
    await lens(vs, 'Pc 2.113e-3 disc').click();
    const page = previewIn(vs);
    await expect.poll(() => page.locator('svg .ellipse').count(), SLOWLY).toBe(3);
    await page.getByRole('button', { name: 'Next' }).press('Enter');
    await page.getByText('one revolution by SGP4').waitFor();
  });
});

describe('in the web host', () => {
  const workbench = useWorkbench({ 'remote.extensionKind': { 'ccsds-nav.ccsds-nav': ['web'] } });

  test('points go to their lines', async () => {
    await pointsGoToTheirLines(workbench());
  });
});
