/** How a message begins. */
import type { TextStore } from '../../document/text-store';
import { typeOfRoot } from '../../formats/xml/vocabulary';
import { versionName } from '../../reading/version';
import { MESSAGE_TYPES } from '../../standards/catalog';
import type { Encoding, Table } from '../../standards/table';
import { cardText, groupCard } from '../cards/tables';
import { messageSnippet, tablesForWriting } from '../templates';
import type { AttributeSite, NameSite, ValueSite } from './site';
import type { Suggestion } from './suggestion';
import { asValues } from './values';

const REACH = 4096;
const PROLOG = /<\?[^]*?\?>|<!--[^]*?-->/g;
const DECLARATION = /^<\?xml.*\n/;

/** Undefined unless the site is a version line's value, or an attribute of a root element. */
export function versionSuggestions(
  site: ValueSite | AttributeSite,
  encoding: Encoding,
): Suggestion[] | undefined {
  const isAttribute = site.kind === 'attribute';
  const type = isAttribute
    ? typeOfRoot(site.name)
    : MESSAGE_TYPES.find((each) => versionName(each) === site.name);
  if (!type) return undefined;
  if (isAttribute && site.attribute !== 'version')
    return asValues(site.attribute === 'id' ? [{ label: versionName(type) }] : [], encoding);
  const choices = tablesForWriting(type).map(({ version, book }) => ({ label: version, detail: book.id }));
  return asValues(choices, encoding, isAttribute ? '' : site.lead);
}

function opening(table: Table, encoding: Encoding, whole: string): Pick<Suggestion, 'label' | 'snippet'> {
  const { type, version, root } = table;
  const line = `${versionName(type)} = ${version}`;
  if (encoding === 'kvn') return { label: line, snippet: `${line}\n` };
  const [tag] = /^<\w.*/m.exec(whole)!;
  const declaration = DECLARATION.exec(whole)?.[0] ?? '';
  return { label: `${root.element} ${version}`, snippet: `${declaration}${tag}\n\t$1\n</${root.element}>` };
}

/** For a place outside any message: the first line of each type and version, and whole messages where there is room. */
export function startSuggestions(
  text: TextStore,
  { unfinished }: NameSite,
  encoding: Encoding,
): Suggestion[] {
  const head = text.slice(0, Math.min(unfinished.start, REACH)).replace(PROLOG, '').trim();
  const tail = text.slice(unfinished.end, unfinished.end + REACH);
  const isLast = tail.trim() === '';
  const isCombined =
    /^<(?:[\w.-]+:)?ndm[\s>]/.test(head) &&
    !/<\/(?:[\w.-]+:)?ndm>\s*$/.test(text.slice(Math.max(0, unfinished.start - REACH), unfinished.start));
  const isFirst = head === '' && (encoding === 'kvn' ? !/^[ \t\ufeff]*CCSDS_\w+_VERS/m.test(tail) : isLast);
  if (!isFirst && !isCombined) return [];

  const suggestions = MESSAGE_TYPES.flatMap((type) =>
    tablesForWriting(type).flatMap((table, rank): Suggestion[] => {
      const snippet = messageSnippet(table, encoding);
      const whole = unfinished.start > 0 ? snippet.replace(DECLARATION, '') : snippet;
      const first = opening(table, encoding, whole);
      const about = { detail: table.title, documentation: cardText(groupCard(table.root, table, type)) };
      if (!isLast && !isCombined) return [{ ...first, ...about, kind: 'keyword', snippet: first.label }];
      const label = `${type} ${table.version} message`;
      const filter = `${first.label} ${label}`;
      const message: Suggestion = { ...about, label, filter, kind: 'block', snippet: whole };
      return [{ ...first, ...about, kind: 'keyword', leadsOn: true }, ...(rank === 0 ? [message] : [])];
    }),
  );
  return suggestions.sort((a, b) => Number(a.kind === 'block') - Number(b.kind === 'block'));
}
