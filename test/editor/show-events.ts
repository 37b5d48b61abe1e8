import { insist, type Workbench } from './workbench';

/** From the Explorer's menu, on the folder of made-up events. Gives the page, once it shows a history. */
export async function showEvents(vs: Workbench) {
  const { page } = vs;
  await insist(async (briefly) => {
    await page.keyboard.press('Escape');
    await page.getByRole('treeitem', { name: 'events', exact: true }).click({ button: 'right', ...briefly });
    await page.getByRole('menuitem', { name: 'Show Conjunction Events' }).hover(briefly);
    await page.keyboard.press('Enter');
    await page.locator('.tab', { hasText: 'Conjunctions: events' }).waitFor(briefly);
  });
  await vs.webview().locator('.details canvas').first().waitFor();
  return vs.webview();
}
