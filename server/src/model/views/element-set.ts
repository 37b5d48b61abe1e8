/** The element sets that an OCM's blocks name. */
import { covarianceSets, elementSets, type ElementSet } from '../../standards/registries/element-sets';
import { onFirstUse } from '../../values/memo';

const trajectorySets = onFirstUse(() => new Map(Object.entries(elementSets())));
const allSets = onFirstUse(() => new Map([...Object.entries(covarianceSets()), ...trajectorySets()]));

/** By TRAJ_TYPE. */
export function trajectorySet(type: string): ElementSet | undefined {
  return trajectorySets().get(type);
}

/** By COV_TYPE. */
export function covarianceSet(type: string): ElementSet | undefined {
  return allSets().get(type);
}
