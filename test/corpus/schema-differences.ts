/** Every place where a table differs from its official schema, and why. */
import type { Encoding } from '../../server/src/standards/table';

export interface KnownDifference {
  /** Such as `OPM 3.0`. */
  tables: string[];
  /** Where it holds in one encoding alone. */
  only?: Encoding;
  /** As the comparison words it, and the keywords of which it is true in each of those tables. */
  differences: Record<string, string>;
  because: string;
}

const indexed = (stem: string) => [1, 2, 3, 4, 5].map((number) => `${stem}_${number}`).join(' ');
const SPACECRAFT = 'MASS SOLAR_RAD_AREA SOLAR_RAD_COEFF DRAG_AREA DRAG_COEFF';
const COUNTS = 'OBS_AVAILABLE OBS_USED TRACKS_AVAILABLE TRACKS_USED';
const SPIN = 'SPIN_ALPHA SPIN_DELTA SPIN_ANGLE NUTATION NUTATION_PHASE';
const ORIENTATION = 'RA_OF_ASC_NODE ARG_OF_PERICENTER MEAN_ANOMALY';
const STATE = ['X', 'Y', 'Z', 'X_DOT', 'Y_DOT', 'Z_DOT'];
const COVARIANCE = STATE.flatMap((row, at) => STATE.slice(0, at + 1).map((column) => `C${row}_${column}`));

const orbits: KnownDifference[] = [
  {
    tables: ['OPM 1.0', 'OPM 2.0', 'OPM 3.0', 'OMM 2.0', 'OMM 3.0'],
    differences: { 'range [0, 180], not [0, 360)': 'INCLINATION' },
    because:
      'CCSDS 502.0-B-3, tables 3-3 and 4-3: an inclination is the angle between two normals, so 180 at most.',
  },
  {
    tables: ['OPM 1.0', 'OPM 2.0'],
    only: 'kvn',
    differences: { 'range any, not [-180, 360)': `${ORIENTATION} TRUE_ANOMALY` },
    because: 'CCSDS 502.0-B-1 and B-2, table 3-3 set no bounds on these angles.',
  },
  {
    tables: ['OPM 2.0', 'OMM 2.0'],
    only: 'kvn',
    differences: { 'optional, not mandatory': SPACECRAFT },
    because: 'CCSDS 502.0-B-2, tables 3-3 and 4-3 make each spacecraft parameter optional.',
  },
  {
    tables: ['OPM 3.0'],
    only: 'kvn',
    differences: {
      'range any, not [-360, 360)': `${ORIENTATION} TRUE_ANOMALY`,
      'range (, 0), not (, 0]': 'MAN_DELTA_MASS',
    },
    because:
      'CCSDS 502.0-B-3, table 3-3 sets no bounds on the angles, and 3.2.4.7 wants a negative change of mass.',
  },
  {
    tables: ['OMM 2.0', 'OMM 3.0'],
    differences: { 'range (0, ), not any': 'MEAN_MOTION', 'range [0, 999999999], not any': 'NORAD_CAT_ID' },
    because:
      'CCSDS 502.0-B-2 and B-3, table 4-3: revolutions a day, and a catalogue number of up to nine digits.',
  },
  {
    tables: ['OMM 2.0'],
    only: 'kvn',
    differences: {
      'optional, not mandatory':
        'NORAD_CAT_ID ELEMENT_SET_NO REV_AT_EPOCH BSTAR MEAN_MOTION_DOT MEAN_MOTION_DDOT',
      'range any, not [-180, 360)': ORIENTATION,
      'range any, not [0, 9999]': 'ELEMENT_SET_NO',
    },
    because:
      'CCSDS 502.0-B-2, table 4-3 demands TLE parameters by the theory, and sets none of these bounds.',
  },
  {
    tables: ['OMM 3.0'],
    only: 'kvn',
    differences: {
      'has at most one of BSTAR, BTERM': 'tleParameters',
      'lacks exactly one of BSTAR, BTERM': 'tleParameters',
      'has at most one of MEAN_MOTION_DDOT, AGOM': 'tleParameters',
      'lacks exactly one of MEAN_MOTION_DDOT, AGOM': 'tleParameters',
      'optional, not mandatory': 'MEAN_MOTION_DOT',
      'range any, not [-360, 360)': ORIENTATION,
      'range any, not [0, 9999]': 'ELEMENT_SET_NO',
    },
    because:
      'CCSDS 502.0-B-3, table 4-3 demands TLE parameters by the theory, and sets none of these bounds.',
  },
  {
    tables: ['OEM 1.0'],
    differences: { 'only in the schema': 'COMMENT' },
    because:
      'CCSDS 502.0-B-1, 4.3.1 d allows no comment among the ephemeris lines; the schema has one in each state.',
  },
  {
    tables: ['OCM 3.0'],
    differences: {
      'a closed list, not any text': 'OCM_DATA_ELEMENTS MAN_COMPOSITION',
      'range any, not [0, )': 'ORB_REVNUM_BASIS',
    },
    because:
      'CCSDS 502.0-B-3, table 6-3 and 6.2.8.15 list the entries; table 6-4 lists 0 and 1 for ORB_REVNUM_BASIS.',
  },
  {
    tables: ['OCM 3.0'],
    differences: {
      'range [0, ), not any':
        'OEB_MAX OEB_INT OEB_MIN AVG_MANEUVER_FREQ MAX_THRUST DV_BOL DV_REMAINING IXX IYY IZZ EQUATORIAL_RADIUS ' +
        'OD_EPOCH_EIGMAJ OD_EPOCH_EIGINT OD_EPOCH_EIGMIN OD_MAX_PRED_EIGMAJ OD_MIN_PRED_EIGMIN',
    },
    because: 'CCSDS 502.0-B-3, tables 6-5, 6-10 and 6-11 define these as sizes, which cannot be negative.',
  },
  {
    tables: ['OCM 3.0'],
    only: 'kvn',
    differences: {
      'optional, not mandatory':
        'TIME_SYSTEM CENTER_NAME TRAJ_REF_FRAME TRAJ_TYPE COV_REF_FRAME COV_TYPE COV_ORDERING MAN_REF_FRAME DC_TYPE',
    },
    because: 'CCSDS 502.0-B-3, 6.2.1.3: a mandatory keyword that has a default need not be written.',
  },
  {
    tables: ['OCM 3.0'],
    only: 'kvn',
    differences: {
      'any text, not a closed list': 'OBJECT_TYPE TRAJ_BASIS COV_BASIS',
      'integer, not double': 'ORB_REVNUM',
      'mandatory, not optional': 'USER_DEFINED',
      'unit optional, not mandatory': 'SEDR',
    },
    because:
      'CCSDS 502.0-B-3: tables 6-3, 6-4 and 6-6 only suggest these values, table 6-4 counts whole revolutions, ' +
      'table 6-12 demands a parameter, and by 7.7.3 no unit need be shown.',
  },
  {
    tables: ['OCM 3.0'],
    only: 'kvn',
    differences: {
      'range [0, ), not (0, )': 'DRAG_COEFF_NOM OBLATE_FLATTENING',
      'range [0, ), not [0, 100]': 'DRAG_UNCERTAINTY SOLAR_RAD_UNCERTAINTY',
      'range [0, ), not [1, )': `DC_MAX_CYCLES ALBEDO_GRID_SIZE ${COUNTS} SOLVE_N CONSIDER_N SENSORS_N`,
      'range any, not [-360, 360)':
        'ATT_KNOWLEDGE ATT_CONTROL ATT_POINTING DC_PA_START_ANGLE DC_PA_STOP_ANGLE',
      'range any, not [0, )': 'DAYS_SINCE_FIRST_OBS DAYS_SINCE_LAST_OBS',
    },
    because:
      'CCSDS 502.0-B-3, tables 6-5, 6-7, 6-10 and 6-11 set none of these bounds; by 6.2.10.4 days have a sign.',
  },
];

const tracking: KnownDifference[] = [
  {
    tables: ['TDM 1.0', 'TDM 2.0'],
    differences: {
      'in Hz, not no unit': 'FREQ_OFFSET',
      'in deg, not no unit': 'CORRECTION_ANGLE_1 CORRECTION_ANGLE_2',
      'in s, not no unit': `INTEGRATION_INTERVAL ${indexed('TRANSMIT_DELAY')} ${indexed('RECEIVE_DELAY')}`,
    },
    because: 'CCSDS 503.0-B-1 and B-2, table 3-3 gives the units, which by 4.4 are never shown.',
  },
  {
    tables: ['TDM 2.0'],
    differences: {
      'in Hz, not no unit': 'DOPPLER_COUNT_BIAS',
      'in deg, not no unit': 'CORRECTION_ABERRATION_YEARLY CORRECTION_ABERRATION_DIURNAL',
      'in m**2, not no unit': 'CORRECTION_RCS',
    },
    because: 'CCSDS 503.0-B-2, table 3-3 gives the units, which by 4.4 are never shown.',
  },
  {
    tables: ['TDM 1.0', 'TDM 2.0'],
    differences: { 'range (0, ), not [0, )': 'TEMPERATURE', 'range (0, ), not any': 'STEC' },
    because: 'CCSDS 503.0-B-2, 3.5.7 and 3.5.8 (B-1, 3.5.6 and 3.5.7) want positive values.',
  },
  {
    tables: ['TDM 2.0'],
    differences: {
      'a closed list, not any text': 'DATA_TYPES',
      'integer, not double': 'DOPPLER_COUNT',
      'range (0, ), not any': 'RCS',
      'range [-180, 360), not [-360, 360)': 'ANGLE_1 ANGLE_2',
    },
    because:
      'CCSDS 503.0-B-2, table 3-3, 3.5.2.4, 3.5.5.2, 3.5.4.2 and 3.5.4.3 are each stricter than the schema.',
  },
  {
    tables: ['TDM 1.0', 'TDM 2.0'],
    only: 'kvn',
    differences: { 'any text, not a closed list': 'ANGLE_TYPE REFERENCE_FRAME' },
    because: 'CCSDS 503.0-B-1 and B-2, table 3-3: partners may agree on other angles and frames.',
  },
  {
    tables: ['TDM 1.0', 'TDM 2.0'],
    only: 'kvn',
    differences: { 'optional, not mandatory': 'PARTICIPANT_1' },
    because: 'CCSDS 503.0-B-1 and B-2, table 3-3 asks for at least one participant, not for the first.',
  },
  {
    tables: ['TDM 1.0', 'APM 1.0', 'AEM 1.0'],
    only: 'kvn',
    differences: { 'any text, not a closed list': 'TIME_SYSTEM' },
    because: 'CCSDS 503.0-B-1 and 504.0-B-1, annex A: partners may agree on another time system.',
  },
];

const attitudes: KnownDifference[] = [
  {
    tables: ['APM 1.0', 'AEM 1.0'],
    only: 'kvn',
    differences: { 'range [-360, 360], not [-180, 360)': `rotation1 rotation2 rotation3 ${SPIN}` },
    because: 'CCSDS 504.0-B-1, 5.6.1 allows angles from -360 to 360.',
  },
  {
    tables: ['APM 2.0', 'AEM 2.0'],
    only: 'kvn',
    differences: {
      'range [-360, 360], not [-360, 360)': `ANGLE_1 ANGLE_2 ANGLE_3 ${SPIN} MOMENTUM_ALPHA MOMENTUM_DELTA`,
    },
    because: 'CCSDS 504.0-B-2, 6.8.1 allows angles from -360 to 360.',
  },
  {
    tables: ['ACM 2.0'],
    differences: {
      'a closed list, not any text': 'ACM_DATA_ELEMENTS',
      'numbers, not string': 'SENSOR_NOISE_STDDEV',
    },
    because:
      'CCSDS 504.0-B-2, table 5-3 lists the entries, and table 5-8 wants a number for each axis of noise.',
  },
  {
    tables: ['ACM 2.0'],
    only: 'kvn',
    differences: {
      'not in the schema': 'CLASSIFICATION',
      'also NONE': 'RATE_TYPE COV_TYPE',
      'any text, not a closed list': 'ATT_BASIS COV_BASIS AD_METHOD',
      'lacks at most one of TARGET_MOMENTUM+TARGET_MOM_FRAME, TARGET_ATTITUDE, TARGET_SPINRATE': 'man',
      'mandatory, not optional': 'SENSOR_NUMBER',
    },
    because:
      'CCSDS 504.0-B-2: table 5-3 has a CLASSIFICATION of its own, tables 5-4, 5-6 and 5-8 allow these values, ' +
      'table 5-7 a target for each purpose, and table 5-8 numbers every sensor.',
  },
];

const warnings: KnownDifference[] = [
  {
    tables: ['CDM 1.0'],
    differences: {
      'range [0, ), not any': 'MISS_DISTANCE RELATIVE_SPEED',
      'unit mandatory, not optional':
        'MISS_DISTANCE RELATIVE_POSITION_R RELATIVE_POSITION_T RELATIVE_POSITION_N SCREEN_VOLUME_X SCREEN_VOLUME_Y ' +
        'SCREEN_VOLUME_Z RECOMMENDED_OD_SPAN ACTUAL_OD_SPAN RESIDUALS_ACCEPTED AREA_PC AREA_DRG AREA_SRP MASS',
    },
    because: 'CCSDS 508.0-B-1, table 3-2 defines the two as norms, and 6.2.4.1 and 4.3.10 demand every unit.',
  },
  {
    tables: ['CDM 1.0'],
    only: 'kvn',
    differences: {
      'optional, not mandatory': ['POSITION', 'VELOCITY']
        .flatMap((quantity) => [...'RTN'].map((axis) => `RELATIVE_${quantity}_${axis}`))
        .join(' '),
      'range [0, ), not [1, )': COUNTS,
      'range any, not [0, )': 'CD_AREA_OVER_MASS CR_AREA_OVER_MASS SEDR',
    },
    because:
      'CCSDS 508.0-B-1, table 3-2 makes each component optional, and table 3-4 sets none of these bounds.',
  },
  {
    tables: ['RDM 1.0'],
    differences: {
      'unit mandatory, not optional':
        'DRAG_PARAMETERS_ALTITUDE NOMINAL_IMPACT_ALT IMPACT_1_CROSS_TRACK IMPACT_2_CROSS_TRACK IMPACT_3_CROSS_TRACK ' +
        `${[...STATE, ...COVARIANCE].join(' ')} WET_MASS DRY_MASS SOLAR_RAD_AREA DRAG_AREA RCS BALLISTIC_COEFF ` +
        'RECOMMENDED_OD_SPAN ACTUAL_OD_SPAN RESIDUALS_ACCEPTED',
    },
    because: 'CCSDS 508.1-B-1, 5.2.4.1 and 4.4.9 demand every unit.',
  },
  {
    tables: ['RDM 1.0'],
    only: 'kvn',
    differences: {
      'a closed list, not any text': 'NEXT_MESSAGE_EPOCH',
      'text, not time': 'NEXT_MESSAGE_EPOCH',
      'only in the schema': 'data/COMMENT',
      'range [0, ), not [1, )': COUNTS,
      'range any, not (0, )': 'ORBIT_LIFETIME ORBIT_LIFETIME_WINDOW_START ORBIT_LIFETIME_WINDOW_END',
      'range any, not [-430.5, 8848]': 'NOMINAL_IMPACT_ALT',
    },
    because:
      'CCSDS 508.1-B-1: table 3-2 allows N/A beside a time, 3.5.4 gives comments to the logical blocks, ' +
      'and table 3-3 sets none of these bounds.',
  },
];

export const knownDifferences: KnownDifference[] = [...orbits, ...tracking, ...attitudes, ...warnings];
