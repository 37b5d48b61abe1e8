/** The packages that reading a configuration needs. The command line loads them only once it has found one. */
import { parseTree, printParseErrorCode } from 'jsonc-parser';
import picomatch from 'picomatch/posix';

export const libraries = { parseTree, printParseErrorCode, picomatch };

export type Libraries = typeof libraries;
