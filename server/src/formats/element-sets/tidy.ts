/** A value as a spreadsheet, a database or a script writes it, in the standard's spelling. Each change is told. */
import type { Keyword } from '../../standards/table';
import { codePoint } from '../../values/bytes';
import { asInteger } from '../../values/decimal';
import { isInteger, significantDigits } from '../../values/number';
import { shortened } from '../../values/text';
import { parseTime } from '../../values/time';
import { diagnoseTime } from '../../values/time-repair';
import { meansNoUnit, relateUnits } from '../../values/units';
import { readingsOf } from '../decimal-mark';
import { MAX_VALUE_LENGTH, SHOWN_LENGTH } from '../limits';
import type { Notes } from '../notes';
import { addFault, COMMENT_KEY, VERSION_KEY, type ElementSet, type Value } from './element-set';

export const LINE_BREAK = /\r\n?|\n/;
const BLANKS = /[^\S \r\n\ufeff]/g;
const INVISIBLES = /[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g;
// eslint-disable-next-line no-control-regex
const CONTROL = /[\0-\x08\x0e-\x1f\x7f-\x9f\ufffe\uffff]|\p{Surrogate}/u;
/** A spreadsheet drops the seconds when it saves a time, and a satellite goes far in a minute. */
const WITH_SECONDS = /\d:\d\d?:\d/;
/** What a table says of a column of times, other than their time system. */
const TIME_FORMAT = /iso|yy|^(?:date|time|datetime|timestamp)$/i;

const CHARACTER_NAMES: Readonly<Partial<Record<string, string>>> = {
  '\t': 'tab',
  '\u00a0': 'non-breaking space',
  '\u200b': 'zero-width space',
};

function nameOf(character: string): string {
  return CHARACTER_NAMES[character] ?? `character ${codePoint(character)}`;
}

/** A spreadsheet shortens 799500123 to 8E+08, so zeros that an exponent stands for are not taken on trust. */
function wholeNumber(text: string): string {
  const digits = isInteger(text) ? undefined : asInteger(text);
  return digits !== undefined && significantDigits(digits) <= significantDigits(text) ? digits : text;
}

/** A spreadsheet takes 3.0 for a number, and saves it as 3. */
export function versionIn(text: string): string {
  return text.replace(/^(\d)(?:,0)?$/, '$1.0');
}

/** What has no certain reading is left as it is, for the rules to name. */
export class Tidier {
  constructor(
    private readonly set: ElementSet,
    private readonly notices: Notes,
  ) {}

  /** With its unit, where that is not the keyword's own. */
  textOf(name: string, value: Value, keyword: Keyword | undefined): string {
    if ((name === COMMENT_KEY ? value.text.length : value.end - value.start) > MAX_VALUE_LENGTH) {
      addFault(this.set, value, `The value of ${name} is longer than 256 KiB, which is the limit.`);
      return '';
    }
    const text = /^[ -~]*$/.test(value.text) ? value.text : this.printable(name, value);
    if (name === VERSION_KEY) return this.told(name, value, text, versionIn(text), 'version');
    if (keyword?.type === 'time') return this.time(name, value, text.trim());
    if (keyword?.type === 'number' || keyword?.type === 'integer')
      return this.number(keyword, value, text.trim());
    return text;
  }

  /** KVN holds one line of visible characters. */
  private printable(name: string, value: Value): string {
    const { set, notices } = this;
    const { text } = value;
    const [control, blank, invisible] = [CONTROL, BLANKS, INVISIBLES].map(
      (pattern) => text.match(pattern)?.[0],
    );
    if (control)
      addFault(
        set,
        value,
        `${name} has the control character ${codePoint(control)}, which no message can hold.`,
      );
    if (blank) notices.add('blank', value, `The ${nameOf(blank)} in ${name} becomes a blank.`);
    if (invisible) notices.add('invisible', value, `The ${nameOf(invisible)} in ${name} is left out.`);
    const visible = text.replace(BLANKS, ' ').replace(INVISIBLES, '');
    if (name === COMMENT_KEY || !LINE_BREAK.test(text)) return visible;
    notices.add('lines', value, `The lines of ${name} are joined.`);
    return visible.split(LINE_BREAK).join(' ');
  }

  private number({ name, type, unit: own }: Keyword, value: Value, text: string): string {
    const [reading = text, other] = readingsOf(text, this.set.decimalMark, type === 'integer');
    if (other !== undefined) {
      const message = `${name} is ${text}, which may be ${reading} or ${other}; save it with no thousands separator, and with one decimal mark throughout.`;
      addFault(this.set, value, message);
    }
    const number = type === 'integer' ? wholeNumber(reading) : reading;
    if (other === undefined) this.told(name, value, text, number, type);
    const { unit } = value;
    const isOwn = unit === undefined || meansNoUnit(unit) || relateUnits(unit, own ?? '1').kind === 'same';
    return isOwn ? number : `${number} [${unit.replace(/\s+/g, ' ')}]`;
  }

  private time(name: string, value: Value, text: string): string {
    const stated = name === 'CREATION_DATE' ? undefined : this.set.values.get('TIME_SYSTEM')?.text;
    const system = shortened(stated?.trim().toUpperCase() ?? 'UTC', SHOWN_LENGTH);
    const { unit = system } = value;
    if (unit.toUpperCase() !== system && !TIME_FORMAT.test(unit)) {
      const message = `The column of ${name} is marked "${shortened(unit, SHOWN_LENGTH)}", but its time system is ${system}.`;
      addFault(this.set, value, message);
    }
    const slip = parseTime(text) || !WITH_SECONDS.test(text) ? undefined : diagnoseTime(text);
    const isCertain = slip?.kind === 'misformatted' && slip.certain && (!slip.fromUtc || system === 'UTC');
    return isCertain ? this.told(name, value, text, slip.reading, 'time') : text;
  }

  private told(name: string, value: Value, text: string, reading: string, kind: string): string {
    if (reading !== text)
      this.notices.addOnce(`respelled ${kind}`, value, `${name} is read as ${reading}, from "${text}".`);
    return reading;
  }
}
