import type { TableEntry } from '../table';
import { rdmTable } from './rdm';

export const rdmTables: TableEntry[] = [{ type: 'RDM', version: '1.0', build: rdmTable }];
