/** The editing features as a client gets them. What they say is tested in unit/features. */
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { example, fixed } from '../support/check';
import { mark } from '../support/cursor';
import { LITERALS, startServer } from '../support/lsp';

const RICH = {
  capabilities: {
    textDocument: {
      diagnostic: {},
      completion: { completionItem: { snippetSupport: true } },
      documentSymbol: { hierarchicalDocumentSymbolSupport: true },
      codeAction: { ...LITERALS, resolveSupport: { properties: ['edit'] } },
    },
  },
  initializationOptions: { rulesPage: 'file:///rules.md', suggestCommand: 'suggest' },
};
const PLAIN = {
  capabilities: {
    textDocument: { diagnostic: {}, codeAction: LITERALS, hover: { contentFormat: ['plaintext'] } },
  },
};

const opm = example('orbit.opm');
const oem = example('ephemeris.oem');
const inMetres = opm
  .replace(/-159.315800 +\[km]/, '-159315.800 [m]')
  .replace(/-3959.509334 +\[km]/, '-3959509.334 [m]');
const faulty = inMetres.replace('T18:20', ' 18:20');

/** One server for a group of tests. Each text is a new document, and every request is for its `$0`. */
function client(options) {
  let server;
  let count = 0;
  beforeAll(async () => void (server = await startServer(options)));
  afterAll(async () => {
    await server.stop();
    expect(server.log).toEqual([]);
  });
  return async (marked: string) => {
    const uri = `untitled:${++count}`;
    const text = marked.replace('$0', '');
    const document = TextDocument.create(uri, '', 1, text);
    const position = document.positionAt(marked.indexOf('$0'));
    await server.open(uri, text);
    const place = { uri, textDocument: { uri }, position, range: { start: position, end: position } };
    const ask = (method, more = {}) =>
      server.request(method.includes('/') ? method : `textDocument/${method}`, { ...place, ...more });
    const after = (edits) => TextDocument.applyEdits(document, edits);
    return {
      server,
      ask,
      after,
      position,
      line: { start: { ...position, character: 0 }, end: { ...position, character: 1000 } },
      textOf: ({ range }) => document.getText(range),
      actions: (only?) => ask('codeAction', { context: { diagnostics: [], only } }),
      afterAction: ({ edit }) => after(edit.changes[uri]),
      diagnostics: () => server.diagnostics(uri),
    };
  };
}

describe('a client that can do everything', () => {
  const open = client(RICH);

  test('completes with a snippet, and goes on to the value', async () => {
    const { ask, textOf } = await open(mark(opm, 'REF$0', /^REF_FRAME.*/m));
    const [item] = (await ask('completion')).items;
    expect(item).toMatchObject({
      preselect: true,
      insertTextFormat: 2,
      textEdit: { newText: 'REF_FRAME          = $1' },
      command: { command: 'suggest' },
    });
    expect(textOf(item.textEdit)).toBe('REF');
  });

  test('hovers in Markdown, and counts columns in UTF-16', async () => {
    const { ask, textOf } = await open('<opm version="3.0"><!-- é😀 --><header><ORIGIN$0ATOR>A</ORIGINATOR>');
    const found = await ask('hover');
    expect(found.contents).toMatchObject({
      kind: 'markdown',
      value: expect.stringMatching(/^\*\*`ORIGINATOR`/),
    });
    expect(textOf(found)).toBe('ORIGINATOR');
  });

  test('gets colours and hints for the range that it asks for', async () => {
    const { ask, line, position } = await open(mark(oem, '-415$0.6'));
    const { data } = await ask('textDocument/semanticTokens/range', { range: line });
    expect(data).toHaveLength(7 * 5);
    expect(data.slice(0, 3)).toEqual([position.line, 0, 23]);
    const hints = await ask('inlayHint', { range: line });
    expect(hints.map(({ label }) => label)).toEqual(['X,Y,Z [km]', 'X,Y,Z_DOT [km/s]']);
    // One blank after the time, beside the values that it names.
    expect(hints[0]).toMatchObject({ position: { character: 24 }, paddingLeft: false, paddingRight: true });
  });

  test('gets the outline, folds, selections and the record at a time', async () => {
    const { ask, textOf, position } = await open(mark(oem, '-415$0.6'));
    const [message] = await ask('documentSymbol');
    expect(message.children.map(({ name }) => name)).toContain('Segment 2: EXAMPLESAT 1');
    expect(await ask('foldingRange')).toContainEqual({ startLine: 6, endLine: position.line + 11 });
    const [selection] = await ask('selectionRange', { positions: [position] });
    expect(textOf(selection)).toBe('-415.602453');
    expect(textOf(await ask('ccsdsNav/findTime', { time: '2026-03-14 12:02' }))).toBe(
      textOf(selection.parent),
    );
  });

  test('goes from a path to its participant, and finds the uses', async () => {
    const { ask, textOf } = await open(mark(example('tracking.tdm'), '1,$02,1'));
    expect((await ask('definition')).map(textOf)).toEqual(['PARTICIPANT_2']);
    const uses = await ask('references', { context: { includeDeclaration: false } });
    expect(uses.map(textOf)).toEqual(['2', 'TRANSMIT_DELAY_2', 'RECEIVE_DELAY_2']);
  });

  test('formats, and keeps the line ends', async () => {
    const tidy = oem.replaceAll('\n', '\r\n');
    const { ask, after } = await open(`$0${tidy.replace(/ +/g, ' ')}`);
    expect(after(await ask('formatting', { options: { tabSize: 8, insertSpaces: false } }))).toBe(tidy);
  });

  test('fixes all that is safe, as on save', async () => {
    const { server, actions, afterAction } = await open(`$0${faulty}`);
    const offered = await actions(['source.fixAll']);
    expect(offered).toMatchObject([{ kind: 'source.fixAll.ccsdsNav' }]);
    const text = afterAction(await server.request('codeAction/resolve', offered[0]));
    expect(text).toBe(fixed(faulty));
    expect(text).not.toMatch(/\[m]| 18:20/);
    expect(await (await open(`$0${opm}`)).actions(['source.fixAll'])).toEqual([]);
  });

  test('fixes all of one kind, and nothing else', async () => {
    const { server, actions, afterAction } = await open(mark(faulty, '[$0m]'));
    const action = (await actions(['quickfix'])).find(
      ({ title }) => title === 'Fix all of this kind (wrong-unit)',
    );
    expect(afterAction(await server.request('codeAction/resolve', action))).toBe(
      fixed(inMetres).replace('T18:20', ' 18:20'),
    );
  });

  test('turns a rule off, and then it is neither reported nor fixed', async () => {
    const { server, actions, diagnostics } = await open(mark(inMetres, '[$0m]'));
    expect((await actions(['quickfix'])).at(-1).command).toMatchObject({
      command: 'ccsdsNav.turnRuleOff',
      arguments: ['wrong-unit'],
    });
    const set = (rules) =>
      server.notify('workspace/didChangeConfiguration', { settings: { ccsdsNav: { rules } } });
    await set({ 'wrong-unit': 'off' });
    expect([await diagnostics(), await actions()]).toEqual([[], []]);
    await set({ 'wrong-unit': 'warning' });
    expect(await diagnostics()).toMatchObject([{ severity: 2 }, { severity: 2 }]);
  });

  test('gets nothing for other XML', async () => {
    const { ask, actions, line, position } = await open('<project><X>1$0</X>  <</project>');
    const answers = await Promise.all([
      ...['completion', 'hover', 'documentSymbol', 'foldingRange', 'definition', 'formatting'].map((each) =>
        ask(each),
      ),
      ask('inlayHint', { range: line }),
      ask('selectionRange', { positions: [position] }),
      ask('textDocument/semanticTokens/range', { range: line }).then(({ data }) => data),
      actions(),
    ]);
    expect(answers.flatMap((answer) => answer ?? [])).toEqual([]);
  });
});

describe('a plain client', () => {
  const open = client(PLAIN);

  test('gets text without snippets or Markdown, and a flat outline', async () => {
    const { ask } = await open(mark(opm, '$0', /^Y .*/m));
    expect((await ask('completion')).items).toMatchObject([
      { insertTextFormat: 1, textEdit: { newText: 'Y                  =  [km]' } },
    ]);
    const { contents } = await ask('hover', { position: { line: 13, character: 0 } });
    expect(contents).toMatchObject({ kind: 'plaintext', value: expect.stringMatching(/^X \[km]/) });
    expect((await ask('documentSymbol'))[1]).toMatchObject({
      name: 'Header',
      containerName: 'OPM EXAMPLESAT 1',
    });
  });

  test('gets every action with its edit, and no command that it lacks', async () => {
    const { actions, afterAction } = await open(mark(faulty, '[$0m]'));
    const offered = await actions();
    expect(offered.filter(({ edit, command }) => !edit || command)).toEqual([]);
    expect(afterAction(offered.at(-1))).toBe(fixed(faulty));
  });
});
