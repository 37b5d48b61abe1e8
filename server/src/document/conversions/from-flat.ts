/** TLE, JSON and CSV are read as the OMMs that they stand for, so that the same rules and writers serve them. */
import type { FlatFormat } from '../../convert/elements/formats';
import { OmmSpeller, type Line, type Supplies } from '../../convert/elements/to-omm';
import { UnfitSets } from '../../convert/elements/unfit';
import { byPlace, Remarks, type Note, type Outcome } from '../../convert/notes';
import type { Span } from '../../message/model';
import { Output, type Write } from '../../message/output';
import { toUtf8 } from '../../values/bytes';
import type { Task } from '../read';
import type { Source } from '../source';
import type { Format, Job } from './options';
import { within } from './passes';
import { producedSource } from './produced';
import { readSets } from './read-sets';
import { refusalOf, refused } from './refusal';

/** The share of the progress that the first pass takes. */
const SURVEY_SHARE = 0.2;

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

  read(onLine: (line: Line, set: Span) => void, remarks = new Remarks(), unread?: UnfitSets): Task<void> {
    const speller = new OmmSpeller(this.supplies, remarks);
    return readSets(this.source, this.format, remarks, (set) => {
      for (const line of speller.lines(set)) onLine(line, set);
      for (const fault of set.faults) unread?.add(set, fault);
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
  const unread = new UnfitSets('this entry');
  let size = 0;
  const survey = omms.read(({ text }) => void (size += byteLength(text) + 1), remarks, unread);
  yield* within(survey, source.size, 0, surveyed);
  const canOmit = size > 0 && remarks.losses.list().length === 0;
  const losses = canOmit ? [] : byPlace(remarks.losses.list(), unread.asLosses());
  const obstacles = byPlace(remarks.obstacles.list(), unread.asOmissions(force));
  const own = refusalOf([], losses, obstacles, force);
  if (own) return { notices: [], refusal: own };
  if (size === 0) return refused('There is no element set in the file.');
  const conversion = convert(producedSource(size, (write) => omms.write(write)));
  const { notices, refusal } = yield* within(conversion, size, surveyed, source.size);
  if (refusal)
    return { notices: [], refusal: { ...refusal, reasons: yield* omms.trace(refusal.reasons, 'keep') } };
  const traced = yield* omms.trace(notices, 'drop');
  return { notices: byPlace(remarks.notices.list(), obstacles, traced) };
}
