/** Reads messages with no table and no part of the engine, so that it can judge the engine's output. */
import { SaxesParser } from 'saxes';

export interface XmlNode {
  /** Without its prefix. */
  name: string;
  attributes: Record<string, string>;
  children: XmlNode[];
  text: string;
}

export interface Value {
  /** Empty for a value on a data line. */
  name: string;
  text: string;
  unit?: string;
}

export interface Content {
  values: Value[];
  comments: string[];
}

/** Throws unless the text is well-formed. */
export function parseXml(text: string): XmlNode {
  const open: XmlNode[] = [{ name: '', attributes: {}, children: [], text: '' }];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const node = { name: name.replace(/.*:/, ''), attributes, children: [], text: '' };
    open.at(-1)!.children.push(node);
    open.push(node);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', (text) => (open.at(-1)!.text += text));
  parser.on('cdata', (text) => (open.at(-1)!.text += text));
  parser.write(text).close();
  return open[0].children[0];
}

const TIMED_VALUES = /^\d{4}-\S+T\S+\s+\S/;
const DATA_LINES = /^(?:traj|cov|man|att)Line$/;
const EMPTY_BLOCK = /^[a-z]/;
/** The elements that the NHM and the 2011 CDM draft do not name after their keywords. */
const KVN_NAMES: Record<string, string | undefined> = {
  timetag: 'EPOCH',
  lastObAt: 'TIME_LASTOB',
  timeSince: 'TIME_LASTOB',
};

const words = (line: string): string[] =>
  (line.match(/'[^']*'|\S+/g) ?? []).map((word) => word.replace(/^'(.*)'$/, '$1'));
const bare = (line: string): Value[] => words(line).map((text) => ({ name: '', text }));

function readKvn(text: string): Content {
  const content: Content = { values: [], comments: [] };
  for (const line of text.split(/[\r\n]+/).map((each) => each.trim())) {
    const [, name, value] = /^([^\s=]+)\s*=\s*(.*)$/.exec(line) ?? [];
    if (/^COMMENT\b/.test(line)) content.comments.push(line.slice('COMMENT'.length).trim());
    else if (/^[A-Z]+_(?:START|STOP)$/.test(line)) continue;
    else if (name === undefined) content.values.push(...bare(line));
    else if (TIMED_VALUES.test(value) && !name.startsWith('USER_DEFINED')) {
      const [time, ...rest] = words(value);
      content.values.push({ name: 'EPOCH', text: time }, ...rest.map((text) => ({ name, text })));
    } else content.values.push({ name, ...withoutUnit(value) });
  }
  return content;
}

/** Brackets hold a unit when nothing but numbers stands before them. */
function withoutUnit(value: string): Omit<Value, 'name'> {
  const [, text, unit] = /^([-+.\d][-+.\deE\s]*?|)\s*\[(.*)\]$/.exec(value) ?? [];
  return unit === undefined ? { text: value } : { text, unit: unit.trim() };
}

function readXml(text: string): Content {
  const content: Content = { values: [], comments: [] };
  let mnemonic = '';
  const visit = ({ name, attributes, children, text }: XmlNode): void => {
    const { id, version, parameter, angle, rate, units } = attributes;
    const value = text.trim();
    if (version !== undefined) content.values.push({ name: id, text: version });
    if (children.length > 0) children.forEach(visit);
    else if (name === 'COMMENT') content.comments.push(...value.split('\n').map((line) => line.trim()));
    else if (DATA_LINES.test(name)) content.values.push(...bare(value));
    else if (name === 'Keyword') mnemonic = value;
    else if (name === 'measurement') content.values.push({ name: mnemonic, text: value });
    else if (value !== '' || !EMPTY_BLOCK.test(name)) {
      content.values.push({
        name: parameter === undefined ? (angle ?? rate ?? KVN_NAMES[name] ?? name) : `${name}_${parameter}`,
        ...(units === undefined ? withoutUnit(value) : { text: value, unit: units }),
      });
    }
  };
  visit(parseXml(text));
  return content;
}

export function isXml(text: string): boolean {
  return text.trimStart().startsWith('<');
}

/** Every value and comment, in the order of the file. */
export function contentOf(text: string): Content {
  return isXml(text) ? readXml(text.trimStart()) : readKvn(text);
}

/** Side by side, leaving out what only one encoding shows: the names and units of the values on a data line. */
export function comparable(first: Content, second: Content): [Content, Content] {
  const isBare = (at: number) => first.values[at]?.name === '' || second.values[at]?.name === '';
  const reduced = ({ values, comments }: Content): Content => ({
    values: values.map((value, at) => (isBare(at) ? { name: '', text: value.text } : value)),
    comments,
  });
  return [reduced(first), reduced(second)];
}
