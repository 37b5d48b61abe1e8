import type { TableEntry } from '../table';

export const odmTables: TableEntry[] = [];
