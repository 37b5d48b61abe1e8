import type { TableEntry } from '../table';
import { cdmTable } from './cdm';
import { cdmVersion2Table } from './version-2';

export const cdmTables: TableEntry[] = [
  { type: 'CDM', version: '1.0', build: () => cdmTable(false) },
  { type: 'CDM', version: '2.0', build: cdmVersion2Table },
  { type: 'CDM', version: '1.0', draft: true, build: () => cdmTable(true) },
];
