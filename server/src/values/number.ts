/** Numbers as text: the standard's forms, and the ways in which other software writes them. */

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const INTEGER = /^[+-]?\d+$/;
const MAX_REPAIRED_LENGTH = 100;

/** Whether the text has one reading as a number. That includes `.5` and `5.`, which the books frown on. */
export function isNumber(text: string): boolean {
  return NUMBER.test(text);
}

export function isInteger(text: string): boolean {
  return INTEGER.test(text);
}

/** How many digits a number has before its exponent, leading zeros apart. */
export function significantDigits(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 0x39) break;
    if (code > 0x30 || (code === 0x30 && count > 0)) count++;
  }
  return count;
}

export interface NumberRepair {
  /** What is amiss, to follow "has": "a decimal comma". */
  cause: string;
  /** The standard spelling of each thing that it may mean, the likeliest first. */
  readings: string[];
  /** There is one reading, and no other is plausible. */
  certain: boolean;
}

type Slip = readonly [cause: string, pattern: RegExp, replacement: string, certain?: false];

/* eslint-disable regexp/no-super-linear-move -- tried on no more than MAX_REPAIRED_LENGTH characters */
/** Applied in order, so that one value may have several. */
const SLIPS: readonly Slip[] = [
  // Text copied from a PDF may have a soft hyphen for a minus sign.
  ['a soft hyphen', /(?<=^|[\d.][eE])\u00ad/g, '-', false],
  ['an invisible character', /[\u00ad\u200b-\u200f\u2060\ufeff]/g, ''],
  ['a non-breaking space', /^\u00a0|\u00a0$/g, ''],
  ['quotes around it', /^["'‘’“”](.*)["'‘’“”]$/, '$1'],
  ['a typographic minus sign', /[\u2010-\u2015\u2212\ufe63\uff0d]/g, '-'],
  ['a blank for the sign of its exponent', /(?<=\d[eEdD]) (?=\d+$)/, '+', false],
  ['a stray mark after it', /(?<=\d)[,;]$/, ''],
  ['a blank inside it', /(?<=^[+-])\s+|\s+(?=[eEdD][+-]?\s*\d+$)|(?<=\d[eEdD][+-]?)\s+/g, ''],
  ['a Fortran exponent', /(?<=[\d.])[dDqQ](?=(?:[+-]\d+|0+)$)/, 'E'],
  // Fortran prints the sign, so without one the letter may be a mistyped digit.
  ['a Fortran exponent', /(?<=[\d.])[dDqQ](?=\d+$)/, 'E', false],
  // Fortran drops the letter to make room for a third digit, but a stray hyphen looks the same.
  ['no E before its exponent', /(?<=\.\d+)(?=[+-]\d{1,3}$)/, 'E', false],
  ['a power of ten written out', /\s*[x×*]\s*10(?:\^|\*\*)(?=[+-]?\d+$)/, 'E'],
];
/* eslint-enable regexp/no-super-linear-move */

const THOUSANDS = 'thousands separators';

/** The readings of commas and other marks between digits. */
function separatorRepair(text: string): NumberRepair | undefined {
  const decimalComma = text.replace(',', '.');
  const ungrouped = text.replace(/[,'’_\s]/g, '');
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(text)) {
    return { cause: 'a comma', readings: [decimalComma, ungrouped], certain: false };
  }
  if (isNumber(decimalComma)) return { cause: 'a decimal comma', readings: [decimalComma], certain: true };
  if (/^[+-]?[1-9]\d{0,2}([,'’_\s])\d{3}(?:\1\d{3})*(?:\.\d+)?$/.test(text)) {
    // With blanks between them, they may as well be several numbers.
    return { cause: THOUSANDS, readings: [ungrouped], certain: !/\s/.test(text) };
  }
  if (/^[+-]?[1-9]\d{0,2}([.'’\s])\d{3}(?:\1\d{3})*,\d+$/.test(text)) {
    const reading = text.replace(/[.'’\s]/g, '').replace(',', '.');
    return { cause: `${THOUSANDS} and a decimal comma`, readings: [reading], certain: !/\s/.test(text) };
  }
  return undefined;
}

/** Why a text is not a number and what it stands for; undefined if it is one, or is past recognising. */
export function diagnoseNumber(text: string): NumberRepair | undefined {
  if (text.length > MAX_REPAIRED_LENGTH || isNumber(text)) return undefined;
  const causes: string[] = [];
  let certain = true;
  for (const [cause, pattern, replacement, sure = true] of SLIPS) {
    const mended = text.replace(pattern, replacement);
    if (mended === text) continue;
    causes.push(cause);
    certain &&= sure;
    text = mended;
  }
  if (isNumber(text)) return { cause: causes.join(' and '), readings: [text], certain };
  const repair = separatorRepair(text);
  if (!repair) return undefined;
  return { ...repair, cause: [...causes, repair.cause].join(' and '), certain: certain && repair.certain };
}

/** A count with commas. `toLocaleString` takes longer to start than a small file takes to check. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3}){1,6}$)/g, ',');
}

export function padded(value: number | bigint, width: number): string {
  return String(value).padStart(width, '0');
}
