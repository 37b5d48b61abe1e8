/** Writes each message of a source, or each segment, as a message of its own; or refuses before anything is written. */
import { formatNamed } from '../formats';
import type { WriteSettings } from '../formats/format';
import { inputOf } from '../formats/input';
import { byPlace, Notes, type Outcome } from '../formats/notes';
import type { Write } from '../formats/output';
import type { Source } from '../formats/source';
import { fileOf } from '../model/message';
import { hasSeveral, partsOf, type SplitUnit } from '../operations/split';
import { RuleSet } from '../rules/rule-set';
import type { Encoding } from '../standards/table';
import { within, type Task } from '../values/task';
import { loadToWrite } from './load-to-write';

export { SPLIT_UNITS, type SplitUnit } from '../operations/split';

export interface SplitOptions extends Partial<WriteSettings> {
  /** The default is by message if there are several, and otherwise by segment. */
  by?: SplitUnit;
  /** The default is the source's own encoding, and KVN for any other format. */
  to?: Encoding;
}

export interface PartName {
  /** From 1. */
  number: number;
  count: number;
  /** The file's own text, which may not suit a file's name. */
  object: string | undefined;
  extension: string;
}

/** Takes one part's bytes, and is then told that it is whole. */
export interface PartOutput {
  write: Write;
  end(): void;
}

/** Yields its progress, which runs to the source's size. */
export function* splitTask(
  source: Source,
  options: SplitOptions,
  open: (name: PartName) => PartOutput,
): Task<Outcome> {
  const { size } = source;
  const settings = { ...options, rules: options.rules?.forConversion ?? new RuleSet() };
  const { loaded, ...outcome } = yield* within(loadToWrite(source, settings), size, 0, size / 5);
  if (!loaded) return outcome;
  const { file, encoding } = loaded;
  const format = formatNamed(options.to ?? encoding);
  const unit = options.by ?? (hasSeveral(file.messages) ? 'message' : 'segment');

  // A part is valid if the whole is, so one trial settles it for all.
  const whole = inputOf({ ...file, combined: [] }, size);
  const trial = yield* within(
    format.write!(whole, settings, () => {}),
    size,
    size / 5,
    (3 * size) / 5,
  );
  if (trial.refusal) return trial;
  const left = new Notes();
  for (const item of file.combined) {
    if (item.kind === 'field' || item.kind === 'comment')
      left.add('combined', item, 'This belongs to the <ndm> and to none of its messages, so it is left out.');
  }

  let [count, number] = [0, 0];
  for (const parts = partsOf(file, unit); !parts.next().done; count++) yield (3 * size) / 5;
  for (const { message, object } of partsOf(file, unit)) {
    const output = open({ number: ++number, count, object, extension: format.extension(message.table.type) });
    const progress = size * (3 / 5 + (2 / 5) * (number / count));
    const writing = format.write!(inputOf(fileOf([message]), size), settings, output.write);
    const written = yield* within(writing, size, progress, progress);
    if (written.refusal) return written;
    output.end();
    yield progress;
  }
  return { notices: byPlace(outcome.notices, left.list(), trial.notices) };
}
