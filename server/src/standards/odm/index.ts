import type { TableEntry } from '../table';
import { oem } from './oem';
import { omm } from './omm';
import { opm } from './opm';

export const odmTables: TableEntry[] = [
  { type: 'OPM', version: '1.0', build: () => opm(1) },
  { type: 'OPM', version: '2.0', build: () => opm(2) },
  { type: 'OPM', version: '3.0', build: () => opm(3) },
  { type: 'OMM', version: '2.0', build: () => omm(2) },
  { type: 'OMM', version: '3.0', build: () => omm(3) },
  { type: 'OEM', version: '1.0', build: () => oem(1) },
  { type: 'OEM', version: '2.0', build: () => oem(2) },
  { type: 'OEM', version: '3.0', build: () => oem(3) },
];
