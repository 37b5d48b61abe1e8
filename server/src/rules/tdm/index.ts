import type { Rule } from '../rule';
import { advisedMetadata } from './advised-metadata';
import { dataMode } from './data-mode';
import { missingMetadata } from './missing-metadata';
import { missingReceiveBand } from './missing-receive-band';
import { participantRole } from './participant-role';
import { pathMode } from './path-mode';
import { phaseExponent } from './phase-exponent';
import { unitsAttribute } from './units-attribute';
import { unknownParticipant } from './unknown-participant';
import { unlistedDataType } from './unlisted-data-type';
import { unusedFrame } from './unused-frame';

export const tdmRules: Rule[] = [
  unknownParticipant,
  pathMode,
  missingReceiveBand,
  unitsAttribute,
  missingMetadata,
  participantRole,
  dataMode,
  unlistedDataType,
  phaseExponent,
  advisedMetadata,
  unusedFrame,
];
