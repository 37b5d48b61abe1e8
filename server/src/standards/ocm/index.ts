import type { TableEntry } from '../table';
import { ocmTable } from './ocm';

export const ocmTables: TableEntry[] = [
  { type: 'OCM', version: '3.0', build: () => ocmTable('published') },
  { type: 'OCM', version: '3.0', draft: true, build: () => ocmTable('draft') },
];
