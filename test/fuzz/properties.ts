/** What must hold of any input. Each throws if it does not. */
import assert from 'node:assert/strict';
import { fixTask } from '../../server/src/document/fix';
import { OpenDocument } from '../../server/src/document/open-document';
import { replacementsFor } from '../../server/src/document/safe-fixes';
import { symbolsTask } from '../../server/src/features/outline/symbols';
import { FRAGMENTS } from '../../server/src/features/outline/tree';
import { readSource } from '../../server/src/formats/encodings/read';
import { locate } from '../../server/src/formats/locate';
import { readBytes } from '../../server/src/formats/source';
import { MAX_TOKEN_LENGTH } from '../../server/src/reading/limits';
import { decode, fromUtf8, toUtf8 } from '../../server/src/values/bytes';
import { complete } from '../../server/src/values/task';
import { conversion, fixedInEditor, inMemory, rules, sourceOf, textOf, textSource } from '../support/check';
import { entriesOf, saxesRefusal } from '../support/values';
import type { Input } from './inputs';

const ALL = { error: Infinity, warning: Infinity, info: Infinity, onRecords: Infinity };
/** A source shorter than the reader's look-ahead is taken in one piece, whatever the stride. */
const PADDING = Buffer.from(`\n${' '.repeat(199)}`.repeat(MAX_TOKEN_LENGTH / 200 + 1));

const read = (source, options = {}) => readSource(source, { rules, ...options });
const errorsIn = ({ findings }) => findings.filter(({ severity }) => severity === 'error');
const named = (findings) => findings.map(({ rule, message }) => `${rule}: ${message}`).join('\n');

function rangesLieInside({ bytes }: Input) {
  const source = sourceOf(bytes);
  const size = readBytes(source, 0, 3 * bytes.length).length;
  const { encoding, findings } = read(source, { caps: ALL });
  const spell = replacementsFor(source, encoding);
  for (const finding of findings) {
    for (const { start, end } of [finding, ...finding.fixes.flatMap((fix) => [...fix.edits, ...spell(fix)])])
      assert(start >= 0 && start <= end && end <= size, `${finding.rule} has the range ${start} to ${end}`);
    assert.doesNotMatch(finding.message, /\bundefined\b|\[object /);
  }
  for (const { start, end } of locate(source, findings))
    assert(start.line < end.line || (start.line === end.line && start.character <= end.character));
}

function strideChangesNothing({ bytes }: Input) {
  const source = sourceOf(Buffer.concat([bytes, PADDING]));
  const stride = Math.ceil(bytes.length / 5) + 1;
  assert.deepEqual(read(source, { stride }).findings, read(source, { stride: 1 << 21 }).findings);
}

/** The editor's text reaches the damage by one edit, and then undoes it. */
function chunksChangeNothing({ sound, bytes }: Input) {
  const long = { items: 4 + (bytes.length % 40), records: 2 + (bytes.length % 5) };
  const texts = [sound, bytes, sound].map((each) => fromUtf8(each).replace(/\r\n?/g, '\n'));
  const chunkLength = 32 + (bytes.length % 300);
  const document = new OpenDocument(texts[0], rules, { chunkLength, long, eager: FRAGMENTS });
  document.findings();
  for (const at of [1, 2]) {
    const [before, after] = [[...texts[at - 1]], [...texts[at]]];
    let [start, tail] = [0, 0];
    const shared = Math.min(before.length, after.length);
    while (start < shared && before[start] === after[start]) start++;
    while (start + tail < shared && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
    const position = (index) => document.text.positionAt(toUtf8(before.slice(0, index).join('')).length);
    const range = { start: position(start), end: position(before.length - tail) };
    document.edit(after.slice(start, after.length - tail).join(''), range);
    const fresh = read(textSource(texts[at]), { long });
    if (fresh.encoding) assert.deepEqual(document.findings(), fresh.findings);
    const outlineOf = (each) => complete(symbolsTask(each));
    assert.deepEqual(outlineOf(document), outlineOf(new OpenDocument(texts[at], rules, { long })));
  }
}

function fixesConverge({ bytes }: Input) {
  const fix = (source) => complete(fixTask(source, { rules, caps: ALL, store: inMemory(source.storedAs) }));
  const source = sourceOf(bytes);
  const after = fix(source);
  if (after.fixed === 0) return;
  assert.equal(fix(after.source).fixed, 0, `The fixes do not end:\n${named(after.findings)}`);
  const before = read(source, { caps: ALL });
  assert(
    errorsIn(after).length <= errorsIn(before).length,
    `The fixes add errors:\n${named(errorsIn(after))}\nBefore:\n${named(before.findings)}`,
  );
}

function editorFixesAlike({ bytes }: Input) {
  const text = fromUtf8(bytes);
  const { source } = complete(fixTask(textSource(text), { rules, store: inMemory(undefined) }));
  assert.equal(fixedInEditor(new OpenDocument(text, rules)).text, textOf(source));
}

/** What is in `wanted` more often than in `had`. */
function lacking(wanted: string[], had: string[]) {
  const counts = new Map();
  for (const each of had) counts.set(each, (counts.get(each) ?? 0) + 1);
  return wanted.filter((each) => counts.set(each, (counts.get(each) ?? 0) - 1).get(each) < 0);
}

/** Found without the reader, which cannot vouch for what it never heard. */
function decimalsIn(text: string) {
  const content = text.replace(/<\?[^]*?\?>|<!--[^]*?-->|<!\[CDATA[^]*?\]\]>[^<]*|<[\w:]+\s[^<>]*>/g, '<>');
  return content.match(/(?<=[\s>=])-?\d+\.\d{3,}(?:e[+-]\d+)?(?=\s|<\/)/gi) ?? [];
}

/** KVN is read as if its invisible characters were not there. */
const visible = (text: string) => text.replace(/[\u200b\ufeff]/g, '');

function wordsOf(text: string | Uint8Array) {
  return entriesOf(text).flatMap(({ name, text: value }) => {
    // The 2011 CDM writes an age as "< 6" in KVN, and as "LT 6" in XML.
    const spelled =
      name === 'TIME_LASTOB' ? value.replace(/^(?:<|LT)/i, '< ').replace(/^(?:>|GT)/i, '> ') : value;
    return visible(spelled).match(/[^\s[\]']+/g) ?? [];
  });
}

function conversionKeepsValues({ bytes }: Input) {
  const isSound = errorsIn(read(sourceOf(bytes))).length === 0;
  for (const to of ['kvn', 'xml']) {
    const { refusal, notices, text } = conversion(bytes, to, { force: !isSound });
    if (refusal) assert(text === '' && refusal.reasons.length > 0, 'A refusal gives reasons and no output');
    if (refusal) continue;
    assert.deepEqual(
      lacking(decimalsIn(visible(decode(bytes))), visible(text).match(/-?\d+\.\d+(?:e[+-]\d+)?/gi) ?? []),
      [],
      `Numbers are lost in ${to}`,
    );
    if (to === 'xml') assert.equal(saxesRefusal(text), undefined);
    if (!isSound) continue;
    // A listed value may be put in capitals, if that is said.
    const isRespelled = notices.some(({ message }) => message.includes('must spell it'));
    const [before, after] = [bytes, text].map((each) =>
      wordsOf(each).map((word) => (isRespelled ? word.toUpperCase() : word)),
    );
    // In KVN the unit of an unknown keyword is read as part of its text.
    const units = entriesOf(text).flatMap(({ unit }) => unit ?? []);
    assert.deepEqual(lacking(before, [...after, ...units]), [], `Values are lost in ${to}`);
    assert.equal(named(errorsIn(read(sourceOf(text)))), '', `The ${to} has errors`);
  }
}

function agreesWithSaxes({ bytes }: Input) {
  const text = fromUtf8(bytes);
  const { encoding, findings } = read(textSource(text));
  const has = (...ids) => findings.some(({ rule }) => ids.includes(rule));
  if (encoding !== 'xml' || has('doctype', 'limit-exceeded')) return;
  const refusal = saxesRefusal(text);
  if (refusal)
    assert(has('malformed-xml', 'unbalanced-block'), `Only saxes refuses it: ${refusal}\n${named(findings)}`);
  else assert(!has('malformed-xml'), `Only saxes accepts it:\n${named(findings)}`);
}

export const PROPERTIES: Record<string, (input: Input) => void> = {
  'reading never throws, and every range lies inside the document': rangesLieInside,
  'the stride changes nothing': strideChangesNothing,
  'chunks and edits change nothing': chunksChangeNothing,
  'fixes converge and add no errors': fixesConverge,
  "the editor's fixes are the command line's": editorFixesAlike,
  'a conversion keeps every value or refuses': conversionKeepsValues,
  'well-formedness agrees with saxes': agreesWithSaxes,
};

/** How many of `usual` inputs a property gets. Each input for the stride is a megabyte long. */
export function runsFor(name: string, encoding: string, usual: number) {
  if (PROPERTIES[name] === agreesWithSaxes) return encoding === 'xml' ? 2 * usual : 0;
  return PROPERTIES[name] === strideChangesNothing ? usual / 10 : usual;
}
