/** Converts a source for a receiver, by its profile. */
import { Configuration } from '../config/configuration';
import { formatOf } from '../formats';
import type { Outcome } from '../formats/notes';
import type { Write } from '../formats/output';
import { refused } from '../formats/refusal';
import type { Source } from '../formats/source';
import { Delivery, type DeliveryOptions } from '../operations/delivery';
import { titleOf } from '../rules/profile/profile';
import type { Receiver, Receivers, RuleSet } from '../rules/rule-set';
import { grouped } from '../values/number';
import type { Task } from '../values/task';
import { convertTask, type ConvertOptions, type ResultName } from './convert';

export interface Delivered extends Outcome {
  /** What was done, as sentences. Empty with a refusal. */
  steps: string[];
}

class TooLarge extends Error {}

/** Rules that come from no configuration have the built-in profiles. */
export function receiversOf(rules: RuleSet | undefined): Receivers {
  return rules?.receivers ?? new Configuration().rulesFor('').receivers ?? [];
}

/** A string says why there is none of that name. */
export function receiverNamed(name: string, rules: RuleSet | undefined): Receiver | string {
  const receivers = receiversOf(rules);
  const names = receivers.map(({ profile }) => profile.name);
  return (
    receivers[names.indexOf(name)] ?? `There is no profile "${name}"; the choices are: ${names.join(', ')}.`
  );
}

function nameParts(name: string): ResultName {
  const dot = name.lastIndexOf('.');
  return { stem: name.slice(0, dot), extension: name.slice(dot + 1) };
}

/** A result that proves too large is refused once some of it is written, so `write` must be able to discard that. */
export function* deliverTask(
  source: Source,
  receiver: Receiver,
  options: ConvertOptions & DeliveryOptions,
  write: Write,
): Task<Delivered> {
  const { profile } = receiver;
  const { encoding, maxFileBytes = Infinity } = profile;
  const to = options.to ?? encoding ?? (formatOf(source)?.id === 'xml' ? 'xml' : 'kvn');
  const taken = encoding ? [encoding] : ['kvn', 'xml'];
  if ((to !== 'kvn' && to !== 'xml') || !taken.includes(to))
    return {
      ...refused(`${titleOf(profile)} takes ${taken.join(' or ').toUpperCase()}, not ${to.toUpperCase()}.`),
      steps: [],
    };

  const delivery = new Delivery(receiver, options, to);
  const { values: set, operations } = delivery;
  const onName = (name: ResultName): void =>
    options.onName?.(delivery.fileName === undefined ? name : nameParts(delivery.fileName));
  let size = 0;
  const counting: Write = (bytes) => {
    if ((size += bytes.length) > maxFileBytes) throw new TooLarge();
    write(bytes);
  };
  try {
    const outcome = yield* convertTask(
      source,
      { ...options, to, set, operations, onName, rules: receiver.rules() },
      counting,
    );
    const { faults, steps, fileName } = delivery;
    if (faults.length > 0) return { notices: [], steps: [], refusal: { reasons: faults, canForce: false } };
    if (outcome.refusal) return { ...outcome, steps: [] };
    const named = fileName === undefined ? '' : ` Its name is to be ${fileName}.`;
    return { ...outcome, steps: [...steps, `The result passes profile "${profile.name}".${named}`] };
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error;
    const limit = `${titleOf(profile)} takes files of at most ${grouped(maxFileBytes)} bytes`;
    return {
      ...refused(`${limit}, and the result is larger. --start, --stop and --step make it smaller.`),
      steps: [],
    };
  }
}
