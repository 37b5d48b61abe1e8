import { readElementSets } from '../element-sets/read';
import { writeElementSets } from '../element-sets/write';
import type { Format } from '../format';
import { headOf, nearMissAmong, type NearMiss } from '../head';
import { JsonReader, looksLikeJson } from './reader';
import { JsonWriter } from './writer';

const NEAR_MISSES: readonly NearMiss[] = [
  [/^\s*\[\s*\]\s*$/, 'The JSON is an empty list, with no element set in it.'],
  [
    /^\s*[[{]\s*[[{"]/,
    'JSON must have an object for each OMM, with keywords such as MEAN_MOTION as its keys.',
  ],
];

export const json: Format<'json'> = {
  id: 'json',
  title: 'JSON',
  extension: () => 'json',
  signature: /^\s*(?:\[\s*)?\{[^{}]*"MEAN_MOTION"\s*:/,
  detect: (source) => looksLikeJson(...headOf(source)),
  nearMiss: (source) => nearMissAmong(NEAR_MISSES, source),
  read: (source, settings) => readElementSets(source, JsonReader, settings),
  write: (input, settings, write) => writeElementSets(input, settings, write, 'JSON', new JsonWriter()),
};
