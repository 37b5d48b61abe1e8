/** Space-Track's CDMs as JSON and CSV: in full, and in the public short form, which has no states. */
import type { Task } from '../../values/task';
import { dialectOf } from '../csv/dialect';
import type { ElementSet, SetReaderClass } from '../element-sets/element-set';
import { readEntries, type EntryBuilder } from '../element-sets/read';
import type { Format, ReadSettings } from '../format';
import { headOf, headText } from '../head';
import { withFindings, type Input } from '../input';
import { hasFlatObjects, JsonReader } from '../json/reader';
import type { Remarks } from '../notes';
import type { Source } from '../source';
import { FULL_FORM_KEY, SHORT_FORM_KEY } from './keys';
import { CdmTableReader, isCdmHeader } from './table';
import { cdmOf } from './to-cdm';
import { cdmValuesOf, type CdmValues } from './values';

const KEY = `(?:${FULL_FORM_KEY}|${SHORT_FORM_KEY})`;
const ANY_KEY = new RegExp(KEY, 'i');
const JSON_KEY = new RegExp(String.raw`"${KEY}"\s*:`, 'i');

const SHORT_FORM_IS_NO_CDM =
  "This is Space-Track's public short form. It has no states or covariances, so a receiver refuses a CDM that is made from it.";

function* readCdms(source: Source, Reader: SetReaderClass, settings: ReadSettings): Task<Input> {
  const isConverted = !settings.isChecking || settings.needsEveryKeyword;
  let hasFullForm = false;
  const newBuilder = ({ notices, obstacles }: Remarks): EntryBuilder => {
    const valuesOf = (set: ElementSet): CdmValues | undefined => {
      const values = cdmValuesOf(set, notices);
      hasFullForm ||= values?.isShortForm === false;
      if (values?.isShortForm && isConverted) obstacles.addOnce('short', set, SHORT_FORM_IS_NO_CDM);
      return values;
    };
    return {
      valuesOf,
      build(set) {
        const values = valuesOf(set);
        return values && cdmOf(values, set);
      },
    };
  };
  const input = yield* readEntries(source, { Reader, noun: 'CDM', newBuilder }, settings);
  // What the short form has no room for is no fault of it.
  return !hasFullForm
    ? withFindings(input, ({ rule }) => rule !== 'missing-keyword' && rule !== 'missing-block')
    : input;
}

export const spaceTrackJson: Format<'space-track-json'> = {
  id: 'space-track-json',
  title: 'Space-Track JSON',
  extension: () => 'json',
  signature: new RegExp(String.raw`^\s*(?:\[\s*)?\{[^{}]*"${KEY}"\s*:`),
  detect: (source) => hasFlatObjects(...headOf(source), JSON_KEY),
  read: (source, settings) => readCdms(source, JsonReader, settings),
};

export const spaceTrackCsv: Format<'space-track-csv'> = {
  id: 'space-track-csv',
  title: 'Space-Track CSV',
  extension: () => 'csv',
  signature: new RegExp(String.raw`^[\w",;\t|]*[,;\t|]"?${KEY}"?[,;\t|]`),
  detect: (source) =>
    ANY_KEY.test(headText(source)) && dialectOf(...headOf(source), isCdmHeader) !== undefined,
  read: (source, settings) => readCdms(source, CdmTableReader, settings),
};
