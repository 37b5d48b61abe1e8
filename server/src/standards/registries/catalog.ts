/** The registries that classify an object, its orbit and its conjunctions. */
import { OBJECT_TYPES } from '../shared/values';
import { undescribed, type RegistryData } from './registry';

export function objectTypes(): RegistryData {
  return {
    title: 'object type',
    entries: undescribed(OBJECT_TYPES),
    nicknames: { 'R/B': 'ROCKET BODY', DEB: 'DEBRIS', SATELLITE: 'PAYLOAD' },
  };
}

export function operationalStatuses(): RegistryData {
  return {
    title: 'operational status',
    entries: undescribed([
      'OPERATIONAL',
      'OPERATIONAL_MANEUVERABLE',
      'OPERATIONAL_NONMANEUVERABLE',
      'PARTIALLY_OPERATIONAL',
      'DEGRADED_OPERATIONS',
      'EXTENDED_MISSION',
      'BACKUP',
      'BACKUP_STORAGE_STANDBY',
      'STANDBY',
      'REENTRY_MODE',
      'NONOPERATIONAL',
      'DEAD',
      'DECAYED',
      'UNKNOWN',
    ]),
  };
}

export function orbitCategories(): RegistryData {
  return {
    title: 'orbit category',
    entries: undescribed([
      'LEO',
      'MEO',
      'GEO',
      'GTO',
      'HEO',
      'EGO',
      'ESO',
      'GHO',
      'GSO',
      'HAO',
      'IGO',
      'LMO',
      'MGO',
      'NSO',
      'UFO',
      'LUNAR',
      'PLANETARY',
      'HELIOCENTRIC',
      'INTERPLANETARY',
      'OTHER',
    ]),
  };
}

export function collisionMethods(): RegistryData {
  return {
    title: 'collision probability method',
    entries: undescribed([
      'FOSTER-1992',
      'CHAN-1997',
      'CHAN-2003',
      'PATERA-2001',
      'PATERA-2003',
      'PATERA-2005',
      'ALFANO-2005',
      'ALFANO-MAX-PROBABILITY',
      'ALFANO-PARAL-2007',
      'ALFANO-TUBES-2007',
      'ALFANO-VOXELS-2006',
      'ALFRIEND-1999',
      'AKELLAALFRIEND-2000',
      'MCKINLEY-2006',
    ]),
  };
}
