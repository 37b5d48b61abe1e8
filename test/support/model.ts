/** Messages as values, for tests. */
import { formatNamed, formatOf } from '../../server/src/formats';
import { inputOf } from '../../server/src/formats/input';
import { ByteList, fromUtf8 } from '../../server/src/values/bytes';
import { complete } from '../../server/src/values/task';
import { rules, sourceOf } from './check';

export function loadedFrom(source) {
  return complete(complete(formatOf(source).read(source, {})).load({ rules }));
}

export function loaded(text: string | Uint8Array) {
  return loadedFrom(sourceOf(text));
}

export function messagesIn(text: string | Uint8Array) {
  return [...loaded(text).file.messages];
}

/** Undefined if it is refused. */
export function written(file, to, force = false) {
  const output = new ByteList();
  const { refusal } = complete(
    formatNamed(to).write(inputOf(file, 0), { rules, force }, (bytes) => output.add(bytes)),
  );
  return refusal ? undefined : fromUtf8(output.joined());
}

/** Those of the rules on the values, rather than on a text. */
export function findingsOn(file) {
  return complete(inputOf(file, 0).stream({ rules })).findings;
}
