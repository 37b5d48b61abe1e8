import type { TableEntry } from '../table';
import { acm } from './acm';
import { aem } from './aem';
import { apm } from './apm';

export const admTables: TableEntry[] = [
  { type: 'APM', version: '1.0', build: () => apm('1.0') },
  { type: 'APM', version: '2.0', build: () => apm('2.0') },
  { type: 'AEM', version: '1.0', build: () => aem('1.0') },
  { type: 'AEM', version: '2.0', build: () => aem('2.0') },
  { type: 'ACM', version: '2.0', build: acm },
];
