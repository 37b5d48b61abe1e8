import type { TableEntry } from '../table';

export const rdmTables: TableEntry[] = [];
