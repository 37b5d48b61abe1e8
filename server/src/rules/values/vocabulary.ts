/** The values that a keyword may take, from its own list and from the registries that it names. */
import type { Field } from '../../reading/events';
import { registry, valueKey } from '../../standards/registries';
import type { Keyword } from '../../standards/table';
import { isInteger } from '../../values/number';
import { allClosest } from '../../values/spelling';
import { partsOf, type Part } from './parts';

const MAX_SUGGESTIONS = 3;

export function hasVocabulary({ values, registries }: Keyword): boolean {
  return values !== undefined || registries !== undefined;
}

/** Whether partners are not free to add to it. */
export function isClosed({ values, open, registries }: Keyword): boolean {
  return values !== undefined && !open && registries === undefined;
}

/** The entry of the keyword's own list that the text is a spelling of. */
export function listedValue(text: string, keyword: Keyword): string | undefined {
  if (!keyword.values) return undefined;
  if (keyword.values.includes(text)) return text;
  const key = keyword.type === 'integer' ? String(Number(text)) : valueKey(text);
  return keyword.values.find((value) => valueKey(value) === key);
}

export function isKnown(text: string, keyword: Keyword): boolean {
  return (
    listedValue(text, keyword) !== undefined || !!keyword.registries?.some((name) => registry(name).has(text))
  );
}

/** Case is no part of a form: another rule speaks of it. */
export function fitsPattern(text: string, { pattern }: Keyword): boolean {
  return !pattern || pattern.regex.test(text) || pattern.regex.test(text.toUpperCase());
}

/** The parts of the value that are not in the vocabulary, unless another rule has more to say of it. */
export function unknownParts(field: Field, keyword: Keyword): Part[] {
  if (isKnown(field.text, keyword)) return [];
  if (keyword.type === 'integer' && !isInteger(field.text)) return [];
  if (!keyword.pattern?.advice && !fitsPattern(field.text, keyword)) return [];
  return partsOf(field, keyword).filter((part) => !isKnown(part.text, keyword));
}

/** Whole words of it, or most of it: FOSTER for FOSTER-1992, but not MC for MCKINLEY-2006. */
function isShortFor(start: string, whole: string): boolean {
  return (
    whole.startsWith(start) && (/[^A-Z]/.test(whole.charAt(start.length)) || 2 * start.length > whole.length)
  );
}

/** What may have been meant, the likeliest first. */
export function likelyValues(text: string, keyword: Keyword): string[] {
  if (keyword.type === 'integer') return [];
  const registries = (keyword.registries ?? []).map(registry);
  const unquoted = text.replace(/^["'‘“]|["'’”]$/g, '');
  if (isKnown(unquoted, keyword)) return [unquoted];
  const standardName = registries.map((each) => each.standardName(unquoted)).find((name) => name);
  if (standardName) return [standardName];
  const candidates = [...new Set([...(keyword.values ?? []), ...registries.flatMap((each) => each.values)])];
  const near = allClosest(unquoted, candidates);
  const key = valueKey(unquoted);
  const completions = candidates.filter((candidate) => isShortFor(key, valueKey(candidate)));
  return (near.length === 0 && completions.length === 1 ? completions : near).slice(0, MAX_SUGGESTIONS);
}
