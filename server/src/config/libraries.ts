/** What only reading a configuration needs. The command line loads it only once it has found one. */
import { parseTree, printParseErrorCode } from 'jsonc-parser';
import picomatch from 'picomatch/posix';
import { linearRegex } from './linear-regex';

// Its declaration leaves out the options that it takes.
const parseGlob = picomatch.parse as (
  glob: string,
  options: picomatch.PicomatchOptions,
) => { output: string };

export const libraries = { parseTree, printParseErrorCode, parseGlob, linearRegex };

export type Libraries = typeof libraries;
