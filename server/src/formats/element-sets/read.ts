/** TLE, JSON and CSV are read as the messages that they stand for, so that the same rules and writers serve them. */
import { fileOf, sequence, type Message } from '../../model/message';
import type { Task } from '../../values/task';
import type { ReadSettings } from '../format';
import { inputOf, type Input } from '../input';
import { byPlace, Remarks } from '../notes';
import type { Source } from '../source';
import type { ElementSet, SetReaderClass } from './element-set';
import { readSets } from './read-sets';
import { OmmBuilder } from './to-omm';
import { UnfitSets } from './unfit';

/** Makes a message of each flat entry. */
export interface EntryBuilder {
  /** Notes all that `build` would, and gives undefined where that does. */
  valuesOf(set: ElementSet): object | undefined;
  /** Undefined for a set that has faults; those that are found here are added to it. */
  build(set: ElementSet): Message | undefined;
}

export interface FlatEntries {
  Reader: SetReaderClass;
  /** "element set" */
  noun: string;
  newBuilder(remarks: Remarks): EntryBuilder;
}

function* messagesIn(source: Source, { Reader, newBuilder }: FlatEntries): Generator<Message> {
  const remarks = new Remarks();
  const builder = newBuilder(remarks);
  const sets: ElementSet[] = [];
  const reading = readSets(source, Reader, remarks, (set) => sets.push(set));
  for (let isDone = false; !isDone;) {
    isDone = reading.next().done === true;
    for (const set of sets.splice(0)) {
      const message = builder.build(set);
      if (message) yield message;
    }
  }
}

export function* readEntries(
  source: Source,
  entries: FlatEntries,
  { force, isChecking }: ReadSettings,
): Task<Input> {
  const remarks = new Remarks();
  const builder = entries.newBuilder(remarks);
  const unread = new UnfitSets('this entry');
  let count = 0;
  yield* readSets(source, entries.Reader, remarks, (set) => {
    if (builder.valuesOf(set)) count++;
    for (const fault of set.faults) unread.add(set, fault);
  });
  const canOmit = count > 0 && remarks.losses.list().length === 0;
  const losses = canOmit ? [] : byPlace(remarks.losses.list(), isChecking ? [] : unread.asLosses());
  const omissions = isChecking ? unread.asFaults() : unread.asOmissions(force);
  const obstacles = byPlace(remarks.obstacles.list(), omissions);
  if (count === 0 && losses.length + omissions.length === 0)
    losses.push({ start: 0, end: 0, message: `There is no ${entries.noun} in the file.` });
  const file = fileOf(sequence(() => messagesIn(source, entries)));
  return inputOf(file, source.size, { notices: remarks.notices.list(), losses, obstacles });
}

export function readElementSets(source: Source, Reader: SetReaderClass, settings: ReadSettings): Task<Input> {
  const creationDate = new Date().toISOString().replace(/\.\d+Z$/, '');
  const supplies = { creationDate, isHeaderDropped: settings.isHeaderDropped ?? false };
  const newBuilder = (remarks: Remarks): EntryBuilder => new OmmBuilder(supplies, remarks);
  return readEntries(source, { Reader, noun: 'element set', newBuilder }, settings);
}
