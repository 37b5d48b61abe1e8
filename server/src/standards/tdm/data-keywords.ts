/** The keywords of the data section (table 3-5), in the schema's order. */
import { integer, number } from '../build';
import type { Keyword } from '../table';
import { forEachParticipant } from './participants';
import { rangeUnit } from './units';

const ANGLE_RANGE = { min: -180, below: 360 };

export function dataKeywords(v2: boolean): Keyword[] {
  const clause = (inV1: string, inV2: string): string => (v2 ? inV2 : inV1);
  const rows = [
    number(
      'ANGLE_1',
      'Azimuth, right ascension or X angle, as ANGLE_TYPE says, on the last leg of the path.',
      { unit: 'deg', range: ANGLE_RANGE, clause: '3.5.4.2', example: '214.3712' },
    ),
    number('ANGLE_2', 'Elevation, declination or Y angle, as ANGLE_TYPE says, on the last leg of the path.', {
      unit: 'deg',
      range: ANGLE_RANGE,
      clause: '3.5.4.3',
      example: '31.8046',
    }),
    number(
      'CARRIER_POWER',
      'Strength of the signal at the last receiver of the path, relative to one watt.',
      { unit: 'dBW', clause: '3.5.2.1', example: '-131.6' },
    ),
    number(
      'CLOCK_BIAS',
      "The clock of participant 2 minus that of participant 1. The time tags have not been corrected for it: that is the recipient's job.",
      { unit: 's', precedesSpan: true, clause: clause('3.5.5.1', '3.5.6.1'), example: '4.1e-7' },
    ),
    number(
      'CLOCK_DRIFT',
      'Rate at which the clock of participant 2 gains on that of participant 1; it carries CLOCK_BIAS to other times.',
      { unit: 's/s', clause: clause('3.5.5.2', '3.5.6.2'), example: '-2.3e-13' },
    ),
    v2 &&
      integer(
        'DOPPLER_COUNT',
        'Running count of cycles slipped against a reference. Its rate, less DOPPLER_COUNT_BIAS and divided by DOPPLER_COUNT_SCALE, is the Doppler shift in Hz.',
        { clause: '3.5.2.4', example: '18250417' },
      ),
    number(
      'DOPPLER_INSTANTANEOUS',
      'Range rate at the time tag. It assumes a steady uplink; with a ramped one, send the frequencies themselves.',
      { unit: 'km/s', clause: '3.5.2.2', example: '-4.812634' },
    ),
    number(
      'DOPPLER_INTEGRATED',
      'Mean range rate over INTEGRATION_INTERVAL. Partners must agree whether a two-way value is halved.',
      { unit: 'km/s', clause: '3.5.2.3', example: '-4.812597' },
    ),
    number(
      'DOR',
      "Differential one-way range of a spacecraft: the delay along PATH_2 minus that along PATH_1, tagged with PATH_1's time of reception.",
      { unit: 's', clause: '3.5.3.2', example: '-3.184260771e-3' },
    ),
    v2 &&
      number(
        'MAG',
        'Apparent visual magnitude with the dimming by the atmosphere taken out. Smaller is brighter.',
        { clause: '3.5.5.1', example: '7.4' },
      ),
    number('PC_N0', 'Carrier power over noise density: a guide to the noise on Doppler data.', {
      unit: 'dBHz',
      clause: clause('3.5.2.4', '3.5.2.5'),
      example: '68.2',
    }),
    number('PR_N0', 'Ranging power over noise density: a guide to the noise on range data.', {
      unit: 'dBHz',
      clause: clause('3.5.2.5', '3.5.2.6'),
      example: '51.7',
    }),
    number(
      'PRESSURE',
      'Air pressure at the station, for modelling the troposphere. One hectopascal is one millibar.',
      { unit: 'hPa', clause: clause('3.5.7.1', '3.5.8.1'), example: '1008.4' },
    ),
    number(
      'RANGE',
      'The range observable, in RANGE_UNITS (km by default), and ambiguous when RANGE_MODULUS is not zero. Partners must agree whether a two-way value is halved.',
      { impliedUnit: rangeUnit, clause: clause('3.5.2.6', '3.5.2.7'), example: '1187.52046' },
    ),
    v2 &&
      number(
        'RCS',
        'Radar cross section derived from the echo. It varies with attitude and wavelength, so it only hints at size.',
        { unit: 'm**2', range: { above: 0 }, clause: '3.5.5.2', example: '2.6' },
      ),
    number(
      'RECEIVE_FREQ',
      'Received frequency that belongs to no one participant, as differenced Doppler does. It is a mean over INTEGRATION_INTERVAL, less FREQ_OFFSET.',
      { unit: 'Hz', clause: clause('3.5.2.7', '3.5.2.8'), example: '72160.25' },
    ),
    ...forEachParticipant((n) =>
      number(
        `RECEIVE_FREQ_${n}`,
        `Frequency received by participant ${n}, as a mean over INTEGRATION_INTERVAL. Add FREQ_OFFSET to get the frequency at the antenna.`,
        { unit: 'Hz', clause: clause('3.5.2.7', '3.5.2.8'), example: `7216${n}.25` },
      ),
    ),
    ...(v2
      ? forEachParticipant((n) =>
          number(
            `RECEIVE_PHASE_CT_${n}`,
            `Cycles accumulated at the receiver of participant ${n}, with as many digits as needed and no exponent.`,
            { clause: '3.5.2.11', example: `224007216${n}.375` },
          ),
        )
      : []),
    number('RHUMIDITY', 'Relative humidity at the station, for modelling the wet troposphere.', {
      unit: '%',
      range: { min: 0, max: 100 },
      clause: clause('3.5.7.2', '3.5.8.2'),
      example: '62.0',
    }),
    number(
      'STEC',
      'Electrons along the line of sight, one way, for correcting the delay in plasma. One TECU is 1e16 electrons per square metre.',
      { unit: 'TECU', range: { above: 0 }, clause: clause('3.5.6.1', '3.5.7.1'), example: '27.3' },
    ),
    number('TEMPERATURE', 'Air temperature at the station, in kelvin and never in degrees Celsius.', {
      unit: 'K',
      range: { above: 0 },
      clause: clause('3.5.7.3', '3.5.8.3'),
      example: '284.35',
    }),
    ...forEachParticipant((n) =>
      number(
        `TRANSMIT_FREQ_${n}`,
        `Frequency sent by participant ${n} from this time on. It holds until the next such record unless TRANSMIT_FREQ_RATE_${n} ramps it; FREQ_OFFSET does not apply.`,
        {
          unit: 'Hz',
          range: { above: 0 },
          precedesSpan: true,
          clause: clause('3.5.2.8', '3.5.2.9'),
          example: `206266666${n}.0`,
        },
      ),
    ),
    ...forEachParticipant((n) =>
      number(
        `TRANSMIT_FREQ_RATE_${n}`,
        `Slope of the frequency ramp of participant ${n}, until the next such record. Without one, the frequency is steady.`,
        { unit: 'Hz/s', precedesSpan: true, clause: clause('3.5.2.9', '3.5.2.10'), example: `0.3${n}` },
      ),
    ),
    ...(v2
      ? forEachParticipant((n) =>
          number(
            `TRANSMIT_PHASE_CT_${n}`,
            `Cycles accumulated at the transmitter of participant ${n}, with as many digits as needed and no exponent. INTERPOLATION says how to read between records.`,
            { precedesSpan: true, clause: '3.5.2.12', example: `206266666${n}.125` },
          ),
        )
      : []),
    number(
      'TROPO_DRY',
      'Delay at the zenith due to dry air, as a length. The recipient maps it to the elevation and applies it.',
      { unit: 'm', range: { min: 0 }, clause: clause('3.5.6.2', '3.5.7.2'), example: '2.2961' },
    ),
    number(
      'TROPO_WET',
      'Delay at the zenith due to water vapour, as a length. The recipient maps it to the elevation and applies it.',
      { unit: 'm', range: { min: 0 }, clause: clause('3.5.6.3', '3.5.7.3'), example: '0.0838' },
    ),
    number(
      'VLBI_DELAY',
      "Arrival of a quasar's signal along PATH_2 minus its arrival along PATH_1, tagged with PATH_1's time of reception.",
      { unit: 's', clause: '3.5.3.3', example: '-2.907413358e-3' },
    ),
  ];
  return rows.filter((row) => row !== false);
}
