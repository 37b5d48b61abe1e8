/**
 * Slowly changing whole numbers as short text. Each is written as its difference from the one before, with the sign
 * in the lowest bit, in base 32, lowest digit first. The upper half of the alphabet says that another digit follows.
 */
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const BASE = 32;

export function pack(values: readonly number[]): string {
  let text = '';
  values.forEach((value, at) => {
    const difference = value - (at > 0 ? values[at - 1] : 0);
    let rest = 2 * Math.abs(difference) + Number(difference < 0);
    for (; rest >= BASE; rest = Math.floor(rest / BASE)) text += ALPHABET[BASE + (rest % BASE)];
    text += ALPHABET[rest];
  });
  return text;
}

export function unpack(text: string): number[] {
  const values: number[] = [];
  let [value, sum, weight] = [0, 0, 1];
  for (const character of text) {
    const digit = ALPHABET.indexOf(character);
    sum += (digit % BASE) * weight;
    weight *= BASE;
    if (digit >= BASE) continue;
    value += sum % 2 === 0 ? sum / 2 : (1 - sum) / 2;
    values.push(value);
    sum = 0;
    weight = 1;
  }
  return values;
}
