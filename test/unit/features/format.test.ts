import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formatEditsTask, formatTask, MAX_EDITS } from '../../../server/src/features/format';
import { complete } from '../../../server/src/values/task';
import { converted, example, sourceOf } from '../../support/check';
import { expectPromisesKept, formatted } from '../../support/format';
import { EXAMPLES, longEphemeris } from '../../support/navigation';

const OEM = 'CCSDS_OEM_VERS = 3.0\nMETA_START\nMETA_STOP\n';
const T = '2026-03-14T00:00:00';

/** Each line that starts with "-" is replaced by the line that starts with "+". */
function check(diff: string) {
  const side = (other: string) =>
    diff
      .split('\n')
      .filter((line) => !line.startsWith(`${other}|`))
      .map((line) => line.replace(/^[-+]\|/, ''))
      .join('\n');
  expect(formatted(side('+'))).toBe(side('-'));
  expectPromisesKept(side('+'));
}

describe('KVN', () => {
  test('aligns "=", values and units through a message', () =>
    check(`CCSDS_OPM_VERS = 3.0
-|  COMMENT  two  blanks\x20
+|COMMENT  two  blanks\x20
-|\tOBJECT_NAME=MY   SAT [3]\x20\x20
+|OBJECT_NAME    = MY   SAT [3]
-|OBJECT_ID =\x20
+|OBJECT_ID      =
-|X =   -1234.5[km]
+|X              = -1234.5 [km]
-|Y = 1.0 [km]
+|Y              = 1.0     [km]
-|Z = [km]
+|Z              =         [km]
`));

  test('aligns columns on the decimal point, with room for a sign', () =>
    check(`${OEM}-|${T} 1.5 -20.25 3 4 5 6e-3
+|${T}    1.5   -20.25  3  4  5  6e-3
-|${T}\t100.125 2 3 4 5 6
+|${T}  100.125   2     3  4  5  6
`));

  test('aligns lines that are out of order or unknown', () =>
    check(`CCSDS_OPM_VERS = 3.0
-|Y = 2
-|X = 1
-|COLOUR = red
-|ORIGINATOR = ME
+|Y              = 2
+|X              = 1
+|COLOUR         = red
+|ORIGINATOR     = ME
`));

  test.each([
    '  just   some words',
    '  OBJECT_NAME :   SAT',
    '  OBJECT_NAME  =\n   SAT',
    '  OBJECT_NAME\u00a0=   SAT',
    `  ${T}   1 2 3`,
    `  ${T}   1 2 3 4 5 six`,
  ])('leaves %j alone', (line) => check(`${OEM}${line}\n`));

  test('never pushes a line past the limit', () => {
    const [fits, tight] = ['x'.repeat(241), 'x'.repeat(243)];
    check(`CCSDS_OPM_VERS = 3.0\n-|ORIGINATOR=${fits}\n+|ORIGINATOR = ${fits}\nMESSAGE_ID=${tight}\n`);
  });

  test('gives each message of a file its own width', () =>
    check(
      'CCSDS_OMM_VERS      = 3.0\nMEAN_ELEMENT_THEORY = SGP4\nCCSDS_OMM_VERS = 3.0\nOBJECT_NAME    = A\n',
    ));

  test('a wide value at the end of a long block moves its first line', () => {
    const lines = formatted(`${longEphemeris(30_000)}${T} 1234567.0 0.0 0.0 0.0 7.5 0.0\n`).split('\n');
    expect(new Set(lines.slice(12, -1).map((line) => line.indexOf('.')))).toEqual(new Set([28]));
  });
});

describe('XML', () => {
  test('puts each element on a line, and keeps values, comments and blank lines', () =>
    check(`<?xml version="1.0"?>
-|<opm  version="3.0"><header><COMMENT> a
-|  b </COMMENT>
-|
-|<ORIGINATOR>  </ORIGINATOR> <!-- who -->
-|<!-- next --><MESSAGE_ID><![CDATA[ <a> ]]></MESSAGE_ID></header><body/>  </opm>
+|<opm  version="3.0">
+|  <header>
+|    <COMMENT> a
+|  b </COMMENT>
+|
+|    <ORIGINATOR>  </ORIGINATOR> <!-- who -->
+|    <!-- next -->
+|    <MESSAGE_ID><![CDATA[ <a> ]]></MESSAGE_ID>
+|  </header>
+|  <body/>
+|</opm>
`));

  test('leaves markup inside a comment alone', () =>
    check('<opm version="3.0">\n  <COMMENT><b>a</b> <i>b</i></COMMENT>\n</opm>'));

  test('stops where the XML is broken', () => {
    const text = '<opm version="3.0"><header></heder><body></body></opm>';
    expect(formatted(text)).toBe(text.replace('<header>', '\n  <header>'));
    expect(complete(formatTask(sourceOf(text))).brokenAt).toBe(text.indexOf('</heder>'));
  });

  test('leaves XML that is not a message alone', () => check('<a><b/></a>'));

  test('indents a file of many pages', () => {
    const xml = converted(longEphemeris(12_000), 'xml', { force: true });
    expect(formatted(xml.replace(/\n */g, '')) === xml.trimEnd()).toBe(true);
  });
});

const messages = readdirSync('examples', { recursive: true, encoding: 'utf8' }).filter((name) =>
  /\.\w\wm$/.test(name),
);

test.each(messages)('examples/%s is formatted', (name) => {
  expect(formatted(example(name))).toBe(example(name));
});

describe.each(EXAMPLES)('%s', (name) => {
  test.each(['\n', '\r\n', '\r'])('comes back from disorder, with a byte order mark and %j', (end) => {
    for (const plain of [example(name), converted(example(name), 'xml')]) {
      const text = `\ufeff${plain.replaceAll('\n', end)}`;
      const untidy = plain.startsWith('<')
        ? text.replace(/([\r\n]) +/g, '$1\t')
        : text.replace(/ {2,}/g, ' ');
      expect(formatted(untidy)).toBe(text);
    }
  });

  test('keeps the promises when it is damaged', () => {
    const lines = example(name).replace(/ {2,}/g, ' ').split('\n');
    const at = fc.nat(lines.length - 1);
    const damage = fc.tuple(at, at, fc.nat(60), fc.constantFrom('', ' ', '\t', '=', '\n', '[', 'é', ' 1'));
    fc.assert(
      fc.property(damage, ([from, to, column, typed]) => {
        const damaged = [...lines];
        const [line] = damaged.splice(from, 1);
        damaged.splice(to % 2 ? from : to, 0, line.slice(0, column) + typed + line.slice(column + 1));
        expectPromisesKept(damaged.join('\n'));
      }),
      { numRuns: Number(process.env.RUNS ?? 15), seed: 1 },
    );
  });
});

test('an editor gets a bounded number of edits, with the same result', () => {
  const text = longEphemeris(5000);
  const edits = complete(formatEditsTask(sourceOf(text)));
  expect(edits).toHaveLength(MAX_EDITS + 1);
  const pieces = edits.map(
    ({ start, text: added }, at) => text.slice(edits[at - 1]?.end ?? 0, start) + added,
  );
  expect(pieces.join('') + text.slice(edits.at(-1).end)).toBe(formatted(text));
});
