import type { TableEntry } from '../table';

export const nhmTables: TableEntry[] = [];
