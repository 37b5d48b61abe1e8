/** What every command has. A command is one file, and a line in `commands.ts`. */

export const enum Exit {
  Clean = 0,
  /** Errors were found, or a conversion was refused. */
  Faults = 1,
  /** The call was wrong, or a file could not be read. */
  Trouble = 2,
}

/** `Values` has each option under its long name, in camel case. */
export interface Command<Values = object> {
  /** What follows its name. */
  usage: string;
  summary: string;
  /** Each option, and what it does: `--force`, `-o, --output <OUT>`, or `--profile <NAME>...` if it can be repeated. */
  options: readonly (readonly [flags: string, description: string])[];
  /** An option that is not listed is no mistake. */
  takesOtherOptions?: boolean;
  run(operands: string[], values: Values): Promise<Exit> | Exit;
}

/** The call was wrong. */
export class UsageError extends Error {}

export function oneOf<Choice extends string>(
  option: string,
  value: string | undefined,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((each) => each === value);
  if (choice) return choice;
  const list = choices.join(', ');
  throw new UsageError(
    value === undefined
      ? `${option} is needed: one of ${list}.`
      : `${option} must be one of ${list}, not "${value}".`,
  );
}
