import type { OpenDocument } from '../document/open-document';
import type { Span } from '../message/model';
import type { Group, Keyword, Table } from '../standards/table';
import { code, escaped, paragraphs } from './markdown';
import { subjectAt, type Subject } from './subject';

export function describeKeyword(keyword: Keyword, group: Group, table: Table): string {
  const obligation = keyword.required
    ? 'Mandatory'
    : keyword.requiredWhen
      ? `Mandatory when ${keyword.requiredWhen.text}`
      : 'Optional';
  return paragraphs(
    `**${escaped(keyword.name)}**${keyword.unit ? ` ${code(`[${keyword.unit}]`)}` : ''}`,
    escaped(keyword.description),
    `${escaped(obligation)}.`,
    keyword.values && `One of ${keyword.values.map(code).join(', ')}.`,
    `${table.book.id}, ${keyword.clause ?? group.clause ?? table.root.clause}`,
  );
}

function describe(subject: Subject): string | undefined {
  const { table } = subject.message;
  const { group } = subject.block;
  if (subject.kind === 'marker') return escaped(group.description);
  const keyword =
    'field' in subject ? subject.field.keyword : subject.kind === 'column' ? subject.keyword : undefined;
  return keyword && describeKeyword(keyword, group, table);
}

export function hover(document: OpenDocument, offset: number): { span: Span; markdown: string } | undefined {
  const subject = subjectAt(document, offset);
  const markdown = subject && describe(subject);
  return subject && markdown ? { span: subject.span, markdown } : undefined;
}
