/** Kinds of row that recur in the OCM's blocks. */
import { number, text, timeOrOffset, type KeywordOptions } from '../build';
import type { RegistryName } from '../registries/names';
import type { Keyword } from '../table';

/** CCSDS 502.0-B-3, or its draft of 2021. Both say version 3.0. */
export type Edition = 'published' | 'draft';

/** A mandatory keyword that has a default: KVN may leave it out (6.2.1.3), but the schema demands it. */
export function defaulted(edition: Edition, value: string): KeywordOptions {
  return edition === 'draft' ? { default: value } : { default: value, inXml: { required: true } };
}

/** A mandatory keyword may be UNKNOWN (6.2.2.2), which no registry lists. */
export function registeredOrUnknown(...registries: RegistryName[]): KeywordOptions {
  return { registries, values: ['UNKNOWN'], open: true };
}

/** The book suggests these values for a free text; the schema allows no others. */
export function suggested(edition: Edition, values: string[]): KeywordOptions {
  if (edition === 'draft') return { suggestions: values };
  const regex = new RegExp(`^(?:${values.join('|')})$`, 'i');
  const expected = `one of ${values.join(', ')}, which are all that the XML form allows`;
  return {
    suggestions: values,
    pattern: { regex, expected, advice: true },
    inXml: { values, capitalsOnly: true, pattern: undefined },
  };
}

export function nonNegative(name: string, description: string, unit: string, example: string): Keyword {
  return number(name, description, { unit, range: { min: 0 }, example });
}

export function percentage(name: string, description: string, example: string): Keyword {
  return number(name, description, { unit: '%', range: { min: 0, max: 100 }, example });
}

/** One sigma, in percent of the value. The book sets no upper limit; the schema does. */
export function uncertainty(name: string, description: string, example: string): Keyword {
  return {
    ...percentage(name, description, example),
    range: { min: 0 },
    inXml: { range: { min: 0, max: 100 } },
  };
}

/** The book sets no limit on an angle; the schema's angleType does. */
export const SCHEMA_ANGLE: KeywordOptions = { unit: 'deg', inXml: { range: { min: -360, below: 360 } } };

export function frameEpoch(name: string, frame: string, example: string): Keyword {
  const description = `The date at which ${frame} is frozen, for a frame that has none of its own. EPOCH_TZERO is assumed without it.`;
  return timeOrOffset(name, description, { example });
}

export function unitsList(name: string, description: string, example: string): Keyword {
  const pattern = {
    regex: /^\[[^[\]]*\]$/,
    expected: `a list in one pair of square brackets, such as ${example}`,
  };
  const caution = "It only informs: the data lines keep the standard's units whatever it says.";
  return text(name, `${description} ${caution}`, { pattern, example });
}

export function timeTag(): Keyword {
  return timeOrOffset(
    'EPOCH',
    'A date in TIME_SYSTEM, or seconds from EPOCH_TZERO. One block keeps to one form.',
  );
}

/** Ways to take a value from a table of dates. */
export const TABLE_LOOKUPS = ['PRECEDING_VALUE', 'NEAREST_NEIGHBOR', 'LINEAR', 'LAGRANGE_ORDER_5'];
