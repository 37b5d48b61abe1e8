/** Reads a command's arguments, and writes its help, from the options that it lists. */
import { Command as Parser, CommanderError, Option } from 'commander';
import { capitalised } from '../api/text';
import { UsageError, type Command, type Exit } from './command';

const HELP_WIDTH = 110;

function parserOf(name: string, { usage, summary, options, takesOtherOptions = false }: Command): Parser {
  const parser = new Parser(`ccsds-nav ${name}`)
    .usage(usage)
    .description(summary)
    .helpOption(false)
    .configureHelp({ helpWidth: HELP_WIDTH })
    .allowExcessArguments()
    .allowUnknownOption(takesOtherOptions)
    .configureOutput({ outputError: () => {} })
    .exitOverride();
  for (const [flags, description] of options) {
    const option = new Option(flags.replace(/\.{3}$/, ''), description);
    if (option.required)
      option.argParser((value: string, earlier: string | string[] = []): string | string[] => {
        // Otherwise `-o --force` would write a file of that name.
        if (parser.options.some(({ long, short }) => value === long || value === short))
          throw new UsageError(`Option '${option.flags}' argument missing.`);
        return flags.endsWith('...') ? [earlier, value].flat() : value;
      });
    parser.addOption(option);
  }
  return parser;
}

/** Commander writes "error: unknown option '--fux'", and "(Did you mean --fix?)" on a line of its own. */
function asSentence(message: string): string {
  const [cause, hint] = message.replace(/^error: /, '').split('\n');
  return `${capitalised(cause)}.${hint ? ` ${hint.slice(1, -1)}` : ''}`;
}

export function helpOf(name: string, command: Command): string {
  return parserOf(name, command).helpInformation();
}

export function runCommand(name: string, command: Command, args: string[]): Promise<Exit> | Exit {
  const parser = parserOf(name, command);
  try {
    parser.parse(args, { from: 'user' });
  } catch (error) {
    throw error instanceof CommanderError ? new UsageError(asSentence(error.message)) : error;
  }
  return command.run(parser.args, parser.opts());
}
