import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { URI } from 'vscode-uri';
import { example } from '../support/check';
import { run, tempFolder } from '../support/cli';
import { configurationText, writeFiles } from '../support/configuration';
import { startServer } from '../support/lsp';

const OPM = example('orbit.opm');
const forbidding = (name) => ({ use: ['icd'], profiles: { icd: { forbidden: [name] } } });
const PULLING = { textDocument: { diagnostic: {} } };
const eventually = (check) => vi.waitFor(check, { timeout: 60_000 });

async function workspace(files, options = {}) {
  const folder = writeFiles(tempFolder(), files);
  const server = await startServer(options);
  onTestFinished(() => server.stop());
  const uri = (path) => URI.file(join(folder, path)).toString();
  const pushed = new Map();
  server.connection.onNotification(
    'textDocument/publishDiagnostics',
    ({ uri: of, diagnostics }) => void pushed.set(of, diagnostics),
  );
  return {
    ...server,
    folder,
    uri,
    pushedFor: (path) => pushed.get(uri(path)),
    said: async (path) => (await server.diagnostics(uri(path))).map(({ message }) => message),
    /** Writes or deletes a file, and tells the server as a watcher would. */
    save(path, content) {
      if (content === undefined) rmSync(join(folder, path));
      else writeFiles(folder, { [path]: content });
      return server.notify('workspace/didChangeWatchedFiles', {
        changes: [{ uri: uri(path), type: content === undefined ? 3 : 2 }],
      });
    },
  };
}

test('the configuration is found upward, and obeyed as the command line obeys it', async () => {
  const text = example('comprehensive.ocm');
  const overrides = [{ files: ['a b/**/*.ocm'], use: ['tracss'], rules: { 'tracss-numbering': 'info' } }];
  const { open, uri, diagnostics, folder } = await workspace({
    'ccsds-nav.json': { overrides },
    'a b/c/d.ocm': text,
  });
  await open(uri('a b/c/d.ocm'), text);
  const [{ diagnostics: expected }] = JSON.parse(run(['check', '--format', 'json', folder]).stdout).files;
  expect(expected).toContainEqual(expect.objectContaining({ rule: 'tracss-numbering', severity: 'info' }));
  expect(await diagnostics(uri('a b/c/d.ocm'))).toMatchObject(
    expected.map(({ rule, message, severity, line, column }) => ({
      code: rule,
      message,
      severity: ['error', 'warning', 'info'].indexOf(severity) + 1,
      range: { start: { line: line - 1, character: column - 1 } },
    })),
  );
});

test('a configuration that is made, changed, shadowed or deleted applies without an edit', async () => {
  const { open, uri, save, pushedFor } = await workspace({}, { capabilities: {} });
  const becomes = (...names) =>
    eventually(() =>
      expect(pushedFor('a/b.opm')).toMatchObject(
        names.map((name) => ({ message: `Profile "icd" does not allow ${name}.` })),
      ),
    );
  await open(uri('a/b.opm'), OPM);
  await becomes();
  await save('ccsds-nav.json', forbidding('MASS'));
  await becomes('MASS');
  await save('ccsds-nav.json', forbidding('MESSAGE_ID'));
  await becomes('MESSAGE_ID');
  await save('a/ccsds-nav.json', forbidding('DRAG_AREA'));
  await becomes('DRAG_AREA');
  await save('a/ccsds-nav.json', undefined);
  await becomes('MESSAGE_ID');
  await save('ccsds-nav.json', { ...forbidding('MESSAGE_ID'), ignore: ['a'] });
  await becomes();
});

test('a client that pulls is told to pull again, and is asked to watch the folders above the file', async () => {
  const didChangeWatchedFiles = { dynamicRegistration: true, relativePatternSupport: true };
  const capabilities = {
    ...PULLING,
    workspace: { diagnostics: { refreshSupport: true }, didChangeWatchedFiles },
  };
  const { connection, open, uri, save, said } = await workspace({}, { capabilities });
  const watchers = [];
  connection.onRequest(
    'client/registerCapability',
    ({ registrations }) => void watchers.push(...registrations[0].registerOptions.watchers),
  );
  const refreshed = new Promise((resolve) =>
    connection.onRequest('workspace/diagnostic/refresh', () => resolve(undefined)),
  );
  await open(uri('a/b.opm'), OPM);
  expect(await said('a/b.opm')).toEqual([]);
  await save('ccsds-nav.json', forbidding('MASS'));
  await refreshed;
  expect(await said('a/b.opm')).toEqual(['Profile "icd" does not allow MASS.']);
  for (const folder of ['a', '.'])
    expect(watchers).toContainEqual({ globPattern: { baseUri: uri(folder), pattern: 'ccsds-nav.json' } });
});

test('without a watcher, a change is seen when a document is opened', async () => {
  const { open, uri, said, folder } = await workspace({ 'ccsds-nav.json': {} });
  await open(uri('a.opm'), OPM);
  expect(await said('a.opm')).toEqual([]);
  writeFiles(folder, { 'ccsds-nav.json': forbidding('MASS') });
  await open(uri('b.opm'), OPM);
  expect(await said('a.opm')).toHaveLength(1);
});

test('a mistake is shown in the configuration until it is mended, while its other settings hold', async () => {
  const text = configurationText({ rules: { 'wrong-units': 'off' }, ...forbidding('MASS') });
  const { open, uri, save, said, pushedFor } = await workspace({ 'ccsds-nav.json': text });
  await open(uri('a.opm'), OPM);
  expect(await said('a.opm')).toEqual(['Profile "icd" does not allow MASS.']);
  expect(pushedFor('ccsds-nav.json')).toMatchObject([
    {
      severity: 1,
      message: '"wrong-units" is not a rule; did you mean "wrong-unit"?',
      range: { start: { line: 3, character: 4 }, end: { line: 3, character: 17 } },
    },
  ]);
  await save('ccsds-nav.json', forbidding('MASS'));
  await eventually(() => expect(pushedFor('ccsds-nav.json')).toEqual([]));
});

test("the user's severities win over the team's", async () => {
  const { open, uri, notify, diagnostics } = await workspace({
    'ccsds-nav.json': { ...forbidding('MASS'), rules: { 'profile-forbidden-keyword': 'warning' } },
  });
  await open(uri('a.opm'), OPM);
  expect(await diagnostics(uri('a.opm'))).toMatchObject([{ severity: 2 }]);
  await notify('workspace/didChangeConfiguration', {
    settings: { ccsdsNav: { rules: { 'profile-forbidden-keyword': 'info' } } },
  });
  expect(await diagnostics(uri('a.opm'))).toMatchObject([{ severity: 3 }]);
});

test('in a virtual workspace, the client reads the configuration', async () => {
  const { connection, open, diagnostics } = await workspace(
    {},
    { initializationOptions: { readsConfigurations: true } },
  );
  connection.onRequest('ccsdsNav/readConfiguration', ({ uri }) =>
    uri === 'memory://team/repo/ccsds-nav.json' ? { text: configurationText(forbidding('MASS')) } : null,
  );
  for (const [uri, count] of [
    ['memory://team/repo/a/b.opm', 1],
    ['memory://other/repo/a/b.opm', 0],
  ] as const) {
    await open(uri, OPM);
    expect(await diagnostics(uri)).toHaveLength(count);
  }
});

test('descriptions appear in hover and completion, as plain text', async () => {
  const descriptions = {
    USER_DEFINED_TANK: 'Propellant [left](x)',
    'ACS.IRU1.RATES.V4.F3B': 'Gyro rates',
    'ACS.IRU2.RATES.V3': 'Spare gyro',
  };
  const { open, uri, request } = await workspace({
    'ccsds-nav.json': { use: ['icd'], profiles: { icd: { descriptions } } },
  });
  let documents = 0;
  async function ask(method, marked) {
    const before = marked.slice(0, marked.indexOf('$0')).split('\n');
    const textDocument = { uri: uri(`${documents++}.kvn`) };
    await open(textDocument.uri, marked.replace('$0', ''));
    return request(`textDocument/${method}`, {
      textDocument,
      position: { line: before.length - 1, character: before.at(-1).length },
    });
  }
  const hover = async (marked) => (await ask('hover', marked)).contents.value;
  async function offered(marked, label) {
    const list = await ask('completion', marked);
    const item = (list.items ?? list).find((each) => each.label === label);
    return (item.documentation ?? (await request('completionItem/resolve', item)).documentation).value;
  }
  const nhm = example('hardware.nhm');
  expect(await hover(`${OPM}USER_DEFINED_TA$0NK = 3\n`)).toContain('Propellant \\[left\\]');
  expect(await offered(`${OPM}USER_$0`, 'USER_DEFINED_TANK')).toContain('Propellant');
  expect(await hover(nhm.replace('= ACS.IRU1', '= ACS.IR$$0U1'))).toContain('Gyro rates');
  expect(await hover(nhm.replace('\nACS.IRU1', '\nACS.IR$$0U1'))).toContain('Gyro rates');
  expect(await offered(nhm.replace('META_STOP', 'DEFINE = $$0\nMETA_STOP'), 'ACS.IRU2.RATES.V3')).toContain(
    'Spare gyro',
  );
});

test("completion offers a profile's values first, and none that it refuses", async () => {
  const { open, uri, request } = await workspace({ 'ccsds-nav.json': { use: ['tracss'] } });
  const head = example('tracss/burn.ocm').split('\n');
  async function offered(name, before) {
    const line = head.findIndex((text) => text.startsWith(before));
    await open(uri(name), [...head.slice(0, line), `${name} = `].join('\n'));
    const position = { line, character: name.length + 3 };
    const list = await request('textDocument/completion', { textDocument: { uri: uri(name) }, position });
    return (list.items ?? list).map(({ label }) => label);
  }
  expect(await offered('TRAJ_BASIS', 'TRAJ_BASIS')).toEqual(['OPERATIONAL', 'CANDIDATE']);
  const statuses = await offered('OPS_STATUS', 'OCM_DATA_ELEMENTS');
  expect(statuses.slice(0, 3)).toEqual(['IN_TRANSIT', 'ON_STATION', 'DISPOSAL']);
  expect(statuses).toContain('OPERATIONAL_MANEUVERABLE');
});
