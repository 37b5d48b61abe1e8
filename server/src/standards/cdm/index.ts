import type { TableEntry } from '../table';

export const cdmTables: TableEntry[] = [];
