import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { URI } from 'vscode-uri';
import { example } from '../support/check';
import { tempFolder } from '../support/cli';
import { writeFiles } from '../support/configuration';
import { startServer } from '../support/lsp';

test('a document is prepared with the kept values and the answers, and checked under a chosen profile', async () => {
  const deliveries = [{ for: 'space-track', files: ['*.oem'], set: { OBJECT_NAME: 'ISS' } }];
  const folder = writeFiles(tempFolder(), { 'ccsds-nav.json': { deliveries } });
  const server = await startServer();
  onTestFinished(() => server.stop());
  const uri = URI.file(join(folder, 'a.oem')).toString();
  await server.open(uri, example('ephemeris.oem'));
  const deliver = (set) => server.request('ccsdsNav/deliver', { uri, profile: 'space-track', set });
  const rulesBroken = async () => (await server.diagnostics(uri)).map(({ code }) => code);

  expect(await deliver({})).toMatchObject({
    wanted: [{ keyword: 'NORAD_CAT_ID' }, { keyword: 'PURPOSE', choices: ['oper', 'special'] }],
  });
  expect(await deliver({ NORAD_CAT_ID: 'ISS', PURPOSE: 'special' })).toMatchObject({
    wanted: [{ keyword: 'NORAD_CAT_ID' }],
  });
  expect(await deliver({ NORAD_CAT_ID: '25544', PURPOSE: 'special' })).toMatchObject({
    stem: 'MEME_25544_ISS_0731200_special__unclassified',
    extension: 'txt',
    text: expect.stringMatching(/^OBJECT_NAME +=.ISS$/m),
    steps: expect.arrayContaining(['Took OBJECT_NAME = ISS from the configuration.']),
  });

  await server.request('ccsdsNav/chooseProfile', { uri, profile: 'tracss' });
  expect(await rulesBroken()).toEqual(['profile-type']);
  expect(await server.request('ccsdsNav/profiles', { uri })).toMatchObject({
    inForce: ['tracss'],
    receivers: [{ name: 'space-track', kept: { OBJECT_NAME: 'ISS' } }, { name: 'tracss' }],
  });
  await server.request('ccsdsNav/chooseProfile', { uri, profile: null });
  expect(await rulesBroken()).toEqual([]);
});
