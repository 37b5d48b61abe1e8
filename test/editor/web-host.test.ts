/** The same .vsix as a web extension, with the server in a Web Worker. */
import { test } from 'vitest';
import { breakProfile, fixUnit, followPoints } from './steps';
import { useWorkbench } from './use-workbench';

const workbench = useWorkbench({ settings: { 'remote.extensionKind': { 'ccsds-nav.ccsds-nav': ['web'] } } });

test('a squiggle, a hover and the unit fix, with no disk to stream from', async () => {
  const vs = workbench();
  await fixUnit(vs);
  await vs.palette('CCSDS: Check File on Disk');
  await vs.notification('cannot be streamed in a browser');
});

test("a profile's finding, with the configuration read by the editor", () => breakProfile(workbench()));

test("the preview's points go to their lines", async () => {
  await followPoints(workbench());
});
