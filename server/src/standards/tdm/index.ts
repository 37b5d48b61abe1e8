import type { TableEntry } from '../table';

export const tdmTables: TableEntry[] = [];
