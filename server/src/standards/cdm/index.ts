import type { TableEntry } from '../table';
import { cdmTable } from './cdm';

export const cdmTables: TableEntry[] = [
  { type: 'CDM', version: '1.0', build: () => cdmTable(false) },
  { type: 'CDM', version: '1.0', draft: true, build: () => cdmTable(true) },
];
