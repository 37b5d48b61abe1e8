/** The tables of element sets are built anew on each call, and an OCM may have thousands of blocks. */
import { covarianceSets, elementSets, type ElementSet } from '../../standards/registries/element-sets';
import { remembered } from '../../values/memo';

/** By TRAJ_TYPE. */
export const trajectorySet = remembered((type: string): ElementSet | undefined => elementSets()[type]);

/** By COV_TYPE. */
export const covarianceSet = remembered(
  (type: string): ElementSet | undefined => trajectorySet(type) ?? covarianceSets()[type],
);
