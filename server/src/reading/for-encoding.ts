/** A table as one encoding has it, where the schema and the book differ. */
import type { Encoding, Group, Keyword, RecordLayout, Records, TableNode } from '../standards/table';

/** Gives all groups one shape, as keywords have. */
function blankGroup(): Record<keyof Group, unknown> {
  return {
    kind: undefined,
    id: undefined,
    title: undefined,
    description: undefined,
    clause: undefined,
    element: undefined,
    markers: undefined,
    optionalClose: undefined,
    comments: undefined,
    innerComments: undefined,
    min: undefined,
    max: undefined,
    requiredWhen: undefined,
    streamed: undefined,
    children: undefined,
    constraints: undefined,
    formerElements: undefined,
    inXml: undefined,
  };
}

/** Records in `sources` the table's own row for each keyword that had to be changed. */
export function forEncoding(group: Group, encoding: Encoding, sources: Map<Keyword, Keyword>): Group {
  const children: TableNode[] = [];
  for (const child of group.children) {
    if (child.kind === 'group') children.push(forEncoding(child, encoding, sources));
    else if (child.kind === 'records') children.push(child);
    else if (child.only && child.only !== encoding) continue;
    else if (encoding === 'kvn' || !child.inXml) children.push(child);
    else {
      const keyword = { ...child, ...child.inXml };
      sources.set(keyword, child);
      children.push(keyword);
    }
  }
  return Object.assign(blankGroup(), group, encoding === 'xml' ? group.inXml : undefined, { children });
}

export function layoutsForEncoding(
  { form }: Records,
  layouts: readonly RecordLayout[],
  encoding: Encoding,
): readonly RecordLayout[] {
  if (encoding === 'kvn' || form !== 'columns') return layouts;
  if (!layouts.some(({ columns }) => columns.some((column) => column.inXml))) return layouts;
  return layouts.map((layout) => ({
    ...layout,
    columns: layout.columns.map((column) => ({ ...column, ...column.inXml, inXml: undefined })),
  }));
}
