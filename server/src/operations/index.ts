/** The operations that a conversion can ask for, in the order in which they are applied. */
import type { Encoding } from '../standards/table';
import { asOcm } from './as-ocm';
import { asPublished } from './as-published';
import type { Operation } from './operation';

export const FORMS = ['ocm', 'published'] as const;

export interface OperationOptions {
  /** Make an OEM an OCM, or a draft a published message. */
  as?: (typeof FORMS)[number];
}

/** `target` is the encoding that the result is to suit. */
export function operationsFor({ as }: OperationOptions, target: Encoding): Operation[] {
  return [as === 'published' && asPublished(target), as === 'ocm' && asOcm].filter((each) => each !== false);
}
