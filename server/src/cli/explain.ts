import { explain as explanation, explainableNames, MESSAGE_TYPES } from '../api/explain';
import { allClosest, listed } from '../api/text';
import { Exit, oneOf, UsageError, type Command } from './command';
import { print } from './terminal';

const WIDTH = 100;

/** Breaks prose between words. Examples are indented by four, and stay as they are. */
function wrapped(line: string): string {
  if (line.startsWith('    ')) return line;
  const indent = line.startsWith('- ') ? '  ' : '';
  const rows = [''];
  for (const word of line.split(' ')) {
    const row = rows[rows.length - 1];
    if (row !== '' && row.length + word.length >= WIDTH) rows.push(indent + word);
    else rows[rows.length - 1] = row === '' ? word : `${row} ${word}`;
  }
  return rows.join('\n');
}

export const explain: Command<{ type?: string }> = {
  usage: 'KEYWORD-OR-RULE [--type TYPE]',
  summary: 'Say what a keyword, marker or XML element means, or what a rule finds.',
  options: [['--type <TYPE>', 'Explain a keyword for one type of message alone, such as OEM.']],
  run(positionals, values) {
    if (positionals.length !== 1)
      throw new UsageError('Name one keyword or rule, such as REF_FRAME or wrong-unit.');
    const [name] = positionals;
    const type =
      values.type === undefined ? undefined : oneOf('--type', values.type.toUpperCase(), MESSAGE_TYPES);
    const text = explanation(name, type);
    if (text === undefined) {
      const meant = allClosest(name, explainableNames(type)).slice(0, 3);
      const hint = meant.length > 0 ? `; did you mean ${listed(meant, 'or')}?` : '.';
      throw new UsageError(
        `"${name}" is neither a keyword${type ? ` of the ${type}` : ''} nor a rule${hint}`,
      );
    }
    print(`${text.split('\n').map(wrapped).join('\n')}\n`);
    return Exit.Clean;
  },
};
