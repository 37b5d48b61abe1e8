import type { Rule } from '../rule';
import { asymmetricCovariance } from './asymmetric-covariance';
import { compositionOrder } from './composition-order';
import { contradictingValues } from './contradicting-values';
import { ocmDataElements } from './ocm-data-elements';
import { duplicateId } from './duplicate-id';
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
  asymmetricCovariance,
  compositionOrder,
  contradictingValues,
  ocmDataElements,
  duplicateId,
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
