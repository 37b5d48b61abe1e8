/** Which message a table's columns stand for. */
import { planFor } from '../../reading/plan';
import { nearestTable } from '../../standards/catalog';
import type { Table } from '../../standards/table';
import { columnOf } from './dialect';
import { ANGLES, namedColumn } from './table-names';

/** Only version 1.0 of the AEM has these. */
const OLDER_ATTITUDE = /^(?:ATTITUDE_DIR|QUATERNION_TYPE|RATE_FRAME|[XYZ]_(?:ANGLE|RATE))$/;

export function isObservation(keyword: string): boolean {
  const [{ node }] = planFor(nearestTable('TDM', '2.0'), 'kvn').records;
  return ANGLES.has(keyword) || node.keywords!.some(({ name }) => name === keyword);
}

/** Undefined unless there is a column of times, and those of a position, an attitude or an observation. */
export function tableFor(keywords: readonly string[]): Table | undefined {
  const has = (...names: string[]): boolean => names.every((name) => keywords.includes(name));
  if (!has('EPOCH')) return undefined;
  if (has('X', 'Y', 'Z')) return nearestTable('OEM', '3.0');
  const isOlder = keywords.some((keyword) => OLDER_ATTITUDE.test(keyword));
  const hasAngles = has('ANGLE_3') || keywords.some((keyword) => /^[XYZ]_ANGLE$/.test(keyword));
  if (has('Q1', 'Q2', 'Q3', 'QC') || has('SPIN_ALPHA') || hasAngles)
    return nearestTable('AEM', isOlder ? '1.0' : '2.0');
  return has('KEYWORD', 'VALUE') || keywords.some(isObservation) ? nearestTable('TDM', '2.0') : undefined;
}

export function isRecordsHeader(names: readonly string[]): boolean {
  const columns = names.map((text) => namedColumn(columnOf({ start: 0, end: 0, text })));
  return tableFor(columns.map(({ keyword }) => keyword)) !== undefined;
}
