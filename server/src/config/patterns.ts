/** Reads a configuration's regular expressions. None is left to JavaScript's engine, which one could hang. */
import type { Node } from 'jsonc-parser';
import type { Pattern } from '../rules/profile/profile';
import { quoted } from '../rules/wording';
import type { Decode, Decoder } from './decoder';
import type { Libraries } from './libraries';

/** `source` is the node's text, or what that stands for. */
export function decodeRegex(
  decoder: Decoder,
  { linearRegex }: Libraries,
  node: Node,
  source: string,
): Pattern['regex'] | undefined {
  try {
    return linearRegex(source);
  } catch (error) {
    const { message } = error as Error;
    if (!(error instanceof SyntaxError)) return decoder.refuse(node, `a pattern ${message}`);
    const kind = source === node.value ? 'a regular expression' : 'a path pattern';
    const reason = message.split(': ').at(-1)?.toLowerCase();
    return decoder.fail(node, `${quoted(String(node.value))} is not ${kind}: ${reason}.`);
  }
}

export function patternDecoder(decoder: Decoder, libraries: Libraries): Decode<Pattern> {
  const bare: Decode<Pattern> = (node) => {
    const text = decoder.text(node);
    const regex = text === undefined ? undefined : decodeRegex(decoder, libraries, node, text);
    return regex && { regex, expected: `of the form ${text}` };
  };
  const described = decoder.object('a setting of a pattern', { pattern: bare, expected: decoder.text }, [
    'pattern',
  ]);
  return (node) => {
    if (node.type !== 'object') return bare(node);
    const { pattern, expected } = described(node) ?? {};
    return pattern && { regex: pattern.regex, expected: expected ?? pattern.expected };
  };
}
