import type { Rule } from '../rule';
import { compositionOrder } from './composition-order';
import { contradictingValues } from './contradicting-values';
import { dataElements } from './data-elements';
import { duplicateId } from './duplicate-id';
import { duplicateManeuverTime } from './duplicate-maneuver-time';
import { dutyCycle } from './duty-cycle';
import { expectedKeyword } from './expected-keyword';
import { maneuverComposition } from './maneuver-composition';
import { mixedTimeTags } from './mixed-time-tags';
import { negativeScalarPart } from './negative-scalar-part';
import { odWithoutPerturbations } from './od-without-perturbations';
import { outsideMessageSpan } from './outside-message-span';
import { unitsList } from './units-list';
import { unsuitableElements } from './unsuitable-elements';

export const ocmRules: Rule[] = [
  compositionOrder,
  contradictingValues,
  dataElements,
  duplicateId,
  duplicateManeuverTime,
  dutyCycle,
  expectedKeyword,
  maneuverComposition,
  mixedTimeTags,
  negativeScalarPart,
  odWithoutPerturbations,
  outsideMessageSpan,
  unitsList,
  unsuitableElements,
];
