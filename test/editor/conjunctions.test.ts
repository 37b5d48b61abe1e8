/** A CDM's preview and the table of events, with the packaged extension installed. */
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { example } from '../support/check';
import { withValues } from '../support/physics';
import { showEvents } from './show-events';
import { lens, SLOWLY } from './steps';
import { useWorkbench } from './use-workbench';
import { insist } from './workbench';

const workbench = useWorkbench();

test("a CDM's preview leads with the probability, and its radius can be changed", async () => {
  const vs = workbench();
  await vs.open('conjunction.cdm');
  await lens(vs, 'Pc 2.113e-3 (3D)').click();
  const page = vs.webview();
  const lead = (text) => page.locator('.lead', { hasText: text }).waitFor();
  await lead('Probability 2.113e-3 (3D)');
  await page.locator('figure', { hasText: 'Collision rate' }).locator('canvas').waitFor();

  const radius = page.getByLabel('Hard-body radius');
  const choose = async (text) => {
    await radius.fill(text);
    await radius.press('Enter');
  };
  await choose('1.5');
  await lead(/Probability \d\.\d+e-5/);
  await choose('-2');
  await lead('Give a number of metres above zero.');
  await choose('');
  await lead('Probability 2.113e-3 (3D)');
});

test('the events of a folder sort, filter, follow its files, and lead to their messages', async () => {
  const vs = workbench();
  const page = await showEvents(vs);
  const second = () => page.locator('.events tbody td:nth-child(4)').allTextContents();
  expect((await second())[0]).toBe('DEMO ROCKET BODY (90412)');
  await page.getByRole('button', { name: 'TCA', exact: true }).click();
  expect((await second())[0]).toBe('OTHERSAT 4 (90733)');
  await page.getByRole('button', { name: 'Probability', exact: true }).click();
  await page.getByLabel('Filter').fill('demosat >5e-5');
  expect(await second()).toEqual(['DEMO ROCKET BODY (90412)', 'DEMO CUBESAT (90655)']);
  await page.getByLabel('Filter').fill('');

  await page.locator('.events tbody tr').first().press('ArrowDown');
  await page.locator('h2', { hasText: 'and DEMO CUBESAT' }).waitFor();
  await page.locator('.events tbody tr').first().click();

  const arrival = join(vs.folder, 'events/new.cdm');
  const newest = readFileSync(join(vs.folder, 'events/90001-90412-1704-4.cdm'), 'utf8');
  const update = withValues(newest, { CREATION_DATE: '2026-03-16T18:00:00', MESSAGE_ID: 'NEW' });
  writeFileSync(arrival, update.replace('DEMO ROCKET BODY', '<b>BODY</b>'));
  writeFileSync(join(vs.folder, 'events/cut.cdm'), example('conjunction.cdm').slice(0, 900));
  await page.locator('h2', { hasText: 'and <b>BODY</b> (90412)' }).waitFor();
  await page.locator('summary', { hasText: '1 damaged file' }).waitFor();
  await expect.poll(() => page.locator('.messages li').count(), SLOWLY).toBe(5);
  rmSync(arrival);
  await expect.poll(() => page.locator('.messages li').count(), SLOWLY).toBe(4);

  const miss = page.locator('figure', { hasText: 'Miss distance' });
  await insist(async (briefly) => {
    await miss.locator('.stage').press('Home');
    await miss.locator('.readout', { hasText: '3.92 days to TCA · 90001-90412-1704-1.cdm' }).waitFor(briefly);
  });
  const { x, y, width } = await miss.locator('.marker').boundingBox();
  await vs.page.mouse.click(x + width / 2, y + width / 2);
  await vs.line('EX-90001-90412-1704-1');
});

test('reading the workspace can be cancelled, and taken up again', async () => {
  const vs = workbench();
  const text = example('conjunction.cdm');
  const many = Array.from({ length: 600 }, (_, at) => text.replace('90517', `${at + 1}`));
  writeFileSync(join(vs.folder, 'many.cdm'), many.join(''));
  await vs.palette('CCSDS: Show Conjunction Events');
  const page = vs.webview();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.getByText('Cancelled').waitFor();
  rmSync(join(vs.folder, 'many.cdm'));
  await page.getByRole('button', { name: 'Refresh' }).click();
  await page.getByText(/\d events, from \d+ messages in examples/).waitFor();
});
