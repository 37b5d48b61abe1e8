/** What the header of an SP3 file says of its frame, its time system and its epochs. */
import type { PlacedText } from '../../model/build';
import type { Span } from '../../reading/events';
import { quoted } from '../../rules/wording';
import { WANTED_FRAME, WANTED_TIME_SYSTEM, type Importer } from '../imported/importer';
import type { LineCursor } from '../imported/line-cursor';

/** GLO is not here, since producers mean either UTC or Moscow time by it. */
const TIME_SYSTEMS = new Map([
  ['GPS', 'GPS'],
  ['GAL', 'GALILEO'],
  ['BDT', 'BEIDOU'],
  ['IRN', 'NAVIC'],
  ['TAI', 'TAI'],
  ['UTC', 'UTC'],
]);

function fieldAt(line: LineCursor, from: number, to: number): PlacedText {
  const [start, end] = [from, to].map((column) => Math.min(line.start + column, line.end));
  return { start, end, text: line.slice(from, to).trim() };
}

/** The frames of the IGS and of laser ranging are realisations of the ITRF of their year. */
function frameNamed(written: string): string | undefined {
  const name = written.toUpperCase();
  if (name === 'WGS84' || name === 'ITRF') return name;
  const year = /^(?:ITR|IG[SBC]|SLR)(8[89]|9[0-467]|0[058]|14|20)$/.exec(name)?.[1];
  if (year === undefined) return undefined;
  return year === '93' || year === '97' ? `ITRF-${year}` : `ITRF${Number(year) > 80 ? 19 : 20}${year}`;
}

export class Sp3Header {
  readonly place: Span;
  readonly hasVelocities: boolean;
  readonly epochCount: PlacedText;
  readonly agency: PlacedText;
  readonly comments: PlacedText[] = [];
  private readonly version: string;
  private readonly coordinates: PlacedText;
  private timeField: PlacedText | undefined;

  constructor(
    private readonly importer: Importer,
    first: LineCursor,
  ) {
    this.place = first.place;
    this.version = first.slice(1, 2);
    this.hasVelocities = first.slice(2, 3) === 'V';
    this.epochCount = fieldAt(first, 32, 39);
    this.coordinates = fieldAt(first, 46, 51);
    this.agency = fieldAt(first, 56, 60);
    const orbitType = first.slice(52, 55).trim();
    importer.addComment(
      this.comments,
      first,
      `From SP3-${this.version}: coordinate system ${this.coordinates.text}, orbit type ${orbitType}`,
    );
  }

  /** False if the line is none of a header's. */
  take(line: LineCursor): boolean {
    const { text } = line;
    if (text.startsWith('%c')) this.timeField ??= fieldAt(line, 9, 12);
    const comment = /^%?\/\*([^]*)$/.exec(text)?.[1].trim();
    // A row of Cs only fills an unused line.
    if (comment && !/^C+$/.test(comment)) this.importer.addComment(this.comments, line, comment);
    return /^(?:##|\+|%|\/\*)/.test(text);
  }

  /** Undefined where only the user can say. Versions a and b have only GPS time. */
  get timeSystem(): string | undefined {
    return TIME_SYSTEMS.get(this.timeField?.text ?? '') ?? (this.version < 'c' ? 'GPS' : undefined);
  }

  metadata(): Record<string, PlacedText | undefined> {
    const { importer, coordinates, timeField = { ...this.place, text: '' }, timeSystem } = this;
    const frame = frameNamed(coordinates.text);
    if (!frame) {
      const description = `The frame that the file calls ${quoted(coordinates.text)}.`;
      importer.ask({ ...WANTED_FRAME, description }, coordinates);
    }
    if (!timeSystem) {
      const description = `The time system that the file calls ${quoted(timeField.text)}.`;
      importer.ask({ ...WANTED_TIME_SYSTEM, description }, timeField);
    }
    return {
      CENTER_NAME: { ...this.place, text: 'EARTH' },
      REF_FRAME: frame === undefined ? undefined : { ...coordinates, text: frame },
      TIME_SYSTEM: timeSystem === undefined ? undefined : { ...timeField, text: timeSystem },
    };
  }
}
