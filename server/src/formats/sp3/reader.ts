/** Reads an SP3 file as an OEM for each of its satellites, or for the one that is chosen. */
import type { RecordBatch } from '../../reading/batch';
import { listed, quoted } from '../../rules/wording';
import { nearestTable } from '../../standards/catalog';
import type { RecordLayout } from '../../standards/table';
import type { Instant } from '../../values/instant';
import { pass, type Task } from '../../values/task';
import type { ReadSettings } from '../format';
import type { Extent } from '../imported/extent';
import { Importer } from '../imported/importer';
import { LineCursor } from '../imported/line-cursor';
import type { ImportedMessage } from '../imported/message';
import { RecordMaker } from '../imported/records';
import { withDerivedVelocities, type PositionSegment } from '../imported/velocities';
import type { Input } from '../input';
import type { Source } from '../source';
import type { Sp3Header } from './header';
import { epochOf, LineKind, satelliteCode, satelliteName, splitVector, VELOCITY_PLACES } from './lines';
import { Sp3Survey, type Satellite } from './survey';

function* statesIn(
  source: Source,
  header: Sp3Header,
  code: number,
  extent: Extent,
  layout: RecordLayout,
): Generator<RecordBatch> {
  const line = new LineCursor(source, extent);
  const records = new RecordMaker();
  let time: Instant | undefined;
  while (line.next()) {
    const kind: LineKind = line.byteAt(0);
    if (kind === LineKind.Epoch) {
      if (records.isFull) yield records.take();
      time = epochOf(line, header.timeSystem);
    } else if ((kind === LineKind.Position || kind === LineKind.Velocity) && satelliteCode(line) === code) {
      splitVector(line);
      if (kind === LineKind.Position) records.beginAt(layout, line, time!, extent.decimals);
      records.addCells(line, 0, 3, kind === LineKind.Velocity ? VELOCITY_PLACES : 0);
    }
  }
  yield records.take();
}

function chosenAmong(importer: Importer, header: Sp3Header, satellites: Satellite[]): Satellite[] {
  const wanted = importer.given.SATELLITE;
  if (!wanted) return satellites;
  const chosen = satellites.filter(({ name }) => name === satelliteName(wanted));
  if (chosen.length === 0 && !importer.isDamaged) {
    const names = listed(
      satellites.map(({ name }) => name),
      'and',
      Infinity,
    );
    importer.fault(
      'satellite',
      header.place,
      `The file has no satellite ${quoted(wanted)}; it has ${names || 'none'}.`,
    );
  }
  return chosen;
}

export function* readSp3(source: Source, settings: ReadSettings): Task<Input> {
  const importer = new Importer(source, settings);
  const survey = new Sp3Survey(importer);
  yield* pass(
    source,
    1,
    2,
    importer.eachLine((line) => survey.take(line)),
  );
  survey.finish();
  const { header } = survey;
  if (!header) return importer.input([]);
  const { place, agency, comments } = header;
  const shared = header.metadata();
  const table = nearestTable('OEM', '3.0');
  importer.tell(
    place,
    "OBJECT_NAME and OBJECT_ID are the file's name for the satellite. Clocks, accuracies and correlations are left out.",
  );

  const messages: ImportedMessage[] = [];
  const satellites = chosenAmong(importer, header, [...survey.satellites.values()]);
  for (const [at, satellite] of satellites.entries()) {
    const name = { ...satellite.place, text: satellite.name };
    const given = satellite.extents.map((extent): PositionSegment => ({
      place: extent,
      metadata: {
        place,
        comments: [],
        values: { OBJECT_NAME: name, OBJECT_ID: name, ...shared, ...extent.bounds },
      },
      batches: ([layout]) => statesIn(source, header, satellite.code, extent, layout),
    }));
    const { length } = satellites;
    const segments = header.hasVelocities
      ? given
      : yield* pass(source, length + at + 1, 2 * length, withDerivedVelocities(importer, table, given));
    messages.push({
      table,
      header: { place, comments, values: { ORIGINATOR: agency.text ? agency : undefined } },
      segments,
    });
  }
  return importer.input(messages);
}
