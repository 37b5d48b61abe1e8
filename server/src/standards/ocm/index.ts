import type { TableEntry } from '../table';

export const ocmTables: TableEntry[] = [];
