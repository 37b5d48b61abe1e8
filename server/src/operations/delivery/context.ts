/** What every step of a delivery has. */
import type { EarthOrientation } from '../../astro/earth/orientation';
import type { Remarks } from '../../formats/notes';
import type { WantedValue } from '../../formats/wanted';
import type { Message } from '../../model/message';
import type { Profile } from '../../rules/profile/profile';
import type { Task } from '../../values/task';

export interface DeliveryContext {
  readonly profile: Profile;
  readonly earth: EarthOrientation;
  /** The first message, before any step changed it. */
  readonly source: Message;
  /** The user is there to be asked, so a choice is not left to its usual value. */
  readonly isInteractive: boolean;
  /** Adds a sentence to the steps that are printed. Saying it again adds nothing. */
  say(step: string): void;
}

export type Step = (message: Message, context: DeliveryContext, remarks: Remarks) => Task<Message>;

/** A value of a file's name, as a receiver's own document has it. */
export interface NamePart extends WantedValue {
  /** `given` is the user's or the message's. Undefined if it must be asked for. */
  textOf(given: string | undefined, result: Message, context: DeliveryContext): string | undefined;
}

/** What a built-in profile needs beyond its settings. */
export interface OwnSteps {
  /** Once the states have their times, and before an OEM becomes an OCM. */
  beforeFrames?: Step;
  /** Once the user's values are set. */
  complete?(message: Message, context: DeliveryContext): Message;
  nameParts?: readonly NamePart[];
}
