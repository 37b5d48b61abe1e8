/** The executable. It runs the command that the arguments name, or lists the commands. */
import { version } from '../../../package.json';
import { closest } from '../api/text';
import { causeOf, errorCode } from '../disk/descriptors';
import { helpOf, runCommand } from './arguments';
import { check } from './check';
import { Exit, UsageError, type Command } from './command';
import { notice, print, printError } from './terminal';

async function commandNamed(name: string): Promise<Command> {
  // It runs on every save and commit, so it does not wait for the other commands to load.
  if (name === 'check') return check;
  const { COMMANDS } = await import('./commands');
  if (Object.hasOwn(COMMANDS, name)) return COMMANDS[name];
  const meant = closest(name, Object.keys(COMMANDS));
  throw new UsageError(
    `"${name}" is not a command${meant ? `; did you mean ${meant}?` : '. Run ccsds-nav --help for a list.'}`,
  );
}

async function overview(): Promise<string> {
  const commands = Object.entries((await import('./commands')).COMMANDS);
  const width = Math.max(...commands.map(([name]) => name.length));
  const rows = commands.map(([name, { summary }]) => `  ${name.padEnd(width)}  ${summary}\n`);
  return (
    `Usage: ccsds-nav COMMAND ...\n\nChecks and converts CCSDS navigation messages, in KVN and XML.\n\n${rows.join('')}\n` +
    'Run ccsds-nav COMMAND --help for its options.\n'
  );
}

function asksForHelp(argument: string): boolean {
  return argument === '--help' || argument === '-h';
}

async function run([name, ...args]: string[]): Promise<Exit> {
  if (name === undefined) {
    printError(await overview());
    return Exit.Trouble;
  }
  if (name === '--version' || name === '-V') print(`${version}\n`);
  else if (name === 'help' || asksForHelp(name)) print(await overview());
  else if (args.some(asksForHelp)) print(helpOf(name, await commandNamed(name)));
  else return runCommand(name, await commandNamed(name), args);
  return Exit.Clean;
}

function fail(error: unknown): Exit {
  // Whoever reads a file's content has seen enough of it.
  if (errorCode(error) === 'EPIPE') return Exit.Clean;
  notice(`ccsds-nav: ${causeOf(error)}`);
  return Exit.Trouble;
}

void run(process.argv.slice(2))
  .catch(fail)
  .then((exit) => (process.exitCode = exit));
