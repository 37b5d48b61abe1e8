/** Takes the steps that change a file's type, version, times and frames. */
import type { Remarks } from '../../formats/notes';
import type { MessageFile } from '../../model/message';
import { listed } from '../../rules/wording';
import type { Encoding, Table } from '../../standards/table';
import type { Task } from '../../values/task';
import { operationsFor, type OperationOptions } from '..';
import { asOcm } from '../as-ocm';
import { eachMessage } from '../ephemeris/changes';
import { inFrame } from '../ephemeris/frames';
import { overSpan } from '../ephemeris/span';
import { inTimeScale } from '../ephemeris/times';
import type { MessageChange, Operation } from '../operation';
import { toVersion } from '../versions';
import type { DeliveryContext, Step } from './context';
import { covarianceFrameFor, frameFor, stepFor, timeSystemFor, typeFor, versionFor } from './plan';

export const RESULT_NAME = 'As prepared';

export function stepOperation(change: MessageChange): Operation {
  return eachMessage(RESULT_NAME, () => undefined, change);
}

export class Conversions {
  constructor(
    private file: MessageFile,
    private readonly context: DeliveryContext,
    private readonly remarks: Remarks,
  ) {}

  /** The user's own options come first, so that the profile has the last word. */
  *run(options: OperationOptions, target: Encoding, beforeFrames: Step | undefined): Task<MessageFile> {
    const { context } = this;
    const { profile, earth, source } = context;
    const own = source.table.type;
    const planned = typeFor(profile, source.table);
    const chosen = options.as?.toUpperCase() === planned ? undefined : options.as;
    const type = chosen && chosen !== 'published' ? undefined : planned;
    const passesThroughOem = type !== undefined && type !== own && own !== 'OEM';
    const as = passesThroughOem ? 'oem' : source.table.draft ? (chosen ?? 'published') : chosen;
    for (const operation of operationsFor({ ...options, as, set: undefined }, target))
      yield* this.take(operation);
    if (passesThroughOem)
      context.say(own === 'OMM' ? 'Propagated the elements with SGP4.' : 'Made an OEM of the OCM.');
    else if (as === 'published') context.say('Updated the draft to the published format.');

    const time = timeSystemFor(profile, this.file);
    if (time)
      yield* this.take(
        inTimeScale({ timeSystem: time.to, earth }),
        `Converted the times from ${listed(time.from)} to ${time.to}.`,
      );
    const step = this.isRefused ? undefined : yield* stepFor(profile, this.file);
    if (step !== undefined)
      yield* this.take(overSpan({ step, earth }), `Interpolated the states at a step of ${step} s.`);
    if (beforeFrames)
      yield* this.take(stepOperation((message, remarks) => beforeFrames(message, context, remarks)));
    const frame = frameFor(profile, this.file, type ?? this.table.type);
    if (frame)
      yield* this.take(
        inFrame({ frame: frame.to, earth }),
        `Converted the states from ${listed(frame.from)} to ${frame.to}.`,
      );
    const axes = covarianceFrameFor(profile, this.file);
    if (axes)
      yield* this.take(
        inFrame({ covarianceFrame: axes.to, earth }),
        `Converted the covariances from ${listed(axes.from)} to ${axes.to}.`,
      );

    if (type === 'OCM' && own !== 'OCM') yield* this.take(asOcm, 'Made an OCM of the OEM.');
    const version = versionFor(profile, this.table);
    if (version)
      yield* this.take(
        toVersion(version, target, options.force),
        `Changed the version from ${this.table.version} to ${version}.`,
      );
    return this.file;
  }

  private get table(): Table {
    const [first = this.context.source] = this.file.messages;
    return first.table;
  }

  private get isRefused(): boolean {
    return this.remarks.losses.list().length > 0;
  }

  private *take(operation: Operation, step?: string): Task<void> {
    if (this.isRefused) return;
    this.file = yield* operation.apply(this.file, this.remarks);
    if (step) this.context.say(step);
  }
}
