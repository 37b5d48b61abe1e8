/** Writes OMMs as two-line element sets. The derivatives are copied unscaled, as the catalogues do. */
import type { Output } from '../../message/output';
import { listed } from '../../rules/wording';
import { TLE_THEORIES } from '../../standards/odm/theories';
import { COMMENT_KEY, UNKNOWN, VERSION_KEY, type ElementSet, type SetWriter } from '../elements/element-set';
import { Remarks } from '../notes';
import type { Written } from './codecs';
import { checksum, nameOf, tleLines, XP_TYPE, type TleField } from './layout';

/** What every TLE implies (CCSDS 502.0-B-3, 4.2.4.6). */
const IMPLIED: Readonly<Record<string, readonly string[]>> = {
  MEAN_ELEMENT_THEORY: TLE_THEORIES,
  CENTER_NAME: ['EARTH'],
  REF_FRAME: ['TEME'],
  TIME_SYSTEM: ['UTC'],
};

/** Of these, nothing at all has a place. */
const DROPPED_BLOCKS = ['header', 'spacecraftParameters', 'covarianceMatrix', 'userDefinedParameters'];

function theoryOf({ values }: ElementSet): string | undefined {
  return values.get('MEAN_ELEMENT_THEORY')?.text.toUpperCase();
}

function objectName({ values }: ElementSet): string {
  return values.get('OBJECT_NAME')?.text.replace(/\s*[\r\n]\s*/g, ' ') || UNKNOWN;
}

function describeChange(name: string, from: string, { text, change }: Written, { codec }: TleField): string {
  if (change === 'leftOut') return `In a TLE, ${name} must be ${codec.holds}, so ${from} is left out.`;
  const verb = change === 'rounded' ? 'round' : 'bring into one turn';
  return `The TLE's columns ${verb} ${name} from ${from} to ${codec.read(text.trim())}.`;
}

export class TleWriter implements SetWriter {
  private readonly fields = tleLines();
  /** Either every set has a line for its name or none has, as readers of catalogues expect. */
  private hasNames = false;
  private readonly unheard = new Remarks();

  survey(set: ElementSet, remarks: Remarks): void {
    this.hasNames ||= objectName(set) !== UNKNOWN;
    if (!this.isTle(set, remarks)) return;
    this.lines(set, remarks);
    this.noteLeftOut(set, remarks);
  }

  write(set: ElementSet, output: Output): void {
    const name = objectName(set);
    // A "0 " keeps such a name from being taken for another kind of line.
    if (this.hasNames) output.text(`${/^(?:[012]\s|#)/.test(name) ? '0 ' : ''}${name}\n`);
    output.text(this.lines(set, this.unheard));
  }

  private isTle(set: ElementSet, { losses, notices }: Remarks): boolean {
    for (const [name, allowed] of Object.entries(IMPLIED)) {
      const value = set.values.get(name);
      if (value && allowed.includes(value.text.toUpperCase())) continue;
      const given = value?.text ? `, not ${value.text}` : '';
      losses.add(name, value ?? set, `For a TLE, ${name} must be ${listed(allowed, 'or')}${given}.`);
      return false;
    }
    const [theory, type] = [theoryOf(set), set.values.get('EPHEMERIS_TYPE')];
    if (type?.text && (Number(type.text) === Number(XP_TYPE)) !== (theory === 'SGP4-XP')) {
      const message = `A TLE tells SGP4-XP by EPHEMERIS_TYPE = ${XP_TYPE}, so ${theory} with ${type.text} would be misread.`;
      losses.add('type', type, message);
      return false;
    }
    if (theory === 'SGP') {
      const at = set.values.get('MEAN_ELEMENT_THEORY')!;
      notices.addOnce('theory', at, 'A TLE does not name its theory, and most readers assume SGP4, not SGP.');
    }
    return true;
  }

  private lines(set: ElementSet, remarks: Remarks): string {
    const number = this.columnsOf(set, this.fields[0][0], remarks);
    const lines = this.fields.map(([, ...fields], at) => {
      let line = `${at + 1} ${number}`;
      for (const field of fields)
        line += this.columnsOf(set, field, remarks).padStart(field.columns[1] - line.length);
      return `${line}${checksum(line)}\n`;
    });
    return lines.join('');
  }

  private columnsOf(set: ElementSet, field: TleField, { notices, losses }: Remarks): string {
    const isXp = theoryOf(set) === 'SGP4-XP';
    const name = nameOf(field, isXp);
    const value = set.values.get(name);
    const text = value?.text || (isXp && name === 'EPHEMERIS_TYPE' ? XP_TYPE : field.fallback);
    const at = value ?? set;
    const written = text === undefined ? undefined : field.codec.write(text);
    if (text === undefined) losses.add(name, at, `A TLE needs ${name}, which this OMM lacks.`);
    else if (!written) losses.add(name, at, `For a TLE, ${name} must be ${field.codec.holds}, not ${text}.`);
    else if (written.change) notices.add(name, at, describeChange(name, text, written, field));
    else if (text && !value?.text)
      notices.addOnce(`no ${name}`, at, `Supplied for the TLE: ${name} = ${text}.`);
    return written?.text ?? '';
  }

  private noteLeftOut(set: ElementSet, { notices }: Remarks): void {
    const isXp = theoryOf(set) === 'SGP4-XP';
    const placed = this.fields.flat().map((field) => nameOf(field, isXp));
    const said = new Set<string>();
    for (const [name, value] of set.values) {
      if (placed.includes(name) || name in IMPLIED || name === VERSION_KEY || name === 'OBJECT_NAME')
        continue;
      const { group, keyword, text } = value;
      const block = keyword && group && DROPPED_BLOCKS.includes(group.id) ? `the ${group.title}` : undefined;
      const what = name === COMMENT_KEY ? 'comments' : (block ?? name);
      if (text === '' || said.has(what)) continue;
      said.add(what);
      const kind = keyword || name === COMMENT_KEY ? what : 'unknown';
      notices.addOnce(kind, value, `Left out, since a TLE has no place for it: ${what}.`);
    }
  }
}
