import { formatOf, whyUnread } from '../formats';
import { codePageNotices } from '../formats/code-page';
import type { WriteSettings } from '../formats/format';
import { ModelLeftovers } from '../formats/leftovers';
import { byPlace, type Outcome } from '../formats/notes';
import { errorsOf, refusalOf, refused } from '../formats/refusal';
import type { Source } from '../formats/source';
import type { MessageFile } from '../model/message';
import type { Encoding } from '../standards/table';
import { within, type Task } from '../values/task';

export interface LoadedToWrite extends Outcome {
  /** Undefined if it is refused. */
  loaded?: { file: MessageFile; encoding: Encoding };
}

/** A source's messages, unless writing them would lose something or, without force, carry an error over. */
export function* loadToWrite(source: Source, { rules, force }: WriteSettings): Task<LoadedToWrite> {
  const format = formatOf(source);
  if (!format) return refused(whyUnread(source));
  const input = yield* within(format.read(source, { force }), source.size, 0, 0);
  const { notes } = input;
  const unread = refusalOf([], [...notes.losses], [...notes.obstacles], force);
  if (unread) return { notices: [], refusal: unread };
  const remarks = new ModelLeftovers();
  const result = yield* input.load({ rules, listener: remarks });
  const refusal = refusalOf(errorsOf(result), remarks.losses.list(), remarks.obstacles.list(), force);
  if (refusal) return { notices: [], refusal };
  if (result.messages === 0) return refused('There is no message in the file.');
  return {
    notices: [...codePageNotices(source), ...byPlace(notes.notices, notes.obstacles, remarks.notices.list())],
    loaded: { file: result.file, encoding: format.id === 'xml' ? 'xml' : 'kvn' },
  };
}
