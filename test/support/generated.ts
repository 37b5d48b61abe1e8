/** Long, clean and physically true messages, for tests and the benchmark. Each yields its text piece by piece. */
import { converted, example } from './check';

const GM = 398600.4418;
const RADIUS = 7078.137;
const RATE = Math.sqrt(GM / RADIUS ** 3);
const [COS_I, SIN_I] = [Math.cos(1.714), Math.sin(1.714)];
const START = Date.UTC(2026, 2, 14);
const COLUMNS = ['X', 'Y', 'Z', 'X_DOT', 'Y_DOT', 'Z_DOT'];

export function timeAt(seconds: number) {
  return new Date(START + seconds * 1000).toISOString().slice(0, -1);
}

const toMillimetres = (value, column) => value.toFixed(column < 3 ? 6 : 9);

/** As C's `%.16e` prints a float, so that it reads back the same. */
export const inFullPrecision = (value) => value.toExponential(16).replace(/e(.)(\d)$/, 'e$10$2');

/** A circular orbit. */
function stateAt(seconds, print = toMillimetres) {
  const [cos, sin, speed] = [Math.cos(RATE * seconds), Math.sin(RATE * seconds), RADIUS * RATE];
  const position = [RADIUS * cos, RADIUS * sin * COS_I, RADIUS * sin * SIN_I];
  const velocity = [-speed * sin, speed * cos * COS_I, speed * cos * SIN_I];
  return [...position, ...velocity].map(print);
}

function header(type, version) {
  return `CCSDS_${type}_VERS = ${version}\nCREATION_DATE = 2026-03-14T09:30:00\nORIGINATOR = EXAMPLE-FDS\n`;
}

function oemMetadata(first, last) {
  return {
    OBJECT_NAME: 'EXAMPLESAT 1',
    OBJECT_ID: '2024-123A',
    CENTER_NAME: 'EARTH',
    REF_FRAME: 'EME2000',
    TIME_SYSTEM: 'UTC',
    START_TIME: timeAt(first * 10),
    STOP_TIME: timeAt(last * 10),
  };
}

export function* oemKvn(states: number, perSegment = states, print = toMillimetres) {
  yield header('OEM', '3.0');
  for (let at = 0; at < states; at++) {
    if (at % perSegment === 0) {
      const rows = Object.entries(oemMetadata(at, Math.min(at + perSegment, states) - 1));
      yield `\nMETA_START\n${rows.map(([name, value]) => `${name} = ${value}\n`).join('')}META_STOP\n`;
    }
    yield `${timeAt(at * 10)} ${stateAt(at * 10, print).join(' ')}\n`;
  }
}

export function* oemXml(states: number) {
  const rows = Object.entries(oemMetadata(0, states - 1)).map(
    ([name, value]) => `    <${name}>${value}</${name}>\n`,
  );
  yield (
    '<?xml version="1.0" encoding="UTF-8"?>\n<oem id="CCSDS_OEM_VERS" version="3.0">\n<header>\n' +
    '  <CREATION_DATE>2026-03-14T09:30:00</CREATION_DATE>\n  <ORIGINATOR>EXAMPLE-FDS</ORIGINATOR>\n</header>\n' +
    `<body>\n<segment>\n  <metadata>\n${rows.join('')}  </metadata>\n  <data>\n`
  );
  for (let at = 0; at < states; at++) {
    const values = stateAt(at * 10).map(
      (value, column) => `        <${COLUMNS[column]}>${value}</${COLUMNS[column]}>\n`,
    );
    yield `      <stateVector>\n        <EPOCH>${timeAt(at * 10)}</EPOCH>\n${values.join('')}      </stateVector>\n`;
  }
  yield '  </data>\n</segment>\n</body>\n</oem>\n';
}

export function* tdmKvn(observations: number, perSegment = observations) {
  const metadata =
    'TIME_SYSTEM = UTC\nPARTICIPANT_1 = EXAMPLE-GS1\nPARTICIPANT_2 = EXAMPLESAT 1\nMODE = SEQUENTIAL\nPATH = 1,2,1\n' +
    'RANGE_UNITS = km\nANGLE_TYPE = AZEL\n';
  yield header('TDM', '2.0');
  for (let at = 0; at < observations; at++) {
    const second = at >> 2;
    const wave = Math.sin(second / 300);
    const [key, value] = [
      ['RANGE', (1500 + 600 * wave).toFixed(6)],
      ['DOPPLER_INSTANTANEOUS', (6 * wave).toFixed(9)],
      ['ANGLE_1', (180 + 170 * wave).toFixed(4)],
      ['ANGLE_2', (45 + 40 * wave).toFixed(4)],
    ][at & 3];
    if (at % perSegment === 0)
      yield `${at > 0 ? 'DATA_STOP\n' : ''}\nMETA_START\n${metadata}META_STOP\n\nDATA_START\n`;
    yield `${key} = ${timeAt(second)} ${value}\n`;
  }
  yield 'DATA_STOP\n';
}

/** The example OMM without its comments and optional blocks, as a catalogue serves it. */
function catalogueEntry() {
  const isKept = (line) =>
    line !== '' && !/^(COMMENT|C[XYZ]_|COV_|MASS|SOLAR_|DRAG_|USER_|MESSAGE_ID)/.test(line);
  return `${example('elements.omm').split('\n').filter(isKept).join('\n')}\n`;
}

export function* ommCatalogue(messages: number, encoding: 'kvn' | 'xml') {
  const entry = catalogueEntry();
  const element = converted(entry, 'xml')
    .replace(/^<\?xml.*\n/, '')
    .replace(/ xmlns:\w+="[^"]*"/g, '');
  if (encoding === 'xml') yield '<?xml version="1.0" encoding="UTF-8"?>\n<ndm>\n';
  for (let at = 0; at < messages; at++) {
    yield (encoding === 'xml' ? element : entry)
      .replace('EXAMPLESAT 1', `EXAMPLESAT ${at}`)
      .replace(/(NORAD_CAT_ID(?: *= |>))\d+/, `$1${10000 + at}`)
      .replace(/(MEAN_ANOMALY(?: *= |[^>]*>))[\d.]+/, `$1${((at * 7.3) % 360).toFixed(4)}`);
  }
  if (encoding === 'xml') yield '</ndm>\n';
}

export function joined(pieces: Iterable<string>) {
  return [...pieces].join('');
}

/** An OCM with that many trajectory blocks, of two states each. */
export function* ocmKvn(blocks: number) {
  yield `${header('OCM', '3.0')}META_START\nTIME_SYSTEM = UTC\nEPOCH_TZERO = ${timeAt(0)}\nMETA_STOP\n`;
  const settings = 'CENTER_NAME = EARTH\nTRAJ_REF_FRAME = EME2000\nTRAJ_TYPE = CARTPV\n';
  const line = (seconds) => `${seconds} ${stateAt(seconds).join(' ')}\n`;
  for (let at = 0; at < blocks; at++)
    yield `TRAJ_START\n${settings}${line(at * 20)}${line(at * 20 + 10)}TRAJ_STOP\n`;
}

/** The example OPM with that many small manoeuvres, a minute apart, in place of its own. */
export function* opmKvn(maneuvers: number) {
  yield example('orbit.opm').split('COMMENT Drag make-up')[0];
  for (let at = 0; at < maneuvers; at++) {
    yield (
      `MAN_EPOCH_IGNITION = ${timeAt(86_400 + at * 60)}\nMAN_DURATION = 0.5 [s]\nMAN_DELTA_MASS = -0.001 [kg]\n` +
      'MAN_REF_FRAME = RTN\nMAN_DV_1 = 0.0 [km/s]\nMAN_DV_2 = 0.0000025 [km/s]\nMAN_DV_3 = 0.0 [km/s]\n\n'
    );
  }
}

/** An OCM of one long trajectory, as TraCSS takes it: with five states on either side of its usable span. */
export function* trajectoryOcm(states: number) {
  const [start, stop] = [timeAt(50), timeAt((states - 6) * 10)];
  const values = {
    EPOCH_TZERO: timeAt(0),
    OCM_DATA_ELEMENTS: 'ORB',
    START_TIME: timeAt(0),
    STOP_TIME: timeAt((states - 1) * 10),
    USEABLE_START_TIME: start,
    USEABLE_STOP_TIME: stop,
  };
  const [head] = example('tracss/burn.ocm').split(/^(?=\d)/m);
  yield head.replace(/^(\w+)( *= ).*/gm, (line, name, equals) =>
    name in values ? name + equals + values[name] : line,
  );
  for (let at = 0; at < states; at++) yield `${timeAt(at * 10)} ${stateAt(at * 10).join(' ')}\n`;
  yield 'TRAJ_STOP\n';
}
