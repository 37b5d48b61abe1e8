/** The TextMate grammars. A keyword that no table knows stays uncoloured, so a misspelling stands out. */
import type { Keyword, Table } from '../../server/src/standards/table';
import { keywordsOf, nodesOf } from './nodes';

type Pattern = Record<string, unknown>;

const scope = (name: string): { name: string } => ({ name: `${name}.ccsds` });
// Light themes paint a property name red, the colour of a mistake.
const KEYWORD = scope('support.variable.keyword');
const EQUALS = scope('keyword.operator.assignment');
const TEXT = scope('string.unquoted');

const TIME_AND_NUMBER: Pattern[] = [
  {
    ...scope('constant.language.time'),
    match: String.raw`(?<![\w.])\d{4}-(?:\d\d-\d\d|\d{3})T\d\d:\d\d:\d\d(?:\.\d+)?Z?`,
  },
  {
    ...scope('constant.numeric'),
    match: String.raw`(?<![\w.:+-])[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?(?![\w.:-])`,
  },
];

function anyOf(names: string[]): string {
  return [...new Set(names)].sort().join('|');
}

/** Splits names into those that hold text in every table, and the rest. */
function byValue(
  keywords: Keyword[],
  namesOf: (keyword: Keyword) => string[],
): { text: string; other: string } {
  const other = new Set(keywords.filter(({ type }) => type !== 'text' && type !== 'list').flatMap(namesOf));
  return {
    text: anyOf(keywords.flatMap(namesOf).filter((name) => !other.has(name))),
    other: anyOf([...other]),
  };
}

export function kvnGrammar(tables: readonly Table[]): Pattern {
  const nodes = tables.flatMap(({ root }) => nodesOf(root));
  const { text, other } = byValue(tables.flatMap(keywordsOf), ({ name, names, prefix }) =>
    prefix ? [`${name}\\w+`] : [...(names ?? [name])],
  );
  const markers = anyOf(nodes.flatMap((node) => (node.kind === 'group' ? (node.markers ?? []) : [])));
  const mnemonic = String.raw`[\w-]+(?:\.\w+){3,4}`;
  const values = [{ ...scope('support.type.unit'), match: String.raw`\[[^\]]*\]` }, { include: '#value' }];

  return {
    name: 'CCSDS KVN',
    scopeName: 'source.ccsds-kvn',
    patterns: [
      {
        ...scope('meta.data-line'),
        begin: String.raw`^(?=\s*[-+.\d])`,
        end: '$',
        patterns: [{ include: '#value' }],
      },
      { ...scope('comment.line'), match: String.raw`^\s*COMMENT(?:\s.*)?$` },
      { match: String.raw`^\s*(${markers})\s*$`, captures: { 1: scope('keyword.control.marker') } },
      {
        match: String.raw`^\s*(CCSDS_[A-Z]{3}_VERS)\s*(=)\s*(\S*)`,
        captures: { 1: scope('keyword.control.version'), 2: EQUALS, 3: scope('constant.numeric') },
      },
      { match: String.raw`^\s*(${text})\s*(=)\s*(.*?)\s*$`, captures: { 1: KEYWORD, 2: EQUALS, 3: TEXT } },
      {
        begin: String.raw`^\s*(?:(${other}|${mnemonic})|\w+)\s*(=)`,
        beginCaptures: { 1: KEYWORD, 2: EQUALS },
        end: '$',
        patterns: values,
      },
    ],
    repository: { value: { patterns: TIME_AND_NUMBER } },
  };
}

/** Colours the content of elements, from a message's start tag to its end tag. Tags keep XML's colours. */
export function xmlGrammar(tables: readonly Table[]): Pattern {
  const keywords = tables.flatMap(({ root }) => nodesOf(root)).filter((node) => node.kind === 'keyword');
  const { text } = byValue(keywords, ({ name, xml }) => [xml?.element ?? name]);
  const roots = anyOf(tables.flatMap(({ root }) => root.element ?? []));
  const prefix = String.raw`(?:[\w.-]+:)?`;
  const contentOf = (elements: string): string => `(?<=>)[^<]+(?=</${prefix}(?:${elements})>)`;
  const punctuation = { name: 'punctuation.definition.tag.xml' };

  return {
    scopeName: 'text.xml.ccsds',
    injectionSelector: 'L:text.xml -comment -string -meta.message.ccsds',
    patterns: [
      {
        ...scope('meta.message'),
        // A grammar sees one line, so a start tag that goes on to the next gets the benefit of the doubt.
        begin: String.raw`(?=<(${prefix}(?:${roots}))(?:$|\s[^>]*(?:CCSDS_|$)))`,
        end: String.raw`(</)(\1)\s*(>)`,
        endCaptures: { 1: punctuation, 2: { name: 'entity.name.tag.xml' }, 3: punctuation },
        patterns: [
          { ...scope('comment.line'), match: contentOf('COMMENT') },
          { ...TEXT, match: contentOf(text) },
          { match: contentOf(String.raw`\w+`), captures: { 0: { patterns: TIME_AND_NUMBER } } },
          { include: 'text.xml' },
        ],
      },
    ],
  };
}
