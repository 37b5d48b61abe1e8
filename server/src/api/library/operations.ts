/** New messages from old ones. Each result is checked before it is given, so that using it cannot fail. */
import { AstroError } from '../../astro/errors';
import { inputOf } from '../../formats/input';
import { ModelLeftovers } from '../../formats/leftovers';
import { byPlace, type Note } from '../../formats/notes';
import { errorsOf, refusalOf } from '../../formats/refusal';
import { fileOf, type MessageFile } from '../../model/message';
import { FORMS, operationsFor, type OperationOptions } from '../../operations';
import { joinEphemerides, whyNotJoinable } from '../../operations/merge/join';
import type { Operation } from '../../operations/operation';
import { partsOf } from '../../operations/split';
import type { Task } from '../../values/task';
import {
  earthOrientationFrom,
  isGivenTime,
  TIME_FORMS,
  whyNoStep,
  type EarthOrientation,
} from '../ephemeris';
import { MessageError } from './error';
import { listsOf, MessageList, type Messages, type Origin } from './message';
import { errorOf, settle } from './notices';
import type { EarthOptions, TransformOptions } from './operation-types';
import { Places } from './places';
import { inCapitals } from './reading';
import type { Message } from './table-types';
import type { ForceOptions } from './types';
import { soundLists } from './writing';

/** What cannot be computed soundly is a refusal like any other. */
export function* refusing<Result>(task: Task<Result>): Task<Result> {
  try {
    return yield* task;
  } catch (error) {
    throw error instanceof AstroError ? new MessageError([{ message: error.message }]) : error;
  }
}

export function earthOf({ eop }: EarthOptions): EarthOrientation | undefined {
  try {
    return eop === undefined ? undefined : earthOrientationFrom(eop);
  } catch (error) {
    throw error instanceof AstroError ? new RangeError(`eop cannot be used: ${error.message}`) : error;
  }
}

export function checkTime(name: string, text: string | undefined): void {
  if (text !== undefined && !(typeof text === 'string' && isGivenTime(text)))
    throw new RangeError(`${name} must be ${TIME_FORMS}, not "${text}".`);
}

/** The type makes this list whole. */
const OPTION_NAMES: Record<keyof TransformOptions, true> = {
  as: true,
  toVersion: true,
  frame: true,
  covarianceFrame: true,
  timeSystem: true,
  start: true,
  stop: true,
  step: true,
  set: true,
  eop: true,
  force: true,
  onNotice: true,
};

export function operationOptions(options: TransformOptions): OperationOptions {
  // A misspelt option would otherwise give the messages back as they were.
  const unknown = Object.keys(options).find((name) => !Object.hasOwn(OPTION_NAMES, name));
  if (unknown !== undefined) throw new RangeError(`There is no option "${unknown}".`);
  const { as, start, stop, step, set } = options;
  if (as !== undefined && !FORMS.includes(as))
    throw new RangeError(`as must be one of ${FORMS.join(', ')}, not "${as}".`);
  checkTime('start', start);
  checkTime('stop', stop);
  const fault = step === undefined ? undefined : whyNoStep(step);
  if (fault) throw new RangeError(`step ${fault}, not ${step}.`);
  return { ...options, earth: earthOf(options), set: set && inCapitals(set) };
}

/** The errors that the rules find in a result. */
function* errorsIn(file: MessageFile, { size, rules }: Origin): Task<Note[]> {
  return errorsOf(yield* inputOf(file, size).stream({ rules: rules.forConversion }));
}

export function* transformed(
  list: MessageList,
  operations: readonly Operation[],
  options: ForceOptions,
): Task<MessageList> {
  const { origin } = list;
  let { file } = list;
  let errors = [...origin.errors];
  const [first] = file.messages;
  const unsuited = operations.at(0)?.whyNot?.(first.table);
  if (unsuited) throw new MessageError([{ message: unsuited }]);
  const remarks = new ModelLeftovers();
  const throwIfRefused = (): void => {
    const losses = byPlace(origin.losses, remarks.losses.list());
    const refusal = refusalOf(errors, losses, remarks.obstacles.list(), options.force);
    if (refusal) throw errorOf(origin.source, refusal);
  };
  for (const operation of operations) {
    file = yield* operation.apply(file, remarks);
    errors = errors.filter((error) => !operation.mayMend?.(error));
    throwIfRefused();
  }
  const isNew = (error: Note): boolean =>
    !errors.some(({ start, message }) => start === error.start && message === error.message);
  errors = byPlace(errors, (yield* errorsIn(file, origin)).filter(isNew));
  throwIfRefused();
  settle(origin.source, { notices: byPlace(remarks.notices.list(), remarks.obstacles.list()) }, options);
  return new MessageList({ ...origin, errors }, file);
}

export function* transformTask(messages: Messages, options: TransformOptions): Task<Message[]> {
  const settings = operationOptions(options);
  const lists: MessageList[] = [];
  for (const list of listsOf(messages)) {
    const [{ encoding }] = list.file.messages;
    lists.push(yield* refusing(transformed(list, operationsFor(settings, encoding), options)));
  }
  return lists.flatMap((list) => [...list]);
}

export function* mergeTask(messages: Messages, options: ForceOptions): Task<Message> {
  const lists = soundLists(messages, options.force);
  const named = lists
    .flatMap(({ file, origin }) => Array.from(file.messages, (message) => ({ path: origin.path, message })))
    .map(({ path, message }, at) => ({ name: path || `message ${at + 1}`, message }));
  const unfit = whyNotJoinable(named.map(({ message }) => message));
  if (unfit) throw new MessageError([{ message: `The messages cannot be joined: ${unfit}.` }]);
  const result = yield* joinEphemerides(named);
  if ('problem' in result) throw new MessageError([{ message: result.problem }]);

  const file = fileOf([result.message]);
  const origin = { ...lists[0].origin, source: undefined, path: '', places: new Places(undefined) };
  const errors = yield* errorsIn(file, origin);
  const hasOwnComments = ({ file: { combined, asides } }: MessageList): boolean =>
    asides.length > 0 || combined.some(({ kind }) => kind === 'comment' || kind === 'field');
  const said = [
    ...result.notices,
    ...(lists.some(hasOwnComments)
      ? ['What is no part of a message, such as the comments of an <ndm>, is left out.']
      : []),
  ];
  const notices = said.map((message) => ({ start: 0, end: 0, message }));
  settle(undefined, { notices, refusal: refusalOf(errors, [], [], options.force) }, options);
  const carried = [...errors, ...lists.flatMap((list) => list.origin.errors)];
  const [merged] = new MessageList({ ...origin, errors: carried }, file);
  return merged;
}

export function segmentsApart(messages: Messages): Message[] {
  return listsOf(messages).flatMap(({ file, origin }) => {
    const parts = Array.from(partsOf(file, 'segment'), ({ message }) => message);
    return [...new MessageList(origin, { ...file, messages: parts })];
  });
}
