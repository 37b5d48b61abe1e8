import { readElementSets } from '../element-sets/read';
import { writeElementSets } from '../element-sets/write';
import type { Format } from '../format';
import { headOf } from '../head';
import { looksLikeLine1, TleReader } from './reader';
import { TleWriter } from './writer';

export const tle: Format<'tle'> = {
  id: 'tle',
  title: 'TLE',
  extension: () => 'tle',
  dropsHeader: true,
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
