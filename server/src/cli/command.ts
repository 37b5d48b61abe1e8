/** What every command has, and how its arguments are read. */
import { parseArgs, type ParseArgsConfig } from 'node:util';

export const enum Exit {
  Clean = 0,
  /** Errors were found, or a conversion was refused. */
  Faults = 1,
  /** The call was wrong, or a file could not be read. */
  Trouble = 2,
}

export interface Command {
  /** What follows its name. */
  usage: string;
  summary: string;
  /** Each option, and what it does. */
  options: readonly (readonly [string, string])[];
  run(args: string[]): Promise<Exit> | Exit;
}

/** The call was wrong. */
export class UsageError extends Error {}

type Options = NonNullable<ParseArgsConfig['options']>;

export function readArguments<Known extends Options>(
  args: string[],
  options: Known,
): ReturnType<typeof parseArgs<{ options: Known; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${(error as Error).message.split(/\.\s/)[0]}.`);
  }
}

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
