/** Damages one token of a sound message, and tells what the safe fixes then make of it. */
import { readSource } from '../../server/src/formats/encodings/read';
import { shiftDecimal } from '../../server/src/values/decimal';
import { isNumber } from '../../server/src/values/number';
import { parseTime } from '../../server/src/values/time';
import { findings, fixed, rules, sourceOf } from './check';
import { entriesOf } from './values';

export interface Damage {
  kind: string;
  /** The keyword or column, as the sound message has it. */
  name: string;
  text: string;
  line: number;
}

/** Every keyword, and the values of the first records. The message must be ASCII. */
export function tokensOf(text: string) {
  const tokens = [];
  let [records, showsUnits] = [0, false];
  const listener = {
    beginMessage({ table, encoding }) {
      showsUnits = (encoding === 'kvn' ? table.syntax.units : table.syntax.xmlUnits) === 'required';
    },
    field(field) {
      if (field.keyword && field.text !== '') tokens.push({ ...field, needsUnit: showsUnits });
    },
    record(record) {
      for (let column = 0; records < 12 && column < record.count; column++) {
        const keyword = record.layout.columns[column];
        const inLine = record.records.form === 'line';
        const token = { name: keyword?.name, keyword, bare: true, inLine, text: record.text(column) };
        if (keyword) tokens.push({ ...token, valueSpan: record.span(column) });
      }
      records++;
    },
  };
  const { encoding } = readSource(sourceOf(text), { rules, listener });
  return tokens.map((token) => ({ ...token, encoding }));
}

function splice(text, { start, end }, replacement) {
  return text.slice(0, start) + replacement + text.slice(end);
}

/** One slip of the fingers. */
function mistyped(word: string, { below, pick }) {
  const at = below(word.length);
  const [head, here, tail] = [word.slice(0, at), word[at], word.slice(at + 1)];
  return pick([
    head + tail,
    head + here + here + tail,
    head + tail.slice(0, 1) + here + tail.slice(1),
    head + pick([...'0126DEORTZ_ ,.-:']) + tail,
    head + pick([...'016DE ,.-']) + here + tail,
  ]);
}

/** Another unit of the same quantity. */
export function otherLabel(unit: string): string | undefined {
  const changed = unit.replace(/^[a-zA-Z]+/, (symbol) => OTHER_SYMBOLS[symbol] ?? symbol);
  return changed === unit ? undefined : changed;
}

const OTHER_SYMBOLS = {
  km: 'm',
  m: 'km',
  s: 'ms',
  d: 'h',
  kg: 'g',
  deg: 'rad',
  Hz: 'MHz',
  K: 'degC',
  hPa: 'Pa',
};

/** With another label, or none, and the number as it is. */
export function relabelled(text: string, token, unit: string | undefined) {
  const { encoding, unitSpan, valueSpan } = token;
  const label = unit === undefined ? '' : encoding === 'kvn' ? `[${unit}]` : `units="${unit}"`;
  if (unitSpan) return splice(text, unitSpan, label);
  if (encoding === 'kvn') return splice(text, { start: valueSpan.end, end: valueSpan.end }, ` ${label}`);
  const start = text.lastIndexOf('<', valueSpan.start);
  const tag = text.slice(start, valueSpan.start).replace(/ units="[^"]*"/, '');
  return splice(text, { start, end: valueSpan.start }, tag.replace('>', ` ${label}>`));
}

const DAMAGES = {
  name(text, { bare, written, nameSpan, endNameSpan }, random) {
    if (bare) return undefined;
    const wrong = mistyped(written, random);
    return splice(endNameSpan ? splice(text, endNameSpan, wrong) : text, nameSpan, wrong);
  },
  value: (text, { valueSpan }, random) =>
    splice(text, valueSpan, mistyped(text.slice(valueSpan.start, valueSpan.end), random)),
  unit: (text, token, random) => token.unit && relabelled(text, token, mistyped(token.unit, random)),
  label(text, token) {
    const unit = token.keyword.unit && otherLabel(token.keyword.unit);
    return unit && !(token.inLine && token.encoding === 'xml') && relabelled(text, token, unit);
  },
  /** The number is in the other of metres and kilometres, and its unit is left out where it must be shown. */
  scale(text, token) {
    const [, kilo, power = '1'] = /^(k?)m(?:\*\*(\d))?(?:\/s|$)/.exec(token.unit ?? '') ?? [];
    if (kilo === undefined || !token.needsUnit || token.keyword.type !== 'number') return undefined;
    const number = shiftDecimal(token.text, (kilo ? 3 : -3) * Number(power));
    const without = relabelled(text, token, undefined);
    const shift = token.encoding === 'xml' ? without.length - text.length : 0;
    return splice(
      without,
      { start: token.valueSpan.start + shift, end: token.valueSpan.end + shift },
      number,
    );
  },
};

export const DAMAGE_KINDS = Object.keys(DAMAGES);

/** So many of each kind, where the message has tokens that suit it. */
export function* damagesOf(text: string, count: number, random): Generator<Damage> {
  const tokens = tokensOf(text);
  for (const kind of DAMAGE_KINDS) {
    for (let [made, tries] = [0, 0]; made < count && tries < 5 * count; tries++) {
      const token = random.pick(tokens);
      const damaged = DAMAGES[kind](text, token, random);
      if (!damaged || damaged === text) continue;
      made++;
      const line = text.slice(0, token.valueSpan.start).split('\n').length;
      yield { kind, name: token.name, text: damaged, line };
    }
  }
}

/** The same for two spellings of one number, time or word. */
function meaning(text: string) {
  const ofWord = (word) =>
    isNumber(word) ? Number(word) : JSON.stringify(parseTime(word) ?? word.toUpperCase());
  return text.replace(/ *, */g, ',').split(/[ _]+/).map(ofWord).join(' ');
}

function meaningsOf(text: string) {
  return entriesOf(text)
    .map(({ name, text }) => `${name} ${meaning(text)}`)
    .join('\n');
}

export type Outcome =
  /** The original values are back. */
  | 'restored'
  /** The line is as damaged, and a finding is on it. */
  | 'marked'
  /** The line is as damaged, and the findings are on other lines. */
  | 'marked elsewhere'
  /** The damage made another sound message. */
  | 'unnoticed'
  /** A fix gave other values than the original ones. */
  | 'changed'
  | 'changed but marked';

export function outcomeOf(sound: string, { text, line }: Damage): { outcome: Outcome; result: string } {
  const after = fixed(text);
  const [soundFindings, soundLines] = [findings(sound).map(({ message }) => message), sound.split('\n')];
  const left = findings(after).filter(({ message }) => !soundFindings.includes(message));
  const lines = after.split('\n');
  const isMarked = left.some((each) => each.line === line || !soundLines.includes(lines[each.line - 1]));
  const result = (lines.find((each) => !soundLines.includes(each)) ?? '').trim();
  if (meaningsOf(after) === meaningsOf(sound))
    return { outcome: left.length > 0 ? 'marked' : 'restored', result };
  if (after !== text) return { outcome: isMarked ? 'changed but marked' : 'changed', result };
  return { outcome: isMarked ? 'marked' : left.length > 0 ? 'marked elsewhere' : 'unnoticed', result };
}
