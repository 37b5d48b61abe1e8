import type { TableEntry } from '../table';

export const admTables: TableEntry[] = [];
