/** An example with one value changed, in either encoding. */
import { converted, example, findings, fixed } from '../../../support/check';

export type Encoding = 'kvn' | 'xml';
export const ENCODINGS: Encoding[] = ['kvn', 'xml'];

function replaceOnce(text: string, pattern: RegExp, replacement: (head: string) => string) {
  if (!pattern.test(text)) throw new Error(`The example has nothing like ${pattern}.`);
  return text.replace(pattern, (_, head) => replacement(head));
}

/** Each value is written as in KVN; in XML, a unit in square brackets becomes the attribute. */
export function sample(file: string, values: Record<string, string>, encoding: Encoding = 'kvn') {
  let text = encoding === 'kvn' ? example(file) : converted(example(file), 'xml');
  for (const [name, value] of Object.entries(values)) {
    if (encoding === 'kvn')
      text = replaceOnce(text, new RegExp(`^(${name} *=).*`, 'm'), (head) => `${head} ${value}`);
    else {
      const [, content, unit] = /^(.*?) ?(?:\[(.*)\])?$/.exec(value)!;
      const attribute = unit === undefined ? '' : ` units="${unit}"`;
      text = replaceOnce(
        text,
        new RegExp(`(<${name})(?: [^>]*)?>[^<]*`),
        (head) => `${head}${attribute}>${content}`,
      );
    }
  }
  return text;
}

/** The one finding that a single mistake must give. */
export function onlyFinding(text: string) {
  const all = findings(text);
  if (all.length !== 1) throw new Error(`Expected one finding, but got ${JSON.stringify(all, undefined, 1)}`);
  return all[0];
}

/** The finding for `bad`, and whether safe fixes turn the file into the one with `good`. */
export function repair(file: string, name: string, bad: string, good: string, encoding: Encoding = 'kvn') {
  const text = sample(file, { [name]: bad }, encoding);
  return { ...onlyFinding(text), repaired: fixed(text) === sample(file, { [name]: good }, encoding) };
}
