import type { Format } from '../../formats/format';
import { headOf } from '../../formats/head';
import { readElementSets } from '../elements/read';
import { writeElementSets } from '../elements/write';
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
