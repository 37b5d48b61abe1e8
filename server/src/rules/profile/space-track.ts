/**
 * What Space-Track asks of an ephemeris. Pages and tables are those of the Spaceflight Safety Handbook for Satellite
 * Operators, version 1.7.
 */
import type { Profile } from './profile';

const RADIAL = ['RTN', 'RSW', 'UVW'];
const INERTIAL = ['EME2000', 'J2000'];

export const spaceTrack: Profile = {
  name: 'space-track',
  // Page 16: the OEM is its one CCSDS format. Page 22: it is read line by line.
  allowedTypes: ['OEM'],
  encoding: 'kvn',
  // Page 22 lists the keywords whose lines are dropped; any other line is taken for data.
  forbidden: ['CLASSIFICATION', 'MESSAGE_ID'],
  allowedValues: {
    // The centre and the time system are among those dropped. Page 16 and table 9 take the Earth and UTC.
    CENTER_NAME: ['EARTH'],
    TIME_SYSTEM: ['UTC'],
    // Table 8
    REF_FRAME: [...INERTIAL, 'ITRF', 'TEME'],
  },
  additionalValues: { COV_REF_FRAME: ['UVW'] },
  // Table 8
  framePairs: {
    EME2000: [...INERTIAL, ...RADIAL],
    J2000: [...INERTIAL, ...RADIAL],
    ITRF: ['ITRF'],
    TEME: RADIAL,
  },
  // Page 23
  calendarDates: true,
  timeDecimals: { min: 3, max: 3 },
  decimalNotation: true,
  covarianceAtStates: true,
  // Table 9
  fileName: 'MEME_{NORAD_CAT_ID}_{OBJECT_NAME}_{START_TIME:DDDhhmm}_{PURPOSE}_{REMARK}_unclassified.txt',
  // Page 29: the most for one upload.
  maxFileBytes: 512_000_000,
  shipped: {
    rules: [],
    narrowed: [],
    lists: [],
    // The examples on page 26 spell the purpose and the classification in several ways.
    fileName: {
      regex:
        /^MEME_(?:\d{5}|\d{9})_[^_]+_\d{7}_(?:[Oo]per(?:ational)?|[Ss]pecial)_[^_]*_(?:[Uu]nclassified|UNCLASSIFIED)\.txt$/,
      expected: 'like MEME_25544_ISS_1651200_oper__unclassified.txt',
    },
  },
};
