import type { FlatFormat } from '../../convert/elements/formats';
import type { RuleSet } from '../../rules/rule-set';
import type { Encoding } from '../../standards/table';

export type Format = Encoding | FlatFormat;

export interface ConvertOptions {
  /** The default is the source's own encoding, and KVN for a source that has none. */
  to?: Format;
  /** Make an OEM an OCM, or a draft a published message. */
  as?: 'ocm' | 'published';
  /** Carry errors over as they are. */
  force?: boolean;
  qualified?: boolean;
  rules?: RuleSet;
}

/** The options once the target is settled. */
export interface Job<To extends Format> extends ConvertOptions {
  to: To;
  rules: RuleSet;
}

export function isEncoding(format: Format): format is Encoding {
  return format === 'kvn' || format === 'xml';
}
