/** TLE, JSON and CSV are read as the OMMs that they stand for, so that the same rules and writers serve them. */
import type { ElementSet } from '../../convert/elements/element-set';
import { FLAT_FORMATS, type FlatFormat } from '../../convert/elements/formats';
import { OmmSpeller, type Line, type Supplies } from '../../convert/elements/to-omm';
import { byPlace, Remarks, type Note, type Outcome } from '../../convert/notes';
import { MAX_TOKEN_LENGTH } from '../../message/limits';
import type { Span } from '../../message/model';
import { Output, type Write } from '../../message/output';
import { toUtf8, Window } from '../../values/bytes';
import type { Task } from '../read';
import type { Source } from '../source';
import type { Format, Job } from './options';
import { within } from './passes';
import { producedSource } from './produced';
import { refusalOf, refused } from './refusal';

/** Between two reports of progress. */
const SLICE = 1 << 16;
/** The share of the progress that the first pass takes. */
const SURVEY_SHARE = 0.2;

function* readSets(
  source: Source,
  format: FlatFormat,
  remarks: Remarks,
  onSet: (set: ElementSet) => void,
): Task<void> {
  const reader = new FLAT_FORMATS[format].Reader(remarks, onSet);
  const window = new Window();
  const length = source.storedAs === 'utf-16' ? Infinity : source.size + 1;
  const buffer = new Uint8Array(Math.min(length, 2 * MAX_TOKEN_LENGTH) + 1);
  let offset = 0;
  while (!window.final) {
    const end = source.read(buffer.subarray(0, -1), offset);
    window.show(buffer, offset, end, end < buffer.length - 1);
    let at = offset === 0 && buffer[0] === 0xef && buffer[1] === 0xbb && buffer[2] === 0xbf ? 3 : 0;
    for (let due = SLICE; at < (window.final ? end : end / 2);) {
      const start = offset + at;
      at = reader.step(window, at);
      if (at === Infinity) return;
      if (at >= end && !window.final) {
        remarks.losses.add('length', { start, end: start }, 'This is too long to be an element set.');
        return;
      }
      if (at < due) continue;
      due = at + SLICE;
      yield offset + at;
    }
    offset += at;
  }
  reader.finish?.(offset);
}

function byteLength(text: string): number {
  return /^[ -~]*$/.test(text) ? text.length : toUtf8(text).length;
}

/** The source as OMMs in KVN. */
class Omms {
  constructor(
    private readonly source: Source,
    private readonly format: FlatFormat,
    private readonly supplies: Supplies,
  ) {}

  read(onLine: (line: Line, set: Span) => void, remarks = new Remarks()): Task<void> {
    const speller = new OmmSpeller(this.supplies, remarks);
    return readSets(this.source, this.format, remarks, (set) => {
      for (const line of speller.lines(set)) onLine(line, set);
    });
  }

  *write(write: Write): Task<void> {
    const output = new Output(write);
    yield* this.read(({ text }) => output.text(`${text}\n`));
    output.flush();
  }

  /** Moves notes on the KVN to the places in the source. Those on supplied lines go to their set, or are dropped. */
  *trace(notes: readonly Note[], onSupplied: 'keep' | 'drop'): Task<Note[]> {
    const waiting = notes.toSorted((a, b) => b.start - a.start);
    const traced: Note[] = [];
    let offset = 0;
    const reading = this.read(({ text, origin }, set) => {
      offset += byteLength(text) + 1;
      while (waiting.length > 0 && waiting[waiting.length - 1].start < offset) {
        const { start, end } = origin ?? set;
        const { message } = waiting.pop()!;
        if (origin || onSupplied === 'keep') traced.push({ start, end, message });
      }
    });
    const { size } = this.source;
    while (waiting.length > 0 && !reading.next().done) yield size;
    return [...traced, ...waiting.map(({ message }) => ({ start: size, end: size, message }))];
  }
}

export function* fromFlat(
  source: Source,
  format: FlatFormat,
  { to, force }: Job<Format>,
  convert: (omms: Source) => Task<Outcome>,
): Task<Outcome> {
  const creationDate = new Date().toISOString().replace(/\.\d+Z$/, '');
  const omms = new Omms(source, format, { creationDate, isHeaderDropped: to === 'tle' });
  const remarks = new Remarks();
  const surveyed = source.size * SURVEY_SHARE;
  let size = 0;
  const survey = omms.read(({ text }) => void (size += byteLength(text) + 1), remarks);
  yield* within(survey, source.size, 0, surveyed);
  const own = refusalOf([], remarks.losses.list(), remarks.obstacles.list(), force);
  if (own) return { notices: [], refusal: own };
  if (size === 0) return refused('There is no element set in the file.');
  const conversion = convert(producedSource(size, (write) => omms.write(write)));
  const { notices, refusal } = yield* within(conversion, size, surveyed, source.size);
  if (refusal)
    return { notices: [], refusal: { ...refusal, reasons: yield* omms.trace(refusal.reasons, 'keep') } };
  const traced = yield* omms.trace(notices, 'drop');
  return { notices: byPlace(remarks.notices.list(), remarks.obstacles.list(), traced) };
}
