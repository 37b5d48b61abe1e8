/** The attitude of an object, whichever type of message gives it. */
import type { RecordLayout } from '../../standards/table';

export const QUATERNION_KEYWORDS = ['Q1', 'Q2', 'Q3', 'QC'];

/** The first of a quaternion's columns, or -1. The scalar part may come first or last, but the four stand together. */
export function quaternionColumn(layout: RecordLayout | undefined): number {
  return layout?.columns.findIndex(({ name }) => QUATERNION_KEYWORDS.includes(name)) ?? -1;
}
