import { Summariser } from '../../server/src/features/summary';
import { readSource } from '../../server/src/formats/encodings/read';
import { physicsRules } from '../../server/src/rules/physics';
import { findings, textSource } from './check';

export function physicsFindings(text) {
  return findings(text).filter(({ rule }) => physicsRules.some(({ id }) => id === rule));
}

/** Gives KVN keywords new values. `X#2` is the second X. */
export function withValues(text, values) {
  for (const [key, value] of Object.entries(values)) {
    const [name, wanted = '1'] = key.split('#');
    let seen = 0;
    text = text.replace(new RegExp(`^( *${name} *= *)(\\S+)`, 'gm'), (whole, lead, old) =>
      ++seen === Number(wanted) ? lead + (typeof value === 'function' ? value(Number(old)) : value) : whole,
    );
    if (seen < Number(wanted)) throw new Error(`No ${key} in the message`);
  }
  return text;
}

/** Each physics finding as its rule and the first word of its line. */
export function blamed(text) {
  const lines = text.split(/\r?\n/);
  return physicsFindings(text).map(({ rule, line }) => `${rule} ${/[^\s=]+/.exec(lines[line - 1])[0]}`);
}

export function summaries(text, options = {}) {
  const listener = new Summariser(options);
  readSource(textSource(text), { listener });
  return listener.messages;
}
