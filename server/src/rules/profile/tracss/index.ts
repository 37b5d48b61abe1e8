/** What the Traffic Coordination System for Space asks of an OCM. Table numbers are those of its specification. */
import { outsideMessageSpan } from '../../ocm/outside-message-span';
import type { Profile } from '../profile';
import { NAME } from './specification';
import { tracssContinuity } from './tracss-continuity';
import { tracssCovariance } from './tracss-covariance';
import { tracssEpoch } from './tracss-epoch';
import { tracssMargin } from './tracss-margin';
import { tracssNumbering } from './tracss-numbering';

export const tracss: Profile = {
  name: NAME,
  allowedTypes: ['OCM'],
  allowedVersions: { OCM: ['3'] },
  required: [
    // Table 2
    'CREATION_DATE',
    'ORIGINATOR',
    'MESSAGE_ID',
    // Table 3
    'INTERNATIONAL_DESIGNATOR',
    'OBJECT_DESIGNATOR',
    'ORIGINATOR_PHONE',
    'ORIGINATOR_EMAIL',
    'ORIGINATOR_ADDRESS',
    'OPERATOR',
    'OWNER',
    'COUNTRY',
    'TIME_SYSTEM',
    'EPOCH_TZERO',
    'OCM_DATA_ELEMENTS',
    'START_TIME',
    'STOP_TIME',
    // Table 4
    'TRAJ_ID',
    'TRAJ_BASIS',
    'CENTER_NAME',
    'TRAJ_REF_FRAME',
    'USEABLE_START_TIME',
    'USEABLE_STOP_TIME',
    'TRAJ_TYPE',
    'TRAJ_UNITS',
  ],
  requiredInBlock: [
    // Table 6
    'COV_ID',
    'COV_REF_FRAME',
    'COV_TYPE',
    'COV_ORDERING',
    'COV_UNITS',
    // Table 7
    'MAN_ID',
    'DC_TYPE',
    'MAN_COMPOSITION',
    'MAN_UNITS',
  ],
  allowedValues: {
    TIME_SYSTEM: ['UTC'],
    TRAJ_BASIS: ['OPERATIONAL', 'CANDIDATE'],
    CENTER_NAME: ['EARTH'],
    TRAJ_REF_FRAME: ['EME2000'],
    TRAJ_TYPE: ['CARTPV', 'CARTPVA'],
    COV_REF_FRAME: ['TNW_INERTIAL', 'RSW_INERTIAL'],
    COV_TYPE: ['CARTP', 'CARTPV'],
    COV_ORDERING: ['LTM'],
    OCEAN_TIDES_MODEL: ['YES', 'NO'],
    SOLID_TIDES_MODEL: ['YES', 'NO'],
  },
  additionalValues: { OPS_STATUS: ['IN_TRANSIT', 'ON_STATION', 'DISPOSAL'] },
  patterns: {
    OBJECT_DESIGNATOR: { regex: /^(?:\d{1,9}|[A-HJ-NP-Z]\d{4})$/, expected: 'a satellite catalogue number' },
    MAN_COMPOSITION: {
      regex: /^[^,]*,\s*MAN_DURA\s*(?:,|$)/i,
      expected: 'a list that starts with the time and MAN_DURA',
    },
  },
  descriptions: {
    USER_DEFINED_HBR:
      "The spacecraft's hard-body radius, which TraCSS uses for the probability of collision.",
  },
  shipped: {
    rules: [tracssNumbering, tracssContinuity, tracssMargin, tracssCovariance, tracssEpoch],
    // Table 3 has START_TIME and STOP_TIME follow the usable span, which leaves the margins outside them.
    narrowed: [{ ...outsideMessageSpan, records: undefined }],
    lists: ['OPS_STATUS'],
  },
};
