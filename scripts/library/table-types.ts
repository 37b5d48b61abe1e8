/** The declarations that give each message type its keywords, from the tables. */
import { shapeOf, type Shape } from '../../server/src/api/library/shape';
import { WRITTEN_FORMATS } from '../../server/src/formats';
import { MESSAGE_TYPES, tablesOf } from '../../server/src/standards/catalog';
import type { Group, Keyword, MessageType } from '../../server/src/standards/table';
import { capitalised } from '../../server/src/values/text';

function doc(text: string): string {
  return `/** ${text.replaceAll('*/', '* /')} */`;
}

function union(names: readonly string[]): string {
  return names.map((name) => `'${name}'`).join(' | ');
}

function keywordsOf({ children }: Group): Keyword[] {
  return children.filter((child) => child.kind === 'keyword');
}

function keywordLines({ groups }: Shape): string[] {
  const byName = new Map<string, Keyword>();
  for (const keyword of groups.flatMap(keywordsOf))
    for (const name of keyword.names ?? [keyword.name]) if (!byName.has(name)) byName.set(name, keyword);
  return [...byName].flatMap(([name, { description, unit, prefix }]) => {
    const isRequired = groups.every((group) =>
      keywordsOf(group).some((keyword) => keyword.name === name && keyword.required && !keyword.names),
    );
    const member = prefix
      ? `[keyword: \`${name}\${string}\`]: string | undefined`
      : `${/^[A-Z]\w*$/.test(name) ? name : `'${name}'`}${isRequired ? '' : '?'}: string`;
    return [doc(unit ? `${description} [${unit}]` : description), `readonly ${member};`];
  });
}

function interfaceName(type: MessageType, { id }: Shape): string {
  return capitalised(type.toLowerCase()) + (id === 'message' ? '' : capitalised(id));
}

function interfaces(type: MessageType, shape: Shape, own: string[] = []): string[] {
  const { groups, children } = shape;
  const hasRecords = groups.some((group) => group.children.some(({ kind }) => kind === 'records'));
  const innerLines = children.flatMap((inner) => {
    const name = interfaceName(type, inner);
    const member = inner.isList ? `: readonly ${name}[]` : `${inner.isMandatory ? '' : '?'}: ${name}`;
    return [doc(inner.groups[0].description), `readonly ${inner.name}${member};`];
  });
  return [
    doc(groups[0].description),
    `export interface ${interfaceName(type, shape)} extends ${hasRecords ? 'BlockWithRecords' : 'Block'} {`,
    ...[...own, ...keywordLines(shape), ...innerLines].map((line) => `  ${line}`),
    '}',
    ...children.flatMap((inner) => interfaces(type, inner)),
  ];
}

function messageInterfaces(type: MessageType): string[] {
  const versions = [...new Set(tablesOf(type).map(({ version }) => version))];
  return interfaces(type, shapeOf(tablesOf(type)[0]), [
    `readonly type: '${type}';`,
    doc(`As it is written: ${versions.join(', ')}.`),
    'readonly version: string;',
  ]);
}

export function tableTypes(): string {
  return [
    "import type { Block, BlockWithRecords } from './types';",
    `export type MessageType = ${union(MESSAGE_TYPES)};`,
    doc('A format that can be written.'),
    `export type FormatName = ${union(WRITTEN_FORMATS.map(({ id }) => id))};`,
    `export type Message = ${MESSAGE_TYPES.map((type) => interfaceName(type, shapeOf(tablesOf(type)[0]))).join(' | ')};`,
    'export type MessageOf<Type extends MessageType> = Extract<Message, { type: Type }>;',
    ...MESSAGE_TYPES.flatMap(messageInterfaces),
    '',
  ].join('\n');
}
