/** The operations that a conversion can ask for, in the order in which they are applied. */
import type { GivenValues } from '../formats/wanted';
import type { Encoding } from '../standards/table';
import { asOcm } from './as-ocm';
import { asOem } from './as-oem';
import { asPublished } from './as-published';
import { ephemerisOperations, type EphemerisOptions } from './ephemeris';
import type { Operation } from './operation';
import { withValuesSet } from './set-values';
import { toVersion } from './versions';

export const FORMS = ['oem', 'ocm', 'opm', 'published'] as const;

export interface OperationOptions extends EphemerisOptions {
  /** The type to make, or for a draft, the published format. */
  as?: (typeof FORMS)[number];
  toVersion?: string;
  /** Values to give or replace. An empty one removes its keyword. */
  set?: GivenValues;
  /** Leave out what the version cannot hold. */
  force?: boolean;
}

/** `target` is the encoding that the result is to suit. */
export function operationsFor(options: OperationOptions, target: Encoding): Operation[] {
  const { as, toVersion: version, set, force } = options;
  const operations = [
    as === 'published' && asPublished(target),
    as === 'oem' && asOem,
    ...ephemerisOperations(options),
    as === 'ocm' && asOcm,
    version !== undefined && toVersion(version, target, force),
  ];
  return withValuesSet(
    set,
    operations.filter((each) => each !== false),
  );
}
