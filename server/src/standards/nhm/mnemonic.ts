/** An NHM mnemonic, such as ACS.IRU1.RATES.V4.F3B: five fields, of which the last is optional (4.3.16). */
import { HARDWARE, SYSTEMS } from './codes';

/** The draft sets no limit. This one keeps a slip such as V4000000000 from exhausting memory. */
export const MAX_MEASUREMENT_COUNT = 10_000;

/** For the definitions of one segment, taken together. */
export const MAX_DEFINITIONS = 4000;
export const MAX_DEFINED_VALUES = 200_000;

export type MeasurementType = 'I' | 'B' | 'F' | 'C';

interface Mnemonic {
  /** How many values follow the time in each record. */
  count: number;
  /** One for each value, where the mnemonic gives types. */
  types: MeasurementType[] | undefined;
}

/** Offsets count characters from the start of the mnemonic. */
interface Part {
  text: string;
  start: number;
  end: number;
}

interface MnemonicField extends Part {
  name: string;
  meaning: string;
}

interface MnemonicFault {
  start: number;
  end: number;
  /** One sentence: what is wrong and what would be right. */
  message: string;
}

type ParsedMnemonic =
  { mnemonic: Mnemonic; fault?: undefined } | { mnemonic?: undefined; fault: MnemonicFault };

interface TypeRun {
  type: MeasurementType;
  length: number;
}

interface FieldForm {
  name: string;
  regex: RegExp;
  /** Completes "must be ...". */
  expected: string;
  /** Of a text that matches. */
  meaning(text: string): string;
}

const TYPE_NAMES: Readonly<Record<MeasurementType, readonly [one: string, many: string]>> = {
  I: ['integer', 'integers'],
  B: ['flag (0 or 1)', 'flags (0 or 1)'],
  F: ['real number', 'real numbers'],
  C: ['text', 'texts'],
};

const FORMS: readonly FieldForm[] = [
  {
    name: 'system',
    // The draft leaves the form of the code open, but it must be able to stand in a KVN keyword.
    regex: /^[\w-]+$/,
    expected: 'a code such as ACS',
    meaning: (text) =>
      Object.hasOwn(SYSTEMS, text) ? SYSTEMS[text] : 'A system that the partners have agreed on',
  },
  {
    name: 'hardware type',
    regex: /^[A-Z]{3}\d+$/,
    expected: 'three capital letters and a unit number, such as IRU1',
    meaning: (text) =>
      `${HARDWARE[text.slice(0, 3)] ?? 'Hardware that the partners have agreed on'}, number ${text.slice(3)}`,
  },
  {
    name: 'data group',
    regex: /^[A-Za-z][A-Za-z\d]*$/,
    expected: 'letters and digits that start with a letter, such as RATES',
    meaning: () => "The partners' name for this set of values from the hardware",
  },
  {
    name: 'measurement count',
    regex: /^V0*[1-9]\d*$/,
    expected: 'V and a number of values from 1 up, such as V4',
    meaning: (text) => `${counted(Number(text.slice(1)), ['value', 'values'])} after the time in each record`,
  },
  {
    name: 'measurement type',
    regex: /^(?:[IBFC](?:0*[1-9]\d*)?)+$/,
    expected: 'the letters I, B, F or C, each with an optional number of repeats, such as F3B',
    meaning: (text) =>
      typeRuns(text)
        .map(({ type, length }) => counted(length, TYPE_NAMES[type]))
        .join(', then '),
  },
];

/** Gives the first fault only, since one slip tends to upset the fields after it. */
export function parseMnemonic(text: string): ParsedMnemonic {
  const parts = split(text);
  if (parts.length < 4 || parts.length > 5) {
    const message = `A mnemonic must have four or five fields with dots between them, as ACS.IRU1.RATES.V4.F3B has, not ${parts.length}.`;
    return refuse({ start: 0, end: text.length }, message);
  }
  for (const [at, part] of parts.entries()) {
    const { name, regex, expected } = FORMS[at];
    if (regex.test(part.text)) continue;
    return part.text
      ? refuse(part, `The mnemonic's ${name} must be ${expected}, not "${part.text}".`)
      : refuse({ start: 0, end: text.length }, `The mnemonic's ${name} is empty; it must be ${expected}.`);
  }
  return parseValues(parts[3], parts.at(4));
}

/** The index of the first of a segment's definitions that is past a limit, or -1. */
export function firstPastLimit(definitions: readonly string[]): number {
  let values = 0;
  return definitions.findIndex(
    (text, at) =>
      at >= MAX_DEFINITIONS || (values += parseMnemonic(text).mnemonic?.count ?? 0) > MAX_DEFINED_VALUES,
  );
}

function parseValues(countPart: Part, typePart: Part | undefined): ParsedMnemonic {
  const count = Number(countPart.text.slice(1));
  if (count > MAX_MEASUREMENT_COUNT) {
    return refuse(
      countPart,
      `${countPart.text} announces more values than can be read; a record may have at most ${MAX_MEASUREMENT_COUNT}.`,
    );
  }
  if (!typePart) return { mnemonic: { count, types: undefined } };
  const runs = typeRuns(typePart.text);
  const typed = runs.reduce((sum, { length }) => sum + length, 0);
  if (typed !== count) {
    const message = `${countPart.text} announces ${counted(count, ['value', 'values'])} but ${typePart.text} gives types for ${typed}; the two must agree.`;
    return refuse({ start: countPart.start, end: typePart.end }, message);
  }
  const types = runs.flatMap(({ type, length }) => Array<MeasurementType>(length).fill(type));
  return { mnemonic: { count, types } };
}

/** For hover: each field that is there, with its meaning, or with what it must be when it is malformed. */
export function explainMnemonic(text: string): MnemonicField[] {
  return split(text)
    .slice(0, FORMS.length)
    .map((part, at) => {
      const { name, regex, expected, meaning } = FORMS[at];
      return { name, ...part, meaning: regex.test(part.text) ? meaning(part.text) : `Must be ${expected}` };
    });
}

function split(mnemonic: string): Part[] {
  let end = -1;
  return mnemonic.split('.').map((text) => {
    const start = end + 1;
    end = start + text.length;
    return { text, start, end };
  });
}

function typeRuns(text: string): TypeRun[] {
  return Array.from(text.matchAll(/([IBFC])(\d*)/g), ([, type, repeats]) => ({
    type: type as MeasurementType,
    length: repeats ? Number(repeats) : 1,
  }));
}

function counted(count: number, [one, many]: readonly [string, string]): string {
  return `${count} ${count === 1 ? one : many}`;
}

function refuse({ start, end }: Pick<Part, 'start' | 'end'>, message: string): ParsedMnemonic {
  return { fault: { start, end, message } };
}
