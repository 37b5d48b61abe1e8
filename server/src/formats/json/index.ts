/** JSON has two forms: flat objects for OMMs, and for every other message a tree that mirrors its XML. */
import { MESSAGE_TYPES } from '../../standards/catalog';
import type { Task } from '../../values/task';
import { readElementSets } from '../element-sets/read';
import { writeElementSets } from '../element-sets/write';
import type { Format, WriteSettings } from '../format';
import { headOf, headText, nearMissAmong, type NearMiss } from '../head';
import { firstTable, reread, type Input } from '../input';
import type { Outcome } from '../notes';
import type { Write } from '../output';
import type { Source } from '../source';
import { hasFlatObjects, JsonReader } from './reader';
import { readTree } from './tree/read';
import { writeTree } from './tree/write';
import { JsonWriter } from './writer';

const NEAR_MISSES: readonly NearMiss[] = [
  [/^\s*\[\s*\]\s*$/, 'The JSON is an empty list, with no element set in it.'],
  [
    /^\s*[[{]\s*[[{"]/,
    'JSON must have an object for each OMM, with keywords such as MEAN_MOTION as its keys, or a message under a key such as "oem".',
  ],
];

const OMM_KEY = /"(?:MEAN_MOTION|ECCENTRICITY)"\s*:/i;
const ROOTS = ['ndm', ...MESSAGE_TYPES].join('|').toLowerCase();
const TREE_START = String.raw`^\s*\{\s*(?:"\$schema"\s*:\s*"[^"]*"\s*,\s*)?"(?:${ROOTS})"\s*:\s*\{`;
const TREE = new RegExp(TREE_START);
/** Other vocabularies have a "cdm" or a "tdm" too. */
const TREE_SIGNATURE = String.raw`${TREE_START}[^]*"(?:CCSDS_[A-Z]{3}_VERS|CREATION_DATE|EPOCH|TCA|TIME_SYSTEM|segment)"`;
const FLAT_SIGNATURE = String.raw`^\s*(?:\[\s*)?\{[^{}]*"MEAN_MOTION"\s*:`;

function isTree(source: Source): boolean {
  return TREE.test(headText(source));
}

function* hasOnlyOmms(input: Input): Task<boolean> {
  let hasOther = false;
  const reading = reread(input, { beginMessage: ({ table }) => void (hasOther ||= table.type !== 'OMM') });
  while (!reading.next().done && !hasOther) yield input.size;
  return !hasOther;
}

function* writeJson(input: Input, settings: WriteSettings, write: Write): Task<Outcome> {
  if ((yield* firstTable(input))?.type === 'OMM') {
    // The flat form is tried first, which spares a catalogue one more pass.
    const outcome = yield* writeElementSets(input, settings, write, 'JSON', new JsonWriter());
    if (!outcome.refusal || (yield* hasOnlyOmms(input))) return outcome;
  }
  return yield* writeTree(input, settings, write);
}

export const json: Format<'json'> = {
  id: 'json',
  title: 'JSON',
  extension: () => 'json',
  signature: new RegExp(`${FLAT_SIGNATURE}|${TREE_SIGNATURE}`),
  detect: (source) => isTree(source) || hasFlatObjects(...headOf(source), OMM_KEY),
  nearMiss: (source) => nearMissAmong(NEAR_MISSES, source),
  read: (source, settings) =>
    isTree(source) ? readTree(source) : readElementSets(source, JsonReader, settings),
  write: writeJson,
};
