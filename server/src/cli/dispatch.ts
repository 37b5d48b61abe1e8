/** Runs the command that the arguments name, or explains the commands. */
import { version } from '../../../package.json';
import { causeOf, errorCode } from '../disk/descriptors';
import { closest } from '../values/spelling';
import { Exit, UsageError, type Command } from './command';
import { notice, print, printError } from './terminal';

type Commands = Readonly<Record<string, Command>>;

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, text]) => `  ${name.padEnd(width)}  ${text}\n`).join('');
}

function overview(commands: Commands): string {
  const rows = Object.entries(commands).map(([name, { summary }]) => [name, summary] as const);
  return (
    `Usage: ccsds-nav COMMAND ...\n\nChecks and converts CCSDS navigation messages, in KVN and XML.\n\n${table(rows)}\n` +
    'Run ccsds-nav COMMAND --help for its options.\n'
  );
}

function help(name: string, { usage, summary, options }: Command): string {
  return `Usage: ccsds-nav ${name} ${usage}\n\n${summary}\n${options.length > 0 ? `\n${table(options)}` : ''}`;
}

function asksForHelp(argument: string): boolean {
  return argument === '--help' || argument === '-h';
}

async function run(commands: Commands, [name, ...args]: string[]): Promise<Exit> {
  const command = Object.hasOwn(commands, name ?? '') ? commands[name] : undefined;
  if (name === undefined) {
    printError(overview(commands));
    return Exit.Trouble;
  }
  if (name === '--version' || name === '-V') print(`${version}\n`);
  else if (name === 'help' || asksForHelp(name)) print(overview(commands));
  else if (!command) {
    const meant = closest(name, Object.keys(commands));
    throw new UsageError(
      `"${name}" is not a command${meant ? `; did you mean ${meant}?` : '. Run ccsds-nav --help for a list.'}`,
    );
  } else if (args.some(asksForHelp)) print(help(name, command));
  else return command.run(args);
  return Exit.Clean;
}

function fail(error: unknown): Exit {
  // Whoever reads a file's content has seen enough of it.
  if (errorCode(error) === 'EPIPE') return Exit.Clean;
  notice(`ccsds-nav: ${causeOf(error)}`);
  return Exit.Trouble;
}

export function dispatch(commands: Commands): void {
  void run(commands, process.argv.slice(2))
    .catch(fail)
    .then((exit) => (process.exitCode = exit));
}
