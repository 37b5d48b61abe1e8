/** Small files in the formats of other tools, and what comes of converting them. */
import { checkTask } from '../../server/src/api/check';
import { describeNotes } from '../../server/src/api/convert';
import { complete } from '../../server/src/values/task';
import { converted, sourceOf } from './check';

export const NAMES = { OBJECT_NAME: 'KITE', OBJECT_ID: '2025-902A', ORIGINATOR: 'CNES' };

/** A circular orbit, in km and km/s. */
export function circularState(seconds: number, radius = 7000) {
  const rate = Math.sqrt(398600.4418 / radius ** 3);
  const [cos, sin] = [Math.cos(rate * seconds), Math.sin(rate * seconds)];
  const along = (a, b) => [a, b * 0.8, b * 0.6];
  return [...along(radius * cos, radius * sin), ...along(-radius * rate * sin, radius * rate * cos)];
}

/** Positive definite, with no two entries alike. */
export const TRIANGLE = [0, 1, 2, 3, 4, 5].flatMap((row) =>
  Array.from({ length: row + 1 }, (_, column) =>
    column === row ? `${row + 1}00.5` : `${row + 1}.${column + 1}`,
  ),
);

export const STK = `stk.v.12.0
# A test orbit
BEGIN Ephemeris
NumberOfEphemerisPoints 3
ScenarioEpoch 14 Mar 2026 12:00:00.250
InterpolationMethod Hermite
InterpolationSamplesM1 2
CentralBody Earth
CoordinateSystem J2000

EphemerisTimePosVel
0.0 7000000.000 0.000 0.000 0.000 6036.843 4527.632
60 6985362.639 361958.050 271468.538 -487.742 6024.219 4518.164
1.2e+02 6.941511770e+06 7.22402352e+05 5.41801764e+05 -9.73444e+02 5.986402e+03 4.489801e+03

END Ephemeris
`;

export const STK_WITH_COVARIANCES = STK.replace(
  'END Ephemeris',
  `CovarianceTimePosVel\n${[0, 60, 120].map((time) => `${time} ${TRIANGLE.slice(0, 10).join(' ')}\n${TRIANGLE.slice(10).join(' ')}\n`).join('')}END Ephemeris`,
);

const itcPoint = (clock, seconds) =>
  `2026073${clock}.000 ${circularState(seconds)
    .map((each) => each.toFixed(7))
    .join(' ')}\n` +
  [0, 7, 14]
    .map(
      (at) =>
        `${TRIANGLE.slice(at, at + 7)
          .map((each) => (each * 1e-9).toExponential(4))
          .join(' ')}\n`,
    )
    .join('');

export const ITC = `created:2026-03-14 09:00:00 UTC
ephemeris_start:2026-03-14 12:00:00 UTC ephemeris_stop:2026-03-14 12:02:00 UTC step_size:60
ephemeris_source:CNES
UVW
${itcPoint('120000', 0)}${itcPoint('120100', 60)}${itcPoint('120200', 120)}`;

export const SP3_RADII = { G01: 26560, E11: 29600 };

/** Every five minutes, with or without velocities. */
export function sp3File(epochs = 10, hasVelocities = false) {
  const columns = (values) => values.map((each) => each.toFixed(6).padStart(14)).join('');
  const body = Array.from({ length: epochs }, (_, at) => {
    const clock = [Math.floor(at / 12), (5 * at) % 60].map((each) => String(each).padStart(2)).join(' ');
    const records = Object.entries(SP3_RADII).map(([name, radius]) => {
      const state = circularState(300 * at, radius);
      const velocity = `V${name}${columns([...state.slice(3).map((each) => each * 1e4), 1])}\n`;
      return `P${name}${columns([...state.slice(0, 3), 12.5])}\n${hasVelocities ? velocity : ''}`;
    });
    return `*  2026  3 14 ${clock}  0.00000000\n${records.join('')}`;
  });
  return `#d${hasVelocities ? 'V' : 'P'}2026  3 14  0  0  0.00000000 ${String(epochs).padStart(7)} ORBIT IGS20 FIT  ESA
## 2409 518400.00000000   300.00000000 61113 0.0000000000000
+    2   G01E11  0  0  0  0  0  0  0  0  0  0  0  0  0  0  0
%c M  cc GPS ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc
%c cc cc ccc ccc cccc cccc cccc cccc ccccc ccccc ccccc ccccc
/* Two test orbits
${body.join('')}EOF
`;
}

const cicFile = (type, keywords, records) => `CIC_${type}
CREATION_DATE = 2026-03-14T09:00:00
ORIGINATOR = CNES

META_START
COMMENT A test
OBJECT_NAME = KITE
OBJECT_ID = 2025-902A
${keywords}
META_STOP

${records.join('\n')}
`;

export function cicOrbit(width = 6) {
  const records = Array.from({ length: 10 }, (_, at) =>
    [
      61113,
      `${43200 + 60 * at}.5`,
      ...circularState(60 * at)
        .slice(0, width)
        .map((each) => each.toFixed(9)),
    ].join('\t'),
  );
  return cicFile('OEM_VERS = 2.0', 'CENTER_NAME = EARTH\nREF_FRAME = EME2000\nTIME_SYSTEM = UTC', records);
}

export const CIC_ATTITUDE = cicFile(
  'AEM_VERS = 1.0',
  'REF_FRAME_A = EME2000\nREF_FRAME_B = SC_BODY_1\nATTITUDE_DIR = A2B\nTIME_SYSTEM = UTC\nATTITUDE_TYPE = QUATERNION',
  ['61113 0.000 0.80 0.36 0.00 0.48', '61113 30.000 0.60 0.48 0.00 0.64'],
);

export function asKvn(text: string, set = {}, options = {}) {
  return converted(text, 'kvn', { set: { ...NAMES, ...set }, ...options });
}

/** Each value of a keyword in KVN. */
export function valuesOf(kvn: string, keyword: string) {
  return [...kvn.matchAll(new RegExp(`^${keyword} *= *(.*)$`, 'gm'))].map((match) => match[1]);
}

/** The cells of each line that begins with a date. */
export function recordsOf(kvn: string) {
  return kvn.match(/^\d{4}-\d.*/gm).map((line) => line.split(' '));
}

/** The entries of the matrices, in order. */
export function entriesIn(kvn: string) {
  return kvn
    .slice(kvn.indexOf('COVARIANCE_START'))
    .match(/^-?\d+\.\d.*/gm)
    .flatMap((line) => line.split(' '));
}

/** Each as "Line 12: ...". */
export function checked(text: string, set = {}) {
  const source = sourceOf(text);
  return describeNotes(source, complete(checkTask(source, { set })).findings);
}
