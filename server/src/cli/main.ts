/** The executable. It runs the command that the arguments name, or lists the commands. */
import { version } from '../../../package.json';
import { causeOf, errorCode } from '../disk/descriptors';
import { closest } from '../values/spelling';
import { helpOf, runCommand } from './arguments';
import { Exit, UsageError } from './command';
import { COMMANDS } from './commands';
import { notice, print, printError } from './terminal';

const NAMES = Object.keys(COMMANDS);

async function overview(): Promise<string> {
  const width = Math.max(...NAMES.map((name) => name.length));
  const rows = await Promise.all(
    NAMES.map(async (name) => `  ${name.padEnd(width)}  ${(await COMMANDS[name]()).summary}\n`),
  );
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
  else if (!NAMES.includes(name)) {
    const meant = closest(name, NAMES);
    throw new UsageError(
      `"${name}" is not a command${meant ? `; did you mean ${meant}?` : '. Run ccsds-nav --help for a list.'}`,
    );
  } else if (args.some(asksForHelp)) print(helpOf(name, await COMMANDS[name]()));
  else return runCommand(name, await COMMANDS[name](), args);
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
