/** Changes to a message that fail when there is nothing to change, so that no test passes on the example itself. */
import { findings } from '../../support/check';

export function changed(text: string, from: string | RegExp, to: string) {
  if (typeof from === 'string' ? !text.includes(from) : text.search(from) < 0)
    throw new Error(`The message has nothing like ${from}.`);
  return text.replace(from, to);
}

/** The first KVN line of that keyword gets the value. */
export function set(text: string, keyword: string, value: string) {
  return changed(text, new RegExp(`^(${keyword} *=).*`, 'm'), `$1 ${value}`);
}

/** `keywords` is a pattern, and every line of theirs goes. */
export function without(text: string, keywords: string) {
  return changed(text, new RegExp(`^(?:${keywords}) *=.*\n`, 'gm'), '');
}

/** Each finding as its rule and the text that it marks. */
export function flagged(text: string) {
  return findings(text).map((finding) => `${finding.rule}: ${finding.text}`);
}
