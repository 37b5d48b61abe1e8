import { afterAll, afterEach, beforeEach } from 'vitest';
import { startWorkbench, VSIX, type Workbench, type WorkbenchOptions } from './workbench';

/** One VS Code for the tests of a file, with the .vsix installed. A failure leaves a screenshot, and gets a new one. */
export function useWorkbench({ settings, ...options }: WorkbenchOptions = {}) {
  let vs: Workbench | undefined;
  let isFit = false;

  beforeEach(async () => {
    if (isFit) {
      isFit = false;
      return await vs.clear();
    }
    await vs?.stop();
    vs = undefined;
    vs = await startWorkbench({
      ...options,
      vsix: VSIX,
      settings: { 'workbench.colorTheme': 'Default Dark Modern', ...settings },
    });
    await vs.load();
    await vs.page.locator('.explorer-item').first().waitFor();
  });
  afterEach(async ({ task }) => {
    isFit = task.result?.state !== 'fail';
    if (!isFit) await vs?.page.screenshot({ path: `out/failed ${task.name.replaceAll(':', '')}.png` });
  });
  afterAll(() => vs?.stop());
  return () => vs;
}
