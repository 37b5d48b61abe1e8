import { readFileSync } from 'node:fs';
import { createOnigScanner, createOnigString, loadWASM } from 'vscode-oniguruma';
import { INITIAL, parseRawGrammar, Registry } from 'vscode-textmate';
import { describe, expect, test } from 'vitest';

/** Just enough of VS Code's XML grammar to be injected into. The editor tests use the real one. */
const xml = {
  scopeName: 'text.xml',
  patterns: [
    { name: 'comment.block.xml', begin: '<!--', end: '-->' },
    { name: 'meta.tag.xml', begin: '<', end: '>' },
  ],
};
const sources = {
  'text.xml': JSON.stringify(xml),
  'text.xml.ccsds': readFileSync('syntaxes/xml.tmLanguage.json', 'utf8'),
  'source.ccsds-kvn': readFileSync('syntaxes/kvn.tmLanguage.json', 'utf8'),
};

await loadWASM(new Uint8Array(readFileSync('node_modules/vscode-oniguruma/release/onig.wasm')).buffer);
const registry = new Registry({
  onigLib: Promise.resolve({ createOnigScanner, createOnigString }),
  loadGrammar: async (scope) => parseRawGrammar(sources[scope], 'grammar.json'),
  getInjections: (scope) => (scope === 'text.xml' ? ['text.xml.ccsds'] : []),
});

/** Each token that we colour, as "text: scope". */
async function colours(scope, text) {
  const grammar = await registry.loadGrammar(scope);
  let stack = INITIAL;
  return text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, stack);
    stack = ruleStack;
    return tokens.flatMap(({ startIndex, endIndex, scopes }) => {
      const name = /^(?!meta|keyword\.operator)(.*)\.ccsds$/.exec(scopes.at(-1))?.[1];
      return name ? `${line.slice(startIndex, endIndex)}: ${name}` : [];
    });
  });
}

const keyword = (text) => `${text}: support.variable.keyword`;
const number = (text) => `${text}: constant.numeric`;
const time = (text) => `${text}: constant.language.time`;
const string = (text) => `${text}: string.unquoted`;

describe('KVN', () => {
  test.each([
    ['CCSDS_OPM_VERS = 3.0', ['CCSDS_OPM_VERS: keyword.control.version', number('3.0')]],
    ['META_START', ['META_START: keyword.control.marker']],
    ['COMMENT X = 1 [km]', ['COMMENT X = 1 [km]: comment.line']],
    ['COMMENT', ['COMMENT: comment.line']],
    ['X_DOT=-1.5e-3[km/s]', [keyword('X_DOT'), number('-1.5e-3'), '[km/s]: support.type.unit']],
    ['EPOCH = 2026-073T12:00:00.5Z', [keyword('EPOCH'), time('2026-073T12:00:00.5Z')]],
    ['OBJECT_NAME = SAT 1 [3]', [keyword('OBJECT_NAME'), string('SAT 1 [3]')]],
    ['USER_DEFINED_MODEL = 84', [keyword('USER_DEFINED_MODEL'), string('84')]],
    ['OBJECT_NAEM = 1', [number('1')]],
    ['2026-03-14T12:00:00 -1.0 .5', [time('2026-03-14T12:00:00'), number('-1.0'), number('.5')]],
    ['RANGE = 2026-03-14T12:00:00 7', [keyword('RANGE'), time('2026-03-14T12:00:00'), number('7')]],
    [
      'ACS.IRU1.RATES.V1 = 2026-03-14T12:00:00 7',
      [keyword('ACS.IRU1.RATES.V1'), time('2026-03-14T12:00:00'), number('7')],
    ],
  ])('%s', async (line, expected) => {
    expect(await colours('source.ccsds-kvn', line)).toEqual(expected);
  });
});

describe('XML', () => {
  const body =
    '<COMMENT>1 note</COMMENT><OBJECT_ID>24</OBJECT_ID>\n<EPOCH>2026-03-14T12:00:00</EPOCH><X>1.5</X>';
  const coloured = ['1 note: comment.line', string('24'), time('2026-03-14T12:00:00'), number('1.5')];
  const message = `<opm id="CCSDS_OPM_VERS" version="3.0">${body}</opm>`;

  test.each([
    ['a message', message, coloured],
    ['a start tag over two lines', message.replace(' id', '\n id'), coloured],
    ['a qualified message', message.replace(/<\/?/g, '$&ndm:'), coloured],
    ['two messages with no space between', `<ndm>${message}${message}</ndm>`, [...coloured, ...coloured]],
    ['nothing after the end tag', message + body, coloured],
    ['nothing in other XML', `<project>${body}</project>`, []],
    ['nothing in a namesake', `<cdm version="2">${body}</cdm>`, []],
    ['nothing in an XML comment', `<!-- ${message} -->`, []],
  ])('colours %s', async (_, text, expected) => {
    expect(await colours('text.xml', text)).toEqual(expected);
  });
});
