/** Text from a file must not steer a terminal, or reorder the words around it. */

/** Unicode's Cc and Bidi_Control, spelled out because `\p` takes milliseconds to compile. */
// eslint-disable-next-line no-control-regex
const CONTROLS = /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;

export function printable(text: string, substitute = '\ufffd'): string {
  return text.replace(CONTROLS, substitute);
}
