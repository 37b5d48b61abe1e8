/** What may be written at the cursor, and nothing else. */
import type { OpenDocument } from '../../document/open-document';
import type { Encoding } from '../../standards/table';
import type { Task } from '../../values/task';
import { literal } from '../templates/placeholders';
import { contextAt } from './context';
import { declaredTask } from './declared';
import { fitted, nameSuggestions } from './names';
import { columnSuggestions } from './records';
import { kvnSites, xmlSites, type NameSite, type Site } from './site';
import { startSuggestions, versionSuggestions } from './start';
import { styleAt } from './style';
import type { Completion, Suggestion } from './suggestion';
import { attributeSuggestions, unitSuggestions, valueSuggestions, type ValueOptions } from './values';

export type { Completion, Suggestion } from './suggestion';

export interface CompletionOptions {
  now: Date;
  /** The character whose typing asked for suggestions, if one did. */
  trigger?: string;
  /** The editor takes the file for XML, so until it has a CCSDS root it is someone else's. */
  isXmlFile?: boolean;
}

function namesAt(
  document: OpenDocument,
  site: NameSite,
  encoding: Encoding,
  { glossary, now }: ValueOptions,
): Suggestion[] {
  const { text } = document;
  const context = contextAt(document, site.unfinished);
  const style = styleAt(text, site, encoding);
  if (!context) return fitted(startSuggestions(text, site, encoding), site, style);
  const { record, previous, chain, plan } = context;
  const suggestions =
    record && previous.node.kind === 'records'
      ? columnSuggestions(
          text,
          { record, unfinished: site.unfinished },
          previous.node,
          chain[chain.length - 1],
          plan.table,
        )
      : nameSuggestions(context, style, glossary, now);
  return fitted(suggestions, site, style);
}

/** Undefined if the site is not what it seemed. */
function suggestionsAt(
  document: OpenDocument,
  site: Site,
  encoding: Encoding,
  options: ValueOptions,
): Suggestion[] | undefined {
  if (site.kind === 'name') return namesAt(document, site, encoding, options);
  if (site.kind === 'endTag') {
    const label = `</${site.written}>`;
    return [{ label, kind: 'marker', snippet: literal(label) }];
  }
  const versions = site.kind === 'unit' ? undefined : versionSuggestions(site, encoding);
  const context = versions ? undefined : contextAt(document, site.unfinished);
  if (!context) return versions;
  if (site.kind === 'unit') return unitSuggestions(site, context);
  if (site.kind === 'attribute') return attributeSuggestions(site, context, options.glossary);
  return valueSuggestions(site, context, options);
}

/** A blank that indents a line, or the > that ends a tag, is no call for the next keyword. */
function answersTo(trigger: string | undefined, site: Site): boolean {
  return trigger === undefined || site.kind !== 'name' || site.typed.endsWith(trigger);
}

/** No edit may come between its steps. */
export function* completionTask(
  document: OpenDocument,
  offset: number,
  options: CompletionOptions,
): Task<Completion | undefined> {
  const { text, detection } = document;
  const { trigger, isXmlFile } = options;
  if (!detection.encoding && isXmlFile) return undefined;
  const encoding = detection.encoding ?? (detection.isXml ? 'xml' : 'kvn');
  const now = options.now.toISOString().replace(/\.\d+Z$/, '');
  const { glossary, offeredValues } = document.rules;
  const valueOptions = { glossary, offeredValues, now, isInvoked: trigger === undefined };
  for (const site of (encoding === 'xml' ? xmlSites : kvnSites)(text, offset)) {
    if (!answersTo(trigger, site) || (site.kind === 'endTag' && !detection.encoding)) continue;
    const declared = site.kind === 'value' ? yield* declaredTask(document, site) : [];
    const suggestions = suggestionsAt(document, site, encoding, { ...valueOptions, declared });
    if (suggestions) return { span: site.span, suggestions };
  }
  return undefined;
}
