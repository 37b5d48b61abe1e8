/** Made-up CDMs in the shapes in which Space-Track hands them out. */
import { example } from './check';

/** The example CDM, flat, with no part of the engine. Its comments are left out. */
export function fullForm(): Record<string, string | null> {
  const entry = { CONSTELLATION: 'Example Fleet', CDM_ID: '400000001', COMMENT_EMERGENCY_REPORTABLE: null };
  let prefix = '';
  for (const [, name, value, unit] of example('conjunction.cdm').matchAll(
    /^(?!COMMENT)(\w+) *= *(.*?)(?: +\[(.*)\])?$/gm,
  )) {
    if (name === 'OBJECT') prefix = `SAT${value.at(-1)}_`;
    entry[prefix + name] = value;
    if (unit) entry[`${prefix}${name}_UNIT`] = unit;
  }
  return {
    ...entry,
    COMMENT_SCREENING_OPTION: 'Screening Option = Covariance',
    SAT1_COMMENT_EXCLUSION_VOLUME_RADIUS: 'Exclusion Volume Radius = 5.000000 [m]',
    SAT2_COMMENT_EXCLUSION_VOLUME_RADIUS: 'Exclusion Volume Radius = 1.000000 [m]',
    SAT2_COMMENT_DCP_DENSITY_FORECAST_UNCERTAINTY: 'DCP Density Forecast Uncertainty = 2.0E-01',
    GID: '7',
  };
}

export const SHORT_FORM = {
  CDM_ID: '400000002',
  CREATED: '2026-03-14 02:09:06.000000',
  EMERGENCY_REPORTABLE: 'Y',
  TCA: '2026-03-16T04:12:09.310000',
  MIN_RNG: '412',
  PC: '0.000173',
  SAT_1_ID: '99123',
  SAT_1_NAME: 'EXAMPLESAT 1',
  SAT1_OBJECT_TYPE: 'PAYLOAD',
  SAT1_RCS: 'LARGE',
  SAT_1_EXCL_VOL: '5.00',
  SAT_2_ID: '99456',
  SAT_2_NAME: 'EXAMPLE DEB',
  SAT2_OBJECT_TYPE: 'DEBRIS',
  SAT2_RCS: null,
  SAT_2_EXCL_VOL: '1.00',
};

/** A bare header, and every cell in quotes. */
export function spaceTrackCsv(entries: Record<string, string | null>[]): string {
  const rows = entries.map((entry) => Object.values(entry).map((cell) => `"${cell ?? ''}"`));
  return [Object.keys(entries[0]), ...rows].map((cells) => `${cells.join(',')}\r\n`).join('');
}
