/** What messages say, as the command line's JSON reports have it. */
import { Summariser } from '../../features/summary';
import { inputOf, reread } from '../../formats/input';
import { rootOf } from '../../model/scoped-block';
import { conjunctionMessageOf, type Gathered } from '../../operations/conjunction/gather';
import { difference, differs } from '../../operations/difference';
import type { Task } from '../../values/task';
import { eventsReportTask } from '../events';
import { statesAtTask } from '../state';
import { MessageError } from './error';
import { listsOf, someListsOf, type Messages } from './message';
import type {
  ConjunctionOptions,
  Difference,
  EarthOptions,
  Events,
  Summary,
  AttitudeState,
  OrbitState,
  StateOptions,
} from './operation-types';
import { checkTime, earthOf } from './operations';
import { joined } from './writing';

function radiusOf({ hardBodyRadius }: ConjunctionOptions): number | undefined {
  if (hardBodyRadius === undefined || (Number.isFinite(hardBodyRadius) && hardBodyRadius > 0))
    return hardBodyRadius;
  throw new RangeError(`hardBodyRadius must be a number of metres above zero, not ${hardBodyRadius}.`);
}

/** Without the byte offsets, which only an editor needs. */
function asInJson<Report>(report: Report): Report {
  const isOffset = (key: string): boolean => key === 'offset' || key === 'offsets';
  return JSON.parse(
    JSON.stringify(report, (key, value: unknown) => (isOffset(key) ? undefined : value)),
  ) as Report;
}

export function* summariesTask(messages: Messages, options: ConjunctionOptions): Task<Summary[]> {
  const summariser = new Summariser({ hardBodyRadius: radiusOf(options) });
  for (const { file, origin } of listsOf(messages)) yield* reread(inputOf(file, origin.size), summariser);
  return asInJson(summariser.messages);
}

export function* eventsTask(messages: Messages, options: ConjunctionOptions): Task<Events> {
  const radius = radiusOf(options);
  const gathered: Gathered = { messages: [], skipped: [] };
  for (const { file, origin } of listsOf(messages)) {
    const { path, places } = origin;
    for (const cdm of file.messages) {
      if (cdm.table.type !== 'CDM') continue;
      const line = places.of(cdm.root)?.line ?? 1;
      const message = conjunctionMessageOf(rootOf(cdm), path);
      if (typeof message !== 'string') gathered.messages.push(Object.assign(message, { line: line - 1 }));
      else gathered.skipped.push({ path, reason: `The CDM on line ${line} is damaged: ${message}.` });
    }
  }
  return asInJson(yield* eventsReportTask([gathered], radius));
}

export function* differenceTask(
  a: Messages,
  b: Messages,
  options: ConjunctionOptions & EarthOptions,
): Task<Difference> {
  const sides = [someListsOf(a), someListsOf(b)];
  const found = yield* difference(joined(sides[0]), joined(sides[1]), sides[0][0].origin.size, {
    areBothEncoded: sides.flat().every(({ origin }) => origin.isEncoded),
    hardBodyRadius: radiusOf(options),
    earth: earthOf(options),
  });
  const unread = sides.flatMap((lists, side) =>
    lists.some(({ origin }) => origin.errors.length > 0)
      ? `${'AB'[side]} has errors. What cannot be read is not compared.`
      : [],
  );
  return asInJson({ differs: differs(found), ...found, notes: [...unread, ...found.notes] });
}

export function* statesTask(
  message: Messages,
  times: readonly string[],
  options: StateOptions,
): Task<(OrbitState | AttitudeState)[]> {
  for (const time of times) checkTime('A time', time);
  const { messages } = joined(someListsOf(message));
  const { states, refusals } = yield* statesAtTask(messages, times, {
    frame: options.frame,
    earth: earthOf(options),
  });
  if (refusals.length > 0) throw new MessageError(refusals.map((reason) => ({ message: reason })));
  return states;
}
