/** Short ways to write the rows of a table. */
import type { Condition, Constraint, Group, Keyword, TableNode, ValueType } from './table';

export type KeywordOptions = Partial<Omit<Keyword, 'kind' | 'name' | 'description'>>;

type KeywordBuilder = (name: string, description: string, options?: KeywordOptions) => Keyword;

function ofType(type: ValueType): KeywordBuilder {
  return (name, description, options) => ({ kind: 'keyword', name, type, description, ...options });
}

export const text = ofType('text');
export const number = ofType('number');
export const integer = ofType('integer');
export const time = ofType('time');
export const timeOrOffset = ofType('timeOrOffset');
export const numbers = ofType('numbers');
export const list = ofType('list');

export type GroupOptions = Omit<Group, 'kind' | 'children' | 'min' | 'max'> &
  Partial<Pick<Group, 'min' | 'max'>>;

/** A group stands exactly once unless it says otherwise. A `false` child is a row that this version lacks. */
export function group(options: GroupOptions, children: readonly (TableNode | false)[]): Group {
  return { kind: 'group', min: 1, max: 1, ...options, children: children.filter((child) => child !== false) };
}

export function exactlyOne(...keywords: string[]): Constraint {
  return { kind: 'either', alternatives: keywords.map((keyword) => [keyword]), required: true };
}

export function atMostOne(...alternatives: (string | string[])[]): Constraint {
  return { kind: 'either', alternatives: alternatives.map((each) => [each].flat()), required: false };
}

export function allOrNone(...keywords: string[]): Constraint {
  return { kind: 'allOrNone', keywords };
}

export function isGiven(keyword: string): Condition {
  return { text: `${keyword} is given`, holds: (scope) => scope.has(keyword) };
}

export function hasValue(keyword: string, ...values: string[]): Condition {
  return {
    text: `${keyword} is ${values.join(' or ')}`,
    holds: (scope) => {
      const value = scope.value(keyword);
      return value === undefined ? undefined : values.includes(value);
    },
  };
}
