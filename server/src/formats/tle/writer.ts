/** Writes OMMs as two-line element sets. The derivatives are copied unscaled, as the catalogues do. */
import type { Span } from '../../reading/events';
import { listed } from '../../rules/wording';
import { TLE_THEORIES } from '../../standards/odm/theories';
import { shortened } from '../../values/text';
import {
  COMMENT_KEY,
  UNKNOWN,
  VERSION_KEY,
  type ElementSet,
  type SetWriter,
} from '../element-sets/element-set';
import { oneLine } from '../kvn/writer';
import { SHOWN_LENGTH } from '../limits';
import type { Note, Notes, Remarks } from '../notes';
import type { Output } from '../output';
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
  return oneLine(values.get('OBJECT_NAME')?.text ?? '') || UNKNOWN;
}

function describeChange(name: string, from: string, { text, change }: Written, { codec }: TleField): string {
  if (change === 'leftOut') return `In a TLE, ${name} must be ${codec.holds}, so ${from} is left out.`;
  const verb = change === 'rounded' ? 'round' : 'bring into one turn';
  return `The TLE's columns ${verb} ${name} from ${from} to ${codec.read(text.trim())}.`;
}

/** A field of one set. */
interface Cell {
  field: TleField;
  name: string;
  at: Span;
  /** The OMM's value, or else what stands in for it. */
  text: string | undefined;
  isSupplied: boolean;
  /** Undefined if there is no text, or the columns cannot hold it. */
  written: Written | undefined;
}

function cellOf(set: ElementSet, field: TleField): Cell {
  const isXp = theoryOf(set) === 'SGP4-XP';
  const name = nameOf(field, isXp);
  const value = set.values.get(name);
  const text = value?.text || (isXp && name === 'EPHEMERIS_TYPE' ? XP_TYPE : field.fallback);
  const written = text === undefined ? undefined : field.codec.write(text);
  return { field, name, at: value ?? set, text, isSupplied: !value?.text, written };
}

function note({ start, end }: Span, message: string): Note {
  return { start, end, message };
}

/** Why the elements would mean something else in a TLE. */
function misreadingOf(set: ElementSet): Note | undefined {
  for (const [name, allowed] of Object.entries(IMPLIED)) {
    const value = set.values.get(name);
    if (value && allowed.includes(value.text.toUpperCase())) continue;
    const given = value?.text ? `, not ${shortened(value.text, SHOWN_LENGTH)}` : '';
    return note(value ?? set, `For a TLE, ${name} must be ${listed(allowed, 'or')}${given}.`);
  }
  const [theory, type] = [theoryOf(set), set.values.get('EPHEMERIS_TYPE')];
  if (!type?.text || (Number(type.text) === Number(XP_TYPE)) === (theory === 'SGP4-XP')) return undefined;
  return note(
    type,
    `A TLE tells SGP4-XP by EPHEMERIS_TYPE = ${XP_TYPE}, so ${theory} with ${shortened(type.text, SHOWN_LENGTH)} would be misread.`,
  );
}

function whyUnwritten({ field, name, at, text }: Cell): Note {
  return note(
    at,
    text === undefined
      ? `A TLE needs ${name}, which this OMM lacks.`
      : `For a TLE, ${name} must be ${field.codec.holds}, not ${shortened(text, SHOWN_LENGTH)}.`,
  );
}

function noteChange({ field, name, at, text, isSupplied, written }: Cell, notices: Notes): void {
  if (!text || !written) return;
  if (written.change)
    notices.add(name, at, describeChange(name, shortened(text, SHOWN_LENGTH), written, field));
  else if (isSupplied) notices.addOnce(`no ${name}`, at, `Supplied for the TLE: ${name} = ${text}.`);
}

function noteLeftOut(set: ElementSet, cells: readonly Cell[], notices: Notes): void {
  const placed = cells.map(({ name }) => name);
  const said = new Set<string>();
  for (const [name, value] of set.values) {
    if (placed.includes(name) || name in IMPLIED || name === VERSION_KEY || name === 'OBJECT_NAME') continue;
    const { group, keyword, text } = value;
    const block = keyword && group && DROPPED_BLOCKS.includes(group.id) ? `the ${group.title}` : undefined;
    const what = name === COMMENT_KEY ? 'comments' : (block ?? name);
    const wasSupplied = value.start === value.end;
    if (text === '' || wasSupplied || said.has(what)) continue;
    said.add(what);
    const kind = keyword || name === COMMENT_KEY ? what : 'unknown';
    notices.addOnce(kind, value, `Left out, since a TLE has no place for it: ${what}.`);
  }
}

export class TleWriter implements SetWriter {
  private readonly lines = tleLines();
  /** Both lines have the catalogue number. */
  private readonly fields = [...new Set(this.lines.flat())];
  /** Either every set has a line for its name or none has, as readers of catalogues expect. */
  private hasNames = false;

  survey(set: ElementSet, { notices }: Remarks, onUnfit: (reason: Note) => void): void {
    const misreading = misreadingOf(set);
    if (misreading) return onUnfit(misreading);
    const cells = this.fields.map((field) => cellOf(set, field));
    const unwritten = cells.filter(({ written }) => !written);
    if (unwritten.length > 0) return unwritten.map(whyUnwritten).forEach(onUnfit);
    this.hasNames ||= objectName(set) !== UNKNOWN;
    if (theoryOf(set) === 'SGP') {
      const at = set.values.get('MEAN_ELEMENT_THEORY')!;
      notices.addOnce('theory', at, 'A TLE does not name its theory, and most readers assume SGP4, not SGP.');
    }
    for (const cell of cells) noteChange(cell, notices);
    noteLeftOut(set, cells, notices);
  }

  write(set: ElementSet, output: Output): void {
    const name = objectName(set);
    // A "0 " keeps such a name from being taken for another kind of line.
    if (this.hasNames) output.text(`${/^(?:[012]\s|#|```|(?:\D*\d){30})/.test(name) ? '0 ' : ''}${name}\n`);
    this.lines.forEach((fields, at) => {
      let line = String(at + 1);
      for (const field of fields)
        line += cellOf(set, field).written!.text.padStart(field.columns[1] - line.length);
      output.text(`${line}${checksum(line)}\n`);
    });
  }
}
