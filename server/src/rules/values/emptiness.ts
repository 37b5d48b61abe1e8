/** How much an empty value matters. Each answer has its own rule, since each has its own severity. */
import type { Fix } from '../../reading/edits';
import type { Block, Field } from '../../reading/events';
import { namesIn } from '../../standards/build';
import type { Constraint, Keyword } from '../../standards/table';
import { removeField } from '../fixes';
import type { RuleContext } from '../rule';
import { forbidsEmptyValues } from './book-differences';
import { hasVocabulary } from './vocabulary';

type Emptiness =
  /** The data cannot be used without it. */
  | 'essential'
  /** Mandatory, but it only labels the data. */
  | 'label'
  /** Optional, but it must then be left out altogether. */
  | 'forbidden'
  | 'harmless';

function demands(constraint: Constraint, name: string, block: Block): boolean {
  const hasValue = (keyword: string): boolean => !!block.field(keyword)?.text;
  if (constraint.kind === 'allOrNone')
    return constraint.keywords.includes(name) && constraint.keywords.some(hasValue);
  const keywords = namesIn(constraint);
  const isRequired = constraint.kind !== 'either' || constraint.required;
  // Where every alternative is empty, the first stands for them all.
  return isRequired && !keywords.some(hasValue) && keywords.find((each) => block.field(each)) === name;
}

export function isMandatory(field: Field, keyword: Keyword, block: Block): boolean {
  if (field.bare || keyword.required || keyword.requiredWhen?.holds(block)) return true;
  return (block.group.constraints ?? []).some((constraint) => demands(constraint, field.name, block));
}

/** Of a field that is empty. */
export function emptiness(field: Field, keyword: Keyword, block: Block, context: RuleContext): Emptiness {
  const freeText = (keyword.type === 'text' || keyword.type === 'list') && !hasVocabulary(keyword);
  if (isMandatory(field, keyword, block)) {
    const label =
      (freeText && keyword.type === 'text' && !field.bare && (!keyword.pattern || keyword.pattern.advice)) ||
      keyword.name === 'CREATION_DATE';
    return label || keyword.default !== undefined ? 'label' : 'essential';
  }
  if (context.encoding === 'kvn') return forbidsEmptyValues(context.table) ? 'forbidden' : 'harmless';
  const nil = field.attributes?.some(({ name }) => name === 'nil' || name.endsWith(':nil'));
  return nil || freeText ? 'harmless' : 'forbidden';
}

/** For an optional keyword without a value. With an empty unit too it is a placeholder, and no value was lost. */
export function removeEmpty(field: Field): Fix {
  return { ...removeField(field), safe: field.unit?.trim() === '' };
}

/** What programs print for a value that they lack. */
const NO_VALUE = /^(?:[+-]?[qs]?nan(?:\(\w*\))?|nat|n\/?a|null|none|nil|unknown|undefined|tb[cd]|-+)$/i;

/** The fix for a number or time that only says that there is none, if the keyword may be left out. */
export function removePlaceholder(field: Field, keyword: Keyword, block: Block): Fix[] {
  return NO_VALUE.test(field.text) && !isMandatory(field, keyword, block) ? [removeField(field)] : [];
}
