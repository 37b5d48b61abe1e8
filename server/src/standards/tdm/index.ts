import type { TableEntry } from '../table';
import { tdmTable } from './table';

export const tdmTables: TableEntry[] = [
  { type: 'TDM', version: '1.0', build: () => tdmTable('1.0') },
  { type: 'TDM', version: '2.0', build: () => tdmTable('2.0') },
];
