/** Damaged files in the formats of other tools, and what must hold of any of them. */
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { checkTask, loadTask } from '../../server/src/api/check';
import { segmentsOf } from '../../server/src/model/views/ephemeris';
import { complete } from '../../server/src/values/task';
import { conversion, converted, findings, sourceOf } from '../support/check';
import { asKvn, CIC_ATTITUDE, cicOrbit, ITC, sp3File, STK, STK_WITH_COVARIANCES } from '../support/imported';
import { damaged, words, type Input } from './inputs';

export const IMPORTED_READERS = ['stk', 'itc', 'sp3', 'cic', 'table'] as const;
type Reader = (typeof IMPORTED_READERS)[number];

export const isImported = (reader: string): reader is Reader =>
  (IMPORTED_READERS as readonly string[]).includes(reader);

const STATES_SETTING = ['REF_FRAME', 'CENTER_NAME', 'TIME_SYSTEM', 'OBJECT_NAME', 'OBJECT_ID'];
const withColumns = (csv: string, names: string[], cells: string) =>
  csv.replace(/.+/g, (row, at) => `${row},${at === 0 ? names : cells}`);

function tables() {
  const states = withColumns(
    converted(asKvn(STK), 'csv'),
    STATES_SETTING,
    'EME2000,EARTH,UTC,KITE,2025-902A',
  );
  return [
    states,
    states.replaceAll(',', '\t'),
    states.replaceAll(',', ';').replace(/(?<!:\d\d)\./g, ','),
    'MJD (UTC),q0,q1,q2,q3,REF_FRAME_A,REF_FRAME_B,OBJECT_NAME,OBJECT_ID\n61113.5,0.80,0.36,0.00,0.48,EME2000,SC_BODY_1,"A, B",1\n',
    'Time (UTC),Az (deg),Range (m),PARTICIPANT_1\n14 Mar 2026 12:00:00,10.5,1500250,KIRUNA\n14 Mar 2026 12:00:10,,1400250,KIRUNA\n',
    'EPOCH,KEYWORD,VALUE,UNIT,TIME_SYSTEM,PARTICIPANT_1\n2026-03-14T12:00:00,RANGE,1500.25,km,UTC,KIRUNA\n',
  ];
}

const SOUND: Record<Reader, () => string[]> = {
  stk: () => [
    STK,
    STK_WITH_COVARIANCES,
    STK.replace('TimePosVel', 'TimePos').replace(/^(\d\S*(?: \S+){3}).*/gm, '$1'),
  ],
  itc: () => [ITC],
  sp3: () => [sp3File(5), sp3File(3, true)],
  cic: () => [cicOrbit(), cicOrbit(3), CIC_ATTITUDE],
  table: tables,
};

const PIECES: Record<Reader, string[]> = {
  stk: words(
    'END Ephemeris\n¦BEGIN SegmentBoundaryTimes\n60\nEND SegmentBoundaryTimes\n¦CovarianceTimePosVel\n¦# a\n¦TimeFormat UTCG\n¦DistanceUnit Kilometers\n¦Fixed¦1e10¦-1e10¦1e200',
  ),
  itc: words('UVW\n¦2026073120100.000¦1 2 3 4 5 6 7\n¦1e200'),
  sp3: words('EOF\n¦*  2026  3 14  0  7  0.00000000\n¦      0.000000¦PG02¦V¦M¦/* a\n¦EP 1 2\n'),
  cic: words(
    'META_START\n¦META_STOP\n¦COMMENT a\n¦61113 86400 1 2 3\n¦QUATERNION_TYPE = LAST\n¦EULER_ANGLE¦1e200¦constructor',
  ),
  table: words(';¦""¦,,¦ [m]¦ [rad]¦ [s]¦BLOCK¦MESSAGE¦JD¦1e200¦1.234¦X_ANGLE¦constructor'),
};

export function importedInputs(reader: Reader): fc.Arbitrary<Input> {
  return damaged(fc.constantFrom(...SOUND[reader]().map((text) => ({ text }))), PIECES[reader]);
}

function findingsLieInside({ bytes }: Input) {
  for (const { start, end, message } of complete(checkTask(sourceOf(bytes))).findings) {
    assert(start >= 0 && start <= end && end <= bytes.length, `${message} has the range ${start} to ${end}`);
    assert.doesNotMatch(message, /\bundefined\b|\[object /);
  }
}

const significant = (text: string) => text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');

/** A position may have its point moved, but its digits stand on its own line of the source. */
function positionsStandAtTheirPlace({ bytes }: Input) {
  const { file, format } = complete(loadTask(sourceOf(bytes)));
  if (format === 'kvn') return;
  for (const segment of [...file.messages].flatMap((message) => [...segmentsOf(message)])) {
    for (const batch of segment.batches) {
      for (let record = 0; record < batch.count; record++) {
        const { start, end } = batch.place(record);
        const digits = Buffer.from(bytes.subarray(start, end)).toString('latin1').replace(/\D/g, '');
        for (let column = 1; column < Math.min(4, batch.width(record)); column++) {
          const text = batch.text(record, column);
          assert(digits.includes(significant(text)), `${text} is not on its line`);
          assert(batch.number(record, column) === Number(text), `${text} has another value`);
        }
      }
    }
  }
}

function convertsSoundlyOrRefuses({ bytes }: Input) {
  const type = complete(checkTask(sourceOf(bytes))).first?.table.type;
  const set = { ORIGINATOR: 'CNES', ...(type === 'OEM' && { OBJECT_NAME: 'KITE', OBJECT_ID: '2025-902A' }) };
  for (const to of ['kvn', 'stk', 'itc', 'cic', 'wide-csv']) {
    for (const force of [false, true]) {
      const { refusal, text } = conversion(bytes, to, { set, force });
      if (refusal) assert(text === '' && refusal.reasons.length > 0, 'A refusal gives reasons and no output');
      if (refusal) continue;
      if (force) break;
      const result = to === 'kvn' ? findings(text) : complete(checkTask(sourceOf(text))).findings;
      assert.deepEqual(
        result.filter(({ severity }) => severity === 'error').map(({ message }) => message),
        [],
        `The ${to} has errors`,
      );
      break;
    }
  }
}

export const IMPORTED_PROPERTIES = {
  'findings lie inside the file': findingsLieInside,
  'positions stand at their place': positionsStandAtTheirPlace,
  'a conversion is sound, or refuses': convertsSoundlyOrRefuses,
};
