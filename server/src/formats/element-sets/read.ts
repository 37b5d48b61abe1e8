/** TLE, JSON and CSV are read as the OMMs that they stand for, so that the same rules and writers serve them. */
import { fileOf, sequence, type Message } from '../../model/message';
import type { Task } from '../../values/task';
import type { ReadSettings } from '../format';
import { inputOf, type Input } from '../input';
import { byPlace, Remarks } from '../notes';
import type { Source } from '../source';
import type { ElementSet, SetReaderClass } from './element-set';
import { readSets } from './read-sets';
import { OmmBuilder, type Supplies } from './to-omm';
import { UnfitSets } from './unfit';

function* ommsIn(source: Source, Reader: SetReaderClass, supplies: Supplies): Generator<Message> {
  const remarks = new Remarks();
  const builder = new OmmBuilder(supplies, remarks);
  const sets: ElementSet[] = [];
  const reading = readSets(source, Reader, remarks, (set) => sets.push(set));
  for (let isDone = false; !isDone;) {
    isDone = reading.next().done === true;
    for (const set of sets.splice(0)) {
      const omm = builder.build(set);
      if (omm) yield omm;
    }
  }
}

export function* readElementSets(
  source: Source,
  Reader: SetReaderClass,
  settings: ReadSettings,
): Task<Input> {
  const creationDate = new Date().toISOString().replace(/\.\d+Z$/, '');
  const supplies = { creationDate, isHeaderDropped: settings.isHeaderDropped ?? false };
  const remarks = new Remarks();
  const builder = new OmmBuilder(supplies, remarks);
  const unread = new UnfitSets('this entry');
  let count = 0;
  yield* readSets(source, Reader, remarks, (set) => {
    if (builder.valuesOf(set)) count++;
    for (const fault of set.faults) unread.add(set, fault);
  });
  const canOmit = count > 0 && remarks.losses.list().length === 0;
  const { force, isChecking } = settings;
  const losses = canOmit ? [] : byPlace(remarks.losses.list(), isChecking ? [] : unread.asLosses());
  const omissions = isChecking ? unread.asFaults() : unread.asOmissions(force);
  const obstacles = byPlace(remarks.obstacles.list(), omissions);
  if (count === 0 && losses.length + omissions.length === 0)
    losses.push({ start: 0, end: 0, message: 'There is no element set in the file.' });
  const file = fileOf(sequence(() => ommsIn(source, Reader, supplies)));
  return inputOf(file, source.size, { notices: remarks.notices.list(), losses, obstacles });
}
