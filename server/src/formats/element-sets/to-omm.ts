/** Makes an element set an OMM, supplying what TLE, JSON and CSV leave unsaid. */
import { commentOf, fieldOf, type PlacedText } from '../../model/build';
import { blockFromKeywords, keywordNamed } from '../../model/from-keywords';
import type { BlockNode, Message } from '../../model/message';
import type { Field } from '../../reading/events';
import { planFor } from '../../reading/plan';
import { isSameVersion, versionKeyword } from '../../reading/version';
import { nearestTable } from '../../standards/catalog';
import { TLE_THEORIES } from '../../standards/odm/theories';
import type { Keyword } from '../../standards/table';
import { shortened } from '../../values/text';
import { kvnDialect } from '../kvn/dialect';
import { MAX_KEY_LENGTH, SHOWN_LENGTH } from '../limits';
import type { Remarks } from '../notes';
import { addFault, addValue, COMMENT_KEY, UNKNOWN, VERSION_KEY, type ElementSet } from './element-set';
import { asKeyword, LATEST_VERSION, ommKeywords } from './keywords';
import { LINE_BREAK, Tidier, versionIn } from './tidy';

const USER_DEFINED = 'USER_DEFINED_';
/** Each key that is renamed is named once, up to this many. */
const MAX_TOLD_KEYS = 200;

export interface Supplies {
  creationDate: string;
  /** The final format has no header, so that nothing need be said of it. */
  isHeaderDropped: boolean;
}

type Keywords = ReadonlyMap<string, Keyword>;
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
  const isTle = TLE_THEORIES.includes(theory.trim().toUpperCase());
  return [['OBJECT_NAME', UNKNOWN], ['OBJECT_ID', UNKNOWN], ...(isTle ? conventions : [])];
}

function isListed(name: string, keywords: Keywords): boolean {
  return keywords.has(name) || name === VERSION_KEY || name === COMMENT_KEY;
}

function ommOf(values: ReadonlyMap<string, PlacedText>, set: ElementSet): Message {
  const version = values.get(VERSION_KEY)!;
  const plan = planFor(nearestTable('OMM', version.text), 'kvn');
  const { table, root } = plan;
  const fields: Field[] = [];
  for (const [name, { start, end, text }] of values) {
    if (name === VERSION_KEY || name === COMMENT_KEY) continue;
    const field = fieldOf(keywordNamed(root, name), name, { start, end, text: text.trim() });
    if (field.keyword) kvnDialect.resolve(field, field.keyword);
    fields.push(field);
  }
  const comment = values.get(COMMENT_KEY);
  const comments = comment?.text.split(LINE_BREAK).map((line) => commentOf(line.trimEnd(), comment)) ?? [];
  const block = blockFromKeywords(plan, root, fields, set);
  const header = block.contents[0] as BlockNode;
  return {
    table,
    encoding: 'kvn',
    version: fieldOf((plan.versionKeyword ??= versionKeyword(table)), VERSION_KEY, version),
    versionKnown: isSameVersion(version.text, table),
    root: {
      ...block,
      contents: block.contents.with(0, { ...header, contents: [...comments, ...header.contents] }),
    },
  };
}

export class OmmBuilder {
  private readonly toldKeys = new Set<string>();

  constructor(
    private readonly supplies: Supplies,
    private readonly remarks: Remarks,
  ) {}

  build(set: ElementSet): Message | undefined {
    const values = this.valuesOf(set);
    return values && ommOf(values, set);
  }

  /** By keyword. Undefined for a set that has faults; those that are found here are added to it. */
  valuesOf(given: ElementSet): Map<string, PlacedText> | undefined {
    if (given.faults.length > 0) return undefined;
    const keywords = ommKeywords(versionIn(given.values.get(VERSION_KEY)?.text ?? LATEST_VERSION));
    const set = this.withKeywords(given, keywords);
    const tidier = new Tidier(set, this.remarks.notices);
    for (const [name, value] of set.values) {
      const text = tidier.textOf(name, value, keywords.get(name));
      if (text !== value.text) set.values.set(name, { ...value, text });
    }
    if (given.faults.length > 0) return undefined;
    const header: Defaults = [
      [VERSION_KEY, LATEST_VERSION],
      ['CREATION_DATE', this.supplies.creationDate],
      ['ORIGINATOR', UNKNOWN],
    ];
    const supplied = new Map([
      ...this.lacking(set, header, this.supplies.isHeaderDropped ? undefined : 'header'),
      ...this.lacking(set, metadataDefaults(set), 'metadata'),
    ]);
    // A supplied value takes no room in the source. The version stands for the whole set.
    for (const [name, text] of supplied)
      set.values.set(name, { start: given.start, end: name === VERSION_KEY ? given.end : given.start, text });
    return set.values;
  }

  /** A key that is no keyword becomes a user-defined parameter, as in Space-Track's own OMMs. */
  private withKeywords(given: ElementSet, keywords: Keywords): ElementSet {
    const set: ElementSet = { ...given, values: new Map() };
    const foreign: string[] = [];
    for (const [key, value] of given.values) {
      if (key.length > MAX_KEY_LENGTH) {
        const message = `The key "${shortened(key, SHOWN_LENGTH)}" is longer than ${MAX_KEY_LENGTH} characters, which is the limit.`;
        addFault(set, value.key ?? value, message);
        continue;
      }
      if (!/[a-z\d]/i.test(key)) {
        addFault(set, value.key ?? value, 'A key must have a name, with a Latin letter or a digit in it.');
        continue;
      }
      const plain = isListed(key, keywords) ? key : asKeyword(key);
      const isKeyword = isListed(plain, keywords) || plain.startsWith(USER_DEFINED);
      const name = isKeyword ? plain : USER_DEFINED + plain;
      addValue(set, name, value);
      if (name === key || this.toldKeys.has(key) || this.toldKeys.size >= MAX_TOLD_KEYS) continue;
      this.toldKeys.add(key);
      if (isKeyword) this.remarks.notices.add('spelling', value.key ?? value, `${key} is read as ${name}.`);
      else foreign.push(key);
    }
    if (foreign.length > 0) {
      const message = `A key that is no keyword of an OMM becomes a USER_DEFINED parameter: ${foreign.join(', ')}.`;
      const first = given.values.get(foreign[0])!;
      this.remarks.notices.add('keys', first.key ?? first, message);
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
}
