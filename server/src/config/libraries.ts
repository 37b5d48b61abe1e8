/** What only reading a configuration needs. The command line loads it only once it has found one. */
import { parseTree, printParseErrorCode } from 'jsonc-parser';
import picomatch from 'picomatch/posix';
import { linearRegex } from './linear-regex';

export const libraries = { parseTree, printParseErrorCode, parseGlob: picomatch.parse, linearRegex };

export type Libraries = typeof libraries;
