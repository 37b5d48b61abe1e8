/** Spells an element set as an OMM in KVN, supplying what TLE, JSON and CSV leave unsaid. */
import type { Span } from '../../message/model';
import { nearestTable } from '../../standards/catalog';
import { TLE_THEORIES } from '../../standards/odm/theories';
import type { Table } from '../../standards/table';
import type { Remarks } from '../notes';
import { addValue, COMMENT_KEY, keywordsOf, newSet, UNKNOWN, VERSION_KEY } from './element-set';
import type { ElementSet, Value } from './element-set';

const LATEST_VERSION = '3.0';
const USER_DEFINED = 'USER_DEFINED_';
/** Each key that is renamed is named once, up to this many. */
const MAX_TOLD_KEYS = 200;
const LINE_BREAK = /\r\n?|\n/;

export interface Line {
  text: string;
  /** Undefined for a line that was supplied, except the first, which stands for the whole set. */
  origin: Span | undefined;
}

export interface Supplies {
  creationDate: string;
  /** The final format has no header, so that nothing need be said of it. */
  isHeaderDropped: boolean;
}

type Defaults = (readonly [name: string, text: string])[];

/** CCSDS 502.0-B-3, 4.2.4.6. Nothing can be assumed of another theory's frame. */
function metadataDefaults({ values }: ElementSet): Defaults {
  const theory = values.get('MEAN_ELEMENT_THEORY')?.text ?? (values.has('BTERM') ? 'SGP4-XP' : 'SGP4');
  const conventions: Defaults = [
    ['CENTER_NAME', 'EARTH'],
    ['REF_FRAME', 'TEME'],
    ['TIME_SYSTEM', 'UTC'],
    ['MEAN_ELEMENT_THEORY', theory],
  ];
  const isTle = TLE_THEORIES.includes(theory.toUpperCase());
  return [['OBJECT_NAME', UNKNOWN], ['OBJECT_ID', UNKNOWN], ...(isTle ? conventions : [])];
}

export class OmmSpeller {
  private readonly names = new Map<Table, Set<string>>();
  private readonly toldKeys = new Set<string>();

  constructor(
    private readonly supplies: Supplies,
    private readonly remarks: Remarks,
  ) {}

  lines(given: ElementSet): Line[] {
    const names = this.namesIn(given.values.get(VERSION_KEY)?.text ?? LATEST_VERSION);
    const set = this.withKeywords(given, names);
    const header: Defaults = [
      [VERSION_KEY, LATEST_VERSION],
      ['CREATION_DATE', this.supplies.creationDate],
      ['ORIGINATOR', UNKNOWN],
    ];
    const supplied = new Map([
      ...this.lacking(set, header, this.supplies.isHeaderDropped ? undefined : 'header'),
      ...this.lacking(set, metadataDefaults(set), 'metadata'),
    ]);
    const lines: Line[] = [];
    for (const name of names) {
      const value = set.values.get(name);
      if (value) this.addLines(lines, name, value);
      else if (supplied.has(name))
        lines.push({
          text: `${name} = ${supplied.get(name)}`,
          origin: name === VERSION_KEY ? given : undefined,
        });
    }
    for (const [name, value] of set.values) if (!names.has(name)) this.addLines(lines, name, value);
    return lines;
  }

  private namesIn(version: string): Set<string> {
    const table = nearestTable('OMM', version);
    let names = this.names.get(table);
    if (!names) {
      const keywords = keywordsOf(table.root).filter(({ prefix }) => !prefix);
      names = new Set([VERSION_KEY, COMMENT_KEY, ...keywords.map(({ name }) => name)]);
      this.names.set(table, names);
    }
    return names;
  }

  /** A key that is no keyword becomes a user-defined parameter, as in Space-Track's own OMMs. */
  private withKeywords(given: ElementSet, names: ReadonlySet<string>): ElementSet {
    const set = newSet(given);
    const foreign: string[] = [];
    for (const [key, value] of given.values) {
      const plain = names.has(key) ? key : key.toUpperCase().replace(/\W+/g, '_');
      const isKeyword = names.has(plain) || plain.startsWith(USER_DEFINED);
      const name = isKeyword ? plain : USER_DEFINED + plain;
      addValue(set, name, value, this.remarks);
      if (name === key || this.toldKeys.has(key) || this.toldKeys.size >= MAX_TOLD_KEYS) continue;
      this.toldKeys.add(key);
      if (isKeyword) this.remarks.notices.add('spelling', value, `${key} is read as ${name}.`);
      else foreign.push(key);
    }
    if (foreign.length > 0) {
      const message = `A key that is no keyword of an OMM becomes a USER_DEFINED parameter: ${foreign.join(', ')}.`;
      this.remarks.notices.add('keys', given.values.get(foreign[0])!, message);
    }
    return set;
  }

  private lacking(set: ElementSet, defaults: Defaults, block: string | undefined): Defaults {
    const lacking = defaults.filter(([name]) => !set.values.has(name));
    if (block && lacking.length > 0) {
      const list = lacking.map(([name, text]) => `${name} = ${text}`).join(', ');
      this.remarks.notices.addOnce(list, set, `Supplied for the ${block}: ${list}.`);
    }
    return lacking;
  }

  private addLines(lines: Line[], name: string, origin: Value): void {
    if (name === COMMENT_KEY) {
      for (const comment of origin.text.split(LINE_BREAK)) lines.push({ text: `COMMENT ${comment}`, origin });
      return;
    }
    const hasBreak = LINE_BREAK.test(origin.text);
    if (hasBreak) this.remarks.notices.add('lines', origin, `The lines of ${name} are joined.`);
    const text = hasBreak ? origin.text.split(LINE_BREAK).join(' ') : origin.text;
    lines.push({ text: `${name} = ${text}`, origin });
  }
}
