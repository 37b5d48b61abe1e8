/** Every format that we read. The commands, the editor and the library all go by this list. */
import { cic } from './cic';
import { csv } from './csv';
import { wideCsv } from './csv/wide';
import { detect } from './encodings/detect';
import type { Format } from './format';
import { itc } from './itc';
import { json } from './json';
import { kvn } from './kvn';
import type { Source } from './source';
import { sp3 } from './sp3';
import { spaceTrackCsv, spaceTrackJson } from './space-track';
import { stk } from './stk';
import { tle } from './tle';
import { xml } from './xml';

/** CIC looks like KVN that has lost its version line, so it is asked first. */
const LIST = [xml, cic, kvn, stk, itc, sp3, spaceTrackJson, spaceTrackCsv, json, csv, wideCsv, tle] as const;

export type FormatId = (typeof LIST)[number]['id'];

export const FORMATS: readonly Format<FormatId>[] = LIST;

export const WRITTEN_FORMATS = FORMATS.filter((format) => format.write);

export function formatNamed(id: FormatId): Format<FormatId> {
  return FORMATS.find((format) => format.id === id)!;
}

export function formatOf(source: Source): Format<FormatId> | undefined {
  return FORMATS.find((format) => format.detect(source));
}

/** A sentence about a source that has none of the formats. */
export function whyUnread(source: Source): string {
  const detection = detect(source);
  const seems = detection.encoding === undefined ? detection.seems : '';
  return FORMATS.map((format) => format.nearMiss?.(source)).find((why) => why !== undefined) ?? seems;
}
