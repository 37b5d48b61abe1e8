/** Table 3-3. */
import { atMostOne, group, integer, isGiven, list, number, text, time } from '../build';
import { YES_OR_NO } from '../shared/values';
import type { Condition, Group, Keyword, Scope } from '../table';
import { forEachParticipant, PARTICIPANT_NUMBERS } from './participants';
import { dopplerUnit, rangeUnit } from './units';

type Rows = (Keyword | false)[];

/** The frames of version 1.0's annex A. The schemas of both versions allow no others. */
const FIRST_FRAMES = ['EME2000', 'ICRF', 'ITRF2000', 'ITRF-93', 'ITRF-97', 'TOD'];
const FIRST_TIME_SYSTEMS = ['GMST', 'GPS', 'SCLK', 'TAI', 'TCB', 'TDB', 'TT', 'UT1', 'UTC'];
const BANDS = ['UHF', 'L', 'S', 'X', 'Ka'];

/** Table 3-3 asks for at least one participant, where the schema asks for the first. */
const NO_OTHER_PARTICIPANT: Condition = {
  text: 'no other participant is given',
  holds: (scope) => !PARTICIPANT_NUMBERS.slice(1).some((n) => scope.has(`PARTICIPANT_${n}`)),
};

export function metadata(v2: boolean, dataKeywords: readonly Keyword[]): Group {
  return group(
    {
      id: 'metadata',
      element: 'metadata',
      title: 'metadata',
      description: 'Who tracked whom, along which path, and how to read the measurements that follow.',
      clause: 'table 3-3',
      markers: ['META_START', 'META_STOP'],
      comments: 'start',
      constraints: [atMostOne('PATH', ['PATH_1', 'PATH_2'])],
    },
    [...track(v2, dataKeywords), ...participants(v2), ...signal(), ...observables(v2), ...calibration(v2)],
  );
}

function track(v2: boolean, dataKeywords: readonly Keyword[]): Rows {
  const names = dataKeywords.map(({ name }) => name);
  // The book's own example lists an indexed keyword as TRANSMIT_FREQ_n.
  const families = names.filter((name) => name.endsWith('_5')).map((name) => name.replace(/5$/, 'N'));
  return [
    v2 &&
      text(
        'TRACK_ID',
        "The sensor's own label for this track, unique among its tracks. It ties together data on an object that has no name yet.",
        { example: '20260314-0800-01' },
      ),
    v2 &&
      list(
        'DATA_TYPES',
        'The data keywords in this segment, with commas between them, so that a reader can skip segments that it has no use for.',
        { values: [...names, ...families], example: 'PRESSURE,RHUMIDITY,TEMPERATURE' },
      ),
    text(
      'TIME_SYSTEM',
      'The time scale of the time tags, normally UTC on the ground. It does not govern START_TIME and STOP_TIME.',
      {
        required: true,
        example: 'UTC',
        ...(v2
          ? { registries: ['timeSystem'] }
          : // Annex A lets partners agree on others. The schema does not, and adds TOD.
            {
              values: FIRST_TIME_SYSTEMS,
              open: true,
              inXml: { values: [...FIRST_TIME_SYSTEMS, 'TOD'], open: false },
            }),
      },
    ),
    time(
      'START_TIME',
      "Start of the span that the segment's data cover. Always UTC, whatever TIME_SYSTEM says.",
      { utc: true, example: '2026-03-14T08:00:00' },
    ),
    time(
      'STOP_TIME',
      "End of the span that the segment's data cover. Always UTC, whatever TIME_SYSTEM says.",
      { utc: true, example: '2026-03-14T08:10:00' },
    ),
  ];
}

function participants(v2: boolean): Rows {
  const examples = ['EXAMPLE-GS1', 'EXAMPLESAT 1', 'EXAMPLE-GS2', 'EXAMPLE-RELAY', 'EXAMPLE-GS3'];
  const pattern = {
    regex: /^[1-5](?:,[1-5])+$/,
    expected: 'two or more participant numbers from 1 to 5, with commas and no blanks, such as 1,2,1',
  };
  const differenced = modeNeedsPath('SINGLE_DIFF', ['PATH']);
  return [
    ...forEachParticipant((n) =>
      text(
        `PARTICIPANT_${n}`,
        `A station, spacecraft, quasar or clock. Paths and indexed keywords refer to it as ${n}; the number implies no role.`,
        {
          requiredWhen: n === 1 ? NO_OTHER_PARTICIPANT : undefined,
          // 3.3.1.10 allows any order; the schema fixes it.
          anyOrder: 'participants',
          inXml: { anyOrder: undefined, required: n === 1, requiredWhen: undefined },
          example: examples[n - 1],
        },
      ),
    ),
    text(
      'MODE',
      'SEQUENTIAL for a signal that follows one PATH; SINGLE_DIFF for PATH_2 minus PATH_1. Left out for clock, weather and zenith data.',
      { values: ['SEQUENTIAL', 'SINGLE_DIFF'], example: 'SEQUENTIAL' },
    ),
    text(
      'PATH',
      'The participants that the signal passes, transmitter first: 2,1 is one-way, 1,2,1 two-way and 1,2,3 three-way.',
      { requiredWhen: modeNeedsPath('SEQUENTIAL', ['PATH_1', 'PATH_2']), pattern, example: '1,2,1' },
    ),
    text(
      'PATH_1',
      'The signal path whose measurement is subtracted in differenced data, transmitter first.',
      { requiredWhen: differenced, pattern, example: '2,1' },
    ),
    text('PATH_2', "The signal path from whose measurement PATH_1's is subtracted, transmitter first.", {
      requiredWhen: differenced,
      pattern,
      example: '2,3',
    }),
    ...(v2
      ? forEachParticipant((n) =>
          text(`EPHEMERIS_NAME_${n}`, `The ephemeris file that was used to track participant ${n}.`, {
            example: `EX-EPHEMERIS-${n}`,
          }),
        )
      : []),
  ];
}

/** The other mode's paths are not missing keywords but a contradiction, which `path-mode` reports. */
function modeNeedsPath(mode: string, otherPaths: readonly string[]): Condition {
  return {
    text: `MODE is ${mode}`,
    holds: (scope) => (otherPaths.some((path) => scope.has(path)) ? undefined : modeOf(scope) === mode),
  };
}

/** A blank and an underscore are the same in a text value (4.3.8). */
export function modeOf(scope: Scope): string | undefined {
  return scope.value('MODE')?.replace(/ +/, '_');
}

function signal(): Rows {
  return [
    text(
      'TRANSMIT_BAND',
      'Frequency band of the transmitted signal. The partners agree on the names and their limits.',
      { suggestions: BANDS, example: 'S' },
    ),
    text(
      'RECEIVE_BAND',
      'Frequency band of the received signal. Differenced range and Doppler need it for corrections that depend on frequency.',
      { suggestions: BANDS, example: 'X' },
    ),
    integer(
      'TURNAROUND_NUMERATOR',
      'A coherent transponder multiplies the uplink frequency by this over TURNAROUND_DENOMINATOR, as in 240/221.',
      { example: '880' },
    ),
    integer(
      'TURNAROUND_DENOMINATOR',
      'A coherent transponder multiplies the uplink frequency by TURNAROUND_NUMERATOR over this, as in 240/221.',
      { example: '221' },
    ),
    text(
      'TIMETAG_REF',
      'Whether the time tags mark the sending or the arrival of the signal. Without it, transmitted data carry the first and received data the second.',
      { values: ['TRANSMIT', 'RECEIVE'], example: 'RECEIVE' },
    ),
    number(
      'INTEGRATION_INTERVAL',
      'The count time over which each Doppler value or normal point is averaged. It need not be the spacing of the records.',
      { unit: 's', range: { above: 0 }, example: '10.0' },
    ),
    text(
      'INTEGRATION_REF',
      'Where in the count time the time tag lies. Reading it wrongly shifts the data by up to a whole interval.',
      { values: ['START', 'MIDDLE', 'END'], example: 'MIDDLE' },
    ),
    number(
      'FREQ_OFFSET',
      'Add this to every received frequency to get the true one. It lets the records hold just the shift.',
      { unit: 'Hz', default: '0.0', example: '8213333333.0' },
    ),
  ];
}

function observables(v2: boolean): Rows {
  return [
    text(
      'RANGE_MODE',
      'COHERENT when the ranging tones follow the uplink carrier, CONSTANT when their frequency is fixed, ONE_WAY for Delta-DOR.',
      { values: ['COHERENT', 'CONSTANT', 'ONE_WAY'], example: 'CONSTANT' },
    ),
    number(
      'RANGE_MODULUS',
      'The ambiguity of RANGE, in RANGE_UNITS: the true range is the value plus a whole number of these. Zero means no ambiguity.',
      { impliedUnit: rangeUnit, range: { min: 0 }, default: '0.0', example: '18737.0' },
    ),
    text(
      'RANGE_UNITS',
      'The unit of RANGE, RANGE_MODULUS and CORRECTION_RANGE: km, s of light time, or RU, range units that the partners define from the uplink frequency.',
      { values: ['KM', 'S', 'RU'], suggestions: ['km', 's', 'RU'], default: 'km', example: 'km' },
    ),
    text(
      'ANGLE_TYPE',
      'What ANGLE_1 and ANGLE_2 are: azimuth and elevation, right ascension and declination, or the axes of an X-Y mount (X east and Y north, or X south and Y east).',
      {
        values: ['AZEL', 'RADEC', 'XEYN', 'XSYE'],
        // The table lets partners agree on others; the schema does not.
        open: true,
        inXml: { open: false },
        example: 'RADEC',
      },
    ),
    text(
      'REFERENCE_FRAME',
      'The frame of right ascension and declination, centred on the antenna. It has no meaning for other angles.',
      {
        requiredWhen: {
          text: 'ANGLE_TYPE is RADEC',
          holds: (scope) => scope.value('ANGLE_TYPE') === 'RADEC',
        },
        ...(v2 ? { registries: ['celestialFrame'] } : { values: FIRST_FRAMES, open: true }),
        // Both books allow more frames (annex A; annex B in 2.0) than the schemas do.
        inXml: { values: FIRST_FRAMES, open: false, registries: undefined },
        example: 'EME2000',
      },
    ),
    v2 &&
      text(
        'INTERPOLATION',
        'How to find the transmitted phase between records while the uplink frequency changes.',
        { suggestions: ['HERMITE', 'LAGRANGE', 'LINEAR'], example: 'HERMITE' },
      ),
    v2 &&
      integer('INTERPOLATION_DEGREE', 'Degree of the polynomial recommended for the transmitted phase.', {
        requiredWhen: isGiven('INTERPOLATION'),
        range: { min: 1 },
        example: '7',
      }),
    v2 &&
      number(
        'DOPPLER_COUNT_BIAS',
        'Frequency added before counting, so that the counter never runs backwards. Subtract it from the rate of DOPPLER_COUNT.',
        { unit: 'Hz', range: { above: 0 }, example: '1000000.0' },
      ),
    v2 &&
      integer(
        'DOPPLER_COUNT_SCALE',
        'Counts per cycle, which let a whole-number counter resolve parts of a cycle. Divide by it after taking off the bias.',
        { range: { min: 1 }, default: '1', example: '100' },
      ),
    v2 &&
      text(
        'DOPPLER_COUNT_ROLLOVER',
        'Whether the counter overflowed during the track, in which case the counts must be unwrapped before differencing.',
        { values: YES_OR_NO, example: 'NO' },
      ),
  ];
}

function calibration(v2: boolean): Rows {
  const delay = { unit: 's', range: { min: 0 }, default: '0.0' };
  const corrections = [
    number('CORRECTION_ANGLE_1', 'Calibration to add to ANGLE_1, such as a pointing bias.', {
      unit: 'deg',
      example: '0.012',
    }),
    number('CORRECTION_ANGLE_2', 'Calibration to add to ANGLE_2, such as a pointing bias.', {
      unit: 'deg',
      example: '-0.008',
    }),
    number('CORRECTION_DOPPLER', 'Calibration to add to the Doppler data, in their own unit.', {
      impliedUnit: dopplerUnit,
      example: '2.0e-7',
    }),
    v2 &&
      number('CORRECTION_MAG', 'Calibration to add to MAG, such as a photometric zero point.', {
        example: '0.15',
      }),
    number(
      'CORRECTION_RANGE',
      "Calibration to add to RANGE, in RANGE_UNITS: typically the station's own delay.",
      { impliedUnit: rangeUnit, example: '-0.2143' },
    ),
    v2 &&
      number('CORRECTION_RCS', 'Calibration to add to the radar cross section.', {
        unit: 'm**2',
        example: '0.05',
      }),
    number('CORRECTION_RECEIVE', 'Calibration to add to the received data, in their own unit.', {
      example: '0.021',
    }),
    number('CORRECTION_TRANSMIT', 'Calibration to add to the transmitted data, in their own unit.', {
      example: '-0.017',
    }),
    v2 &&
      number(
        'CORRECTION_ABERRATION_YEARLY',
        "Shift of optical angles due to the Earth's motion about the Sun, up to about 0.0057 degrees.",
        { unit: 'deg', example: '0.0041' },
      ),
    v2 &&
      number(
        'CORRECTION_ABERRATION_DIURNAL',
        "Shift of optical angles due to the Earth's rotation, up to about 0.00009 degrees.",
        { unit: 'deg', example: '0.00006' },
      ),
  ].filter((row) => row !== false);
  return [
    ...forEachParticipant((n) =>
      number(
        `TRANSMIT_DELAY_${n}`,
        `Fixed travel time from the electronics of participant ${n} to its antenna, normally still in the data. For a transponder, half its delay. Not for clock offsets.`,
        { ...delay, example: `1.${n}e-6` },
      ),
    ),
    ...forEachParticipant((n) =>
      number(
        `RECEIVE_DELAY_${n}`,
        `Fixed travel time from the antenna of participant ${n} to its electronics, normally still in the data. For a transponder, half its delay. Not for clock offsets.`,
        { ...delay, example: `2.${n}e-6` },
      ),
    ),
    text(
      'DATA_QUALITY',
      'RAW is unchecked, VALIDATED has passed checks, DEGRADED has known faults. It covers the whole segment, so put bad data in one of their own.',
      { values: ['RAW', 'VALIDATED', 'DEGRADED'], default: 'RAW', example: 'VALIDATED' },
    ),
    ...corrections,
    text(
      'CORRECTIONS_APPLIED',
      'YES when the data already include every CORRECTION_ value; NO when the recipient must add them all.',
      {
        requiredWhen: {
          text: 'a CORRECTION_ keyword is given',
          holds: (scope) => corrections.some(({ name }) => scope.has(name)),
        },
        values: YES_OR_NO,
        example: 'YES',
      },
    ),
  ];
}
