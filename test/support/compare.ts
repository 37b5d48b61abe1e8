/** Comparing, merging and splitting texts. */
import { diffTask } from '../../server/src/api/diff';
import { mergeTask } from '../../server/src/api/merge';
import { splitTask } from '../../server/src/api/split';
import { ByteList, fromUtf8 } from '../../server/src/values/bytes';
import { complete } from '../../server/src/values/task';
import { sourceOf } from './check';

export function differenceOf(a, b, options = {}) {
  const result = complete(diffTask({ source: sourceOf(a) }, { source: sourceOf(b) }, options));
  if ('unread' in result) throw new Error(result.unread);
  return result.difference;
}

/** The sources are called 1, 2 and so on. */
export function merged(texts, options = {}) {
  const output = new ByteList();
  const sources = texts.map((text, at) => ({ name: `${at + 1}`, source: sourceOf(text) }));
  const { notices, refusal } = complete(mergeTask(sources, options, (bytes) => output.add(bytes)));
  return { text: fromUtf8(output.joined()), notices: notices.map(({ message }) => message), refusal };
}

export function splitParts(text, options = {}) {
  const parts = [];
  const open = (name) => {
    const output = new ByteList();
    return {
      write: (bytes) => output.add(bytes),
      end: () => void parts.push({ ...name, text: fromUtf8(output.joined()) }),
    };
  };
  return { ...complete(splitTask(sourceOf(text), options, open)), parts };
}
