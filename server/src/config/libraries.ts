/** What only reading a configuration needs. The command line loads it only once it has found one. */
import { parseTree, printParseErrorCode } from 'jsonc-parser';
import { linearRegex } from './linear-regex';

export const libraries = { parseTree, printParseErrorCode, linearRegex };

export type Libraries = typeof libraries;
