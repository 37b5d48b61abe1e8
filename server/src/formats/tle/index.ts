import { readElementSets } from '../element-sets/read';
import { writeElementSets } from '../element-sets/write';
import type { Format } from '../format';
import { headOf } from '../head';
import { looksLikeLine1, TleReader } from './reader';
import { TleWriter } from './writer';

/** Line 1, with nothing above it but comments and a name. A script or a manual that quotes one has more. */
const SIGNATURE =
  /^(?:#[^\r\n]*[\r\n]|[\r\n])*(?:[^#\r\n`"=][^\r\n`"=]{0,79}[\r\n]+)?1 [\w ]{6} .{11}[ \d]{3}\./;

export const tle: Format<'tle'> = {
  id: 'tle',
  title: 'TLE',
  extension: () => 'tle',
  dropsHeader: true,
  signature: SIGNATURE,
  otherExtensions: ['2le', '3le'],
  detect(source) {
    const [head, at] = headOf(source);
    return head
      .text(at, head.end)
      .split(/[\r\n]/)
      .some(looksLikeLine1);
  },
  read: (source, settings) => readElementSets(source, TleReader, settings),
  write: (input, settings, write) => writeElementSets(input, settings, write, 'A TLE', new TleWriter()),
};
