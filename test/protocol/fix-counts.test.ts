/** The count of safe fixes, and the offer to make them, where the findings that are not shown differ from the rest. */
import { expect, onTestFinished, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { example } from '../support/check';
import { run } from '../support/cli';
import { startServer } from '../support/lsp';

const HEAD = example('ephemeris.oem').split(/(?<=META_STOP\n)/)[0];
const time = (at) => new Date(Date.UTC(2026, 2, 14, 12) + at * 100).toISOString().slice(0, -1);
const ephemeris = (count, last) =>
  HEAD +
  Array.from({ length: count }, (_, at) => `${time(at)} 7000.0 0.0 0.0 0.0 7.5 ${last(at)}\n`).join('');

const HIDDEN_FIXES = ephemeris(500, (at) => (at < 20 ? 'NaN' : '0,0'));

test.each([
  ['only the hidden ones have a fix', HIDDEN_FIXES, '480'],
  ['only the shown ones have', ephemeris(500, (at) => (at < 20 ? '0,0' : 'NaN')), '20'],
  [
    'habits are counted without their rules',
    ephemeris(3000, (at) => (at % 2 ? '.0' : '\t0.10000000000000001')),
    '3,000',
  ],
  ['a conflict far below stops every fix', `${ephemeris(3000, () => '0,0')}<<<<<<< ours\n`, undefined],
])('--fix mends as many as it promised: %s', (_, input, count) => {
  const promised = /would mend ([\d,]+)/.exec(run(['check', '-'], { input }).stderr)?.[1];
  const made = /Fixed ([\d,]+)/.exec(run(['check', '--fix', '-'], { input }).stderr)?.[1];
  expect([promised, made]).toEqual([count, count]);
});

test('Fix All is offered for fixes that are hidden, in a later part of the document too', async () => {
  const server = await startServer();
  onTestFinished(() => server.stop());
  const text = ephemeris(1000, (at) => (at < 995 ? 'NaN' : '0,0'));
  const [uri, document] = ['untitled:1', TextDocument.create('', '', 1, text)];
  await server.open(uri, text);
  const start = document.positionAt(text.indexOf('NaN'));
  const offered = await server.request('textDocument/codeAction', {
    textDocument: { uri },
    range: { start, end: start },
    context: { diagnostics: [] },
  });
  for (const title of ['Fix all of this kind (invalid-number)', 'Apply all safe fixes']) {
    const { edit } = (offered as { title; edit }[]).find((action) => action.title === title);
    expect(TextDocument.applyEdits(document, edit.changes[uri])).toBe(text.replaceAll('0,0', '0.0'));
  }
});
