/** Takes the pictures of the README and the docs. */
import { showEvents } from './show-events';
import { lens, linesOf, previewButton } from './steps';
import { insist, startWorkbench, VSIX, type Workbench } from './workbench';

const SETTINGS = {
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.activityBar.location': 'hidden',
  'breadcrumbs.enabled': false,
  'editor.occurrencesHighlight': 'off',
  'editor.stickyScroll.enabled': false,
};

async function shoot({ page }: Workbench, name: string) {
  // Colours and hints arrive with no sign that they are complete.
  await page.waitForTimeout(3000);
  await page.screenshot({ path: `docs/images/${name}.png`, clip: { x: 0, y: 35, width: 1100, height: 690 } });
}

async function editor(vs: Workbench) {
  const { page } = vs;
  const lines = linesOf('mistakes.opm');
  const line = lines.findIndex((text) => text.endsWith('[m]'));
  await vs.open('mistakes.opm');
  await page.keyboard.press('Control+Shift+m');
  await vs.problem('wrong-unit').waitFor();
  await vs.open('mistakes.opm');
  await vs.goTo(line + 1, lines[line].length);
  for (let step = 0; step < 6; step++) await page.keyboard.press('Control+ArrowDown');
  await insist(async (briefly) => {
    await page.keyboard.press('Control+.');
    await page.locator('.action-widget .monaco-list-row.focused').waitFor(briefly);
  });
  await shoot(vs, 'editor');
  await page.keyboard.press('Escape');
}

async function preview(vs: Workbench) {
  await vs.open('conjunction.cdm');
  await lens(vs, 'Pc').waitFor();
  await previewButton(vs).click();
  await vs.webview().locator('svg .disc').waitFor();
  await vs.page.mouse.move(0, 0);
  await shoot(vs, 'preview');
}

async function events(vs: Workbench) {
  await vs.palette('View: Show Explorer');
  await showEvents(vs);
  await vs.palette('View: Toggle Primary Side Bar Visibility');
  await vs.page.mouse.move(0, 0);
  await shoot(vs, 'events');
}

async function main() {
  const vs = await startWorkbench({ vsix: VSIX, settings: SETTINGS });
  try {
    await vs.page.setViewportSize({ width: 1100, height: 725 });
    await vs.load();
    await vs.page.locator('.explorer-item').first().waitFor();
    await vs.page.keyboard.press('Control+b');
    await editor(vs);
    await vs.clear();
    await preview(vs);
    await vs.clear();
    await events(vs);
  } finally {
    await vs.stop();
  }
}

void main();
