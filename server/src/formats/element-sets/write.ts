/** Writes OMMs as TLE, JSON or CSV. */
import { together } from '../../rules/listeners';
import { pass, type Task } from '../../values/task';
import type { WriteSettings } from '../format';
import { firstTable, reread, type Input } from '../input';
import { Leftovers } from '../leftovers';
import { byPlace, Remarks, type Outcome } from '../notes';
import { Output, type Write } from '../output';
import { errorsOf, refusalOf, refused } from '../refusal';
import type { SetWriter } from './element-set';
import { OmmCollector, onlyOmms } from './from-omm';
import { UnfitSets } from './unfit';

/** `title` opens a sentence. A first message of another type is refused before its errors are listed. */
export function* writeElementSets(
  input: Input,
  { rules, force }: WriteSettings,
  write: Write,
  title: string,
  writer: SetWriter,
): Task<Outcome> {
  const type = (yield* firstTable(input))?.type ?? 'OMM';
  if (type !== 'OMM') return refused(onlyOmms(title, type));
  const remarks = new Leftovers();
  const unfit = new UnfitSets('this OMM');
  const unfitStarts = new Set<number>();
  const collector = new OmmCollector(title, remarks, (set) => {
    if (set.faults.length === 0) writer.survey(set, remarks, (reason) => set.faults.push(reason));
    for (const reason of set.faults) unfit.add(set, reason);
    if (set.faults.length > 0) unfitStarts.add(set.start);
  });
  const listener = together(remarks, collector);
  const read = yield* pass(input, 1, 2, input.stream({ rules, listener }));
  const losses = remarks.losses.list();
  const canOmit = losses.length === 0 && unfitStarts.size < read.messages;
  const omissions = canOmit ? unfit.asOmissions(force) : [];
  const refusal = canOmit
    ? refusalOf(byPlace(errorsOf(read), omissions), [], [], force)
    : refusalOf(errorsOf(read), byPlace(losses, unfit.asLosses()), [], force);
  if (refusal) return { notices: [], refusal };
  if (read.messages === 0) return refused('There is no message in the file.');
  const output = new Output(write);
  const copier = new OmmCollector(title, new Remarks(), (set) => {
    if (!unfitStarts.has(set.start)) writer.write(set, output);
  });
  yield* pass(input, 2, 2, reread(input, copier));
  writer.finish?.(output);
  output.flush();
  return { notices: byPlace(remarks.notices.list(), omissions) };
}
