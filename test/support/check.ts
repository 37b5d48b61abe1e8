/** The engine on a text, for tests. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkTask } from '../../server/src/api/check';
import { convertTask } from '../../server/src/api/convert';
import { fixTask } from '../../server/src/document/fix';
import { Patcher } from '../../server/src/document/patcher';
import { replacementsFor } from '../../server/src/document/safe-fixes';
import { fixAllTask } from '../../server/src/features/fixes';
import { locate } from '../../server/src/formats/locate';
import { bytesSource, readBytes } from '../../server/src/formats/source';
import { decoded } from '../../server/src/formats/utf16';
import { RuleSet } from '../../server/src/rules/rule-set';
import { ByteList, decode, toUtf8 } from '../../server/src/values/bytes';
import { complete } from '../../server/src/values/task';

export const rules = new RuleSet();

export function sourceOf(text: string | Uint8Array) {
  return decoded(bytesSource(typeof text === 'string' ? toUtf8(text) : text));
}

/** Text that an editor has decoded. */
export function textSource(text: string) {
  return { ...bytesSource(toUtf8(text)), storedAs: undefined };
}

export function textOf(source) {
  return decode(readBytes(source, 0, source.size * 3));
}

/** A `store` for `fixTask`. */
export function inMemory(storedAs) {
  return () => {
    const output = new ByteList();
    return {
      write: (bytes) => output.add(bytes),
      finish: () => ({ ...bytesSource(output.joined()), storedAs }),
    };
  };
}

function patched(source, replacements) {
  const output = new ByteList();
  const patcher = new Patcher(source, (bytes) => output.add(bytes));
  for (const replacement of replacements) patcher.replace(replacement);
  patcher.finish();
  return decode(output.joined());
}

/** Lines and columns count from 1. `apply()` on a fix gives the text with that fix made. */
export function findings(text: string | Uint8Array, options = { rules }) {
  const source = sourceOf(text);
  const result = complete(checkTask(source, options));
  const ranges = locate(source, result.findings);
  const apply = (fix) => patched(source, replacementsFor(source, result.encoding)(fix));
  return result.findings.map(({ rule, severity, message, start, end, fixes }, at) => ({
    rule,
    severity,
    message,
    line: ranges[at].start.line + 1,
    column: ranges[at].start.character + 1,
    text: decode(readBytes(source, start, end)),
    fixes: fixes.map((fix) =>
      Object.defineProperty({ title: fix.title, safe: fix.safe }, 'apply', { value: () => apply(fix) }),
    ),
  }));
}

export function ruleIds(text: string | Uint8Array) {
  return findings(text).map(({ rule }) => rule);
}

/** With the safe fixes made. */
export function fixed(text: string | Uint8Array) {
  return textOf(complete(fixTask(sourceOf(text), { rules, store: inMemory('bytes') })).source);
}

export function fixedInEditor(document, only = undefined) {
  const edits = complete(fixAllTask(document, only));
  return { edits, text: patched(document.text, edits) };
}

export function conversion(text: string | Uint8Array, to, options = {}) {
  const output = new ByteList();
  const outcome = complete(
    convertTask(sourceOf(text), { rules, to, ...options }, (bytes) => output.add(bytes)),
  );
  return { ...outcome, text: decode(output.joined()) };
}

/** Throws if the conversion is refused. */
export function converted(text: string | Uint8Array, to, options = {}) {
  const { refusal, text: output } = conversion(text, to, options);
  if (refusal) throw new Error(`Refused: ${refusal.reasons.map(({ message }) => message).join(' ')}`);
  return output;
}

export function example(name: string) {
  return readFileSync(join(__dirname, '../../examples', name), 'utf8');
}
