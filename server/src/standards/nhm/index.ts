import type { TableEntry } from '../table';
import { nhmTable } from './table';

/** The white book is the NHM's only definition, so there is no published form to tell it from. */
export const nhmTables: TableEntry[] = [{ type: 'NHM', version: '1.0', build: nhmTable }];
