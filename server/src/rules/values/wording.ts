/** Pieces of the value rules' messages. */

const MAX_SHOWN = 48;

/** Text from the file, cut short and with its invisible characters named. */
export function shown(text: string): string {
  const short = text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN - 3)}...` : text;
  return short.replace(/\p{C}/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    return `<U+${code.toString(16).toUpperCase().padStart(4, '0')}>`;
  });
}

export function quoted(text: string): string {
  return `"${shown(text)}"`;
}

/** "A, B or C" */
export function alternatives(choices: readonly (string | number)[]): string {
  return choices.length < 2 ? choices.join('') : `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`;
}
