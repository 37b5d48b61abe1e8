import type { Rule } from '../rule';
import { columnCount } from './column-count';
import { duplicateRecord } from './duplicate-record';
import { misplacedRecord } from './misplaced-record';
import { recordElements } from './record-elements';
import { recordOrder } from './record-order';
import { recordOutsideSpan } from './record-outside-span';
import { undefinedRecord } from './undefined-record';
import { unitOnDataLine } from './unit-on-data-line';

export const recordRules: Rule[] = [
  columnCount,
  duplicateRecord,
  misplacedRecord,
  recordElements,
  recordOrder,
  recordOutsideSpan,
  undefinedRecord,
  unitOnDataLine,
];
