/** The texts of an OEM's blocks, as an OCM takes them over. */
import { commentOf, type PlacedText, type Values } from '../../model/build';
import type { BlockNode, Content } from '../../model/message';
import type { ScopedBlock } from '../../model/scoped-block';
import type { Comment, Field } from '../../reading/events';

export const STATE_UNITS = 'km, km, km, km/s, km/s, km/s';

export function isStray({ keyword, fault }: Field): boolean {
  return !keyword || fault === 'repeated';
}

/** All contents at any depth, in order, but for those in sequences of blocks. */
export function contentsOf({ contents }: BlockNode): Content[] {
  return contents.flatMap((each) => (each.kind === 'block' ? contentsOf(each) : each));
}

/** An OCM can keep a keyword that is unknown or repeated only as a comment. */
export function commentsAmong(contents: readonly Content[]): Comment[] {
  return contents.flatMap((each) => {
    if (each.kind === 'comment') return each;
    return each.kind === 'field' && isStray(each) ? commentOf(`${each.written} = ${each.text}`, each) : [];
  });
}

/** Those that have a value, by keyword. */
export function givenIn(block: ScopedBlock | undefined): Readonly<Record<string, PlacedText | undefined>> {
  const given = block?.fields.filter(({ text }) => text !== '') ?? [];
  return Object.fromEntries(given.map(({ name, text, start, end }) => [name, { text, start, end }]));
}

export function metadataOf(segment: ScopedBlock): ScopedBlock | undefined {
  return segment.children.find(({ group }) => group.id === 'metadata');
}

/** A mandatory keyword that the OEM lacks is written without a value, so that the fault stays in sight. */
export function withMandatory({ group }: BlockNode['part'], values: Values): Values {
  const lacking = group.children.flatMap((row) =>
    row.kind === 'keyword' && row.required && values[row.name] === undefined ? [[row.name, '']] : [],
  );
  return { ...values, ...Object.fromEntries(lacking) };
}
