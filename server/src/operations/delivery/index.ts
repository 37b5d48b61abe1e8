/** Prepares a file for a receiver: takes the steps that its profile needs, and checks the result against that. */
import { EarthOrientation } from '../../astro/earth/orientation';
import { inputOf } from '../../formats/input';
import type { Note, Remarks } from '../../formats/notes';
import { requestFor, wantedValues, type GivenValues, type Request } from '../../formats/wanted';
import type { Message, MessageFile } from '../../model/message';
import { titleOf, type Profile } from '../../rules/profile/profile';
import { spaceTrack } from '../../rules/profile/space-track';
import { tracss } from '../../rules/profile/tracss';
import type { Receiver } from '../../rules/rule-set';
import { alternatives } from '../../rules/wording';
import type { Encoding, Table } from '../../standards/table';
import type { Task } from '../../values/task';
import type { OperationOptions } from '..';
import type { Operation } from '../operation';
import { withValuesSet } from '../set-values';
import type { DeliveryContext, OwnSteps } from './context';
import { Conversions, RESULT_NAME, stepOperation } from './conversions';
import { withCovariancesAtStates } from './covariance-times';
import { faultsOf } from './faults';
import { fileNameOf, keywordsOfName } from './file-name';
import { withAgreedKeywords } from './keywords';
import { typeFor, typesTakenBy } from './plan';
import { onRoundTimes } from './round-times';
import { spaceTrackSteps } from './space-track';
import { respelled } from './spelling';
import { tracssSteps } from './tracss';

const OWN_STEPS = new Map<Profile, OwnSteps>([
  [spaceTrack, spaceTrackSteps],
  [tracss, tracssSteps],
]);

export interface DeliveryOptions extends OperationOptions {
  /** Ask even for a value that has a usual one. */
  isInteractive?: boolean;
}

/** It serves one file, once. What it has to tell is complete when its operations have been applied. */
export class Delivery {
  /** What was done, as sentences. */
  readonly steps = new Set<string>();
  /** The values that the configuration keeps, and those that the user gives. */
  readonly values: GivenValues;
  /** The last refuses a result that has any of the `faults`. */
  readonly operations: Operation[];
  faults: (Note | Request)[] = [];
  /** With its extension. Undefined if the profile asks for no name. */
  fileName: string | undefined;
  private readonly own: OwnSteps;
  private context!: DeliveryContext;

  /** `target` is the encoding that the result is to be written in. */
  constructor(
    private readonly receiver: Receiver,
    private readonly options: DeliveryOptions,
    private readonly target: Encoding,
  ) {
    const { profile, values: kept = {} } = receiver;
    this.own = OWN_STEPS.get(profile) ?? {};
    this.values = { ...kept, ...options.set };
    for (const [name, value] of Object.entries(kept))
      if (options.set?.[name] === undefined)
        this.steps.add(`Took ${name} = ${value} from the configuration.`);
    const converting: Operation = {
      resultName: RESULT_NAME,
      whyNot: (table) => this.whyNot(table),
      mayMend: (error) => 'rule' in error && error.rule === 'missing-keyword',
      apply: (file, remarks) => this.convert(file, remarks),
    };
    this.operations = [
      ...withValuesSet(this.values, [converting], keywordsOfName(profile.fileName)),
      stepOperation((message, remarks) => this.finish(message, remarks)),
      { resultName: RESULT_NAME, apply: (file, remarks) => this.check(file, remarks) },
    ];
  }

  private whyNot(table: Table): string | undefined {
    const { profile } = this.receiver;
    if (this.options.as || typeFor(profile, table)) return undefined;
    return `${titleOf(profile)} takes ${alternatives(typesTakenBy(profile) ?? [])}, which this ${table.type} cannot become.`;
  }

  private *convert(file: MessageFile, remarks: Remarks): Task<MessageFile> {
    const [source] = file.messages;
    if (!source) return file;
    const { options, receiver, target, own } = this;
    const earth = options.earth ?? new EarthOrientation();
    this.context = {
      profile: receiver.profile,
      earth,
      source,
      isInteractive: options.isInteractive ?? false,
      say: (step) => void this.steps.add(step),
    };
    return yield* new Conversions(file, this.context, remarks).run(
      { ...options, earth },
      target,
      own.beforeFrames,
    );
  }

  /** Covariances are matched with states only once both have their last times. */
  private *finish(message: Message, remarks: Remarks): Task<Message> {
    const { context, own } = this;
    const whole = own.complete?.(message, context) ?? message;
    const spelled = respelled(yield* onRoundTimes(whole, context, remarks), context);
    return withAgreedKeywords(yield* withCovariancesAtStates(spelled, context, remarks), context);
  }

  private *check(file: MessageFile, { losses, notices }: Remarks): Task<MessageFile> {
    const [first, second] = file.messages;
    if (!first) return file;
    const { profile } = this.receiver;
    const { findings } = yield* inputOf(file, 0).stream({ rules: this.receiver.rules() });
    const errors = findings.filter(({ severity }) => severity === 'error');
    for (const warning of findings.filter(({ severity }) => severity === 'warning'))
      notices.addOnce(warning.rule, warning, `The result has a warning: ${warning.message}`);
    const faults = [
      ...errors.flatMap((error) => faultsOf(error, first.table, profile, this.values)),
      ...this.name(first, second),
    ];
    const asked = faults.map((fault) => wantedValues([fault]).at(0)?.keyword ?? fault);
    this.faults = faults.filter((_, at) => asked.indexOf(asked[at]) === at);
    for (const fault of this.faults) losses.add(fault.message, fault, fault.message);
    return file;
  }

  /** Gives what keeps the file from having a name. */
  private name(first: Message, second: Message | undefined): (Note | Request)[] {
    const { profile } = this.receiver;
    if (profile.fileName === undefined) return [];
    if (second) {
      const { start, end } = second.version;
      return [
        {
          start,
          end,
          message: `${titleOf(profile)} names a file after its one message, and this is a second.`,
        },
      ];
    }
    const { name, wanted } = fileNameOf(
      profile.fileName,
      first,
      this.values,
      this.own.nameParts ?? [],
      this.context,
    );
    this.fileName = name;
    return wanted.map((each) => requestFor(each, first.version));
  }
}
