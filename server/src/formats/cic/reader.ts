/** Reads CNES's CIC dialect as the OEM or AEM that it stands for. */
import type { Values } from '../../model/build';
import { nearestTable } from '../../standards/catalog';
import { pass, type Task } from '../../values/task';
import type { ReadSettings } from '../format';
import { headText } from '../head';
import { Importer } from '../imported/importer';
import { LineCursor } from '../imported/line-cursor';
import type { ImportedSegment } from '../imported/message';
import { batchesOf } from '../imported/records';
import { withDerivedVelocities, type PositionSegment } from '../imported/velocities';
import type { Input } from '../input';
import type { Source } from '../source';
import { CicSurvey, isRecord, timeCells, timeOf, timeSystemOf, type CicSegment } from './survey';

/** CIC writers put a quaternion's real part first, and do not say so. */
function conventionsOf(importer: Importer, { values, place }: CicSegment): Values {
  const isQuaternion = 'ATTITUDE_TYPE' in values && /^QUATERNION/i.test(values.ATTITUDE_TYPE.text);
  if (!isQuaternion || 'QUATERNION_TYPE' in values || importer.given.QUATERNION_TYPE) return {};
  importer.tell(
    place,
    'The real part of each quaternion is read as its first value, as is usual in CIC; --set QUATERNION_TYPE=LAST says otherwise.',
  );
  return { QUATERNION_TYPE: 'FIRST' };
}

function segmentOf(importer: Importer, segment: CicSegment): PositionSegment | undefined {
  const { extent, place, values, comments } = segment;
  if (!extent)
    return importer.isDamaged ? undefined : importer.fault('empty', place, 'This segment has no record.');
  const timeSystem = timeSystemOf(segment);
  return {
    place: extent,
    metadata: {
      place,
      comments,
      values: { ...extent.bounds, ...conventionsOf(importer, segment), ...values },
    },
    batches([layout]) {
      const line = new LineCursor(importer.source, extent);
      return batchesOf(line, (records) => {
        if (!isRecord(line)) return;
        line.split();
        records.beginAt(layout, line, timeOf(line, timeSystem)!, extent.decimals);
        records.addCells(line, timeCells(line), line.count);
      });
    },
  };
}

export function* readCic(source: Source, settings: ReadSettings): Task<Input> {
  const importer = new Importer(source, settings);
  const survey = new CicSurvey(importer);
  yield* pass(
    source,
    1,
    2,
    importer.eachLine((line) => survey.take(line)),
  );
  const { header } = survey;
  if (!header) return importer.input([]);
  // The keywords of CIC are those of these versions, whatever its own number.
  const table = /^\s*CIC_AEM/.test(headText(source))
    ? nearestTable('AEM', '1.0')
    : nearestTable('OEM', '2.0');
  const segments: ImportedSegment[] = [];
  for (const each of survey.segments) {
    const segment = segmentOf(importer, each);
    if (!segment) continue;
    if (table.type === 'AEM' || each.width !== 3) segments.push(segment);
    else segments.push(...(yield* pass(source, 2, 2, withDerivedVelocities(importer, table, [segment]))));
  }
  return importer.input([{ table, header, segments }]);
}
