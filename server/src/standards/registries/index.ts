/** The value lists that the books leave to SANA. They may be incomplete, and partners may agree on more. */
import { onFirstUse } from '../../values/memo';
import { collisionMethods, objectTypes, operationalStatuses, orbitCategories } from './catalog';
import { centers } from './centers';
import { covarianceSets, elementSets, type ElementSet } from './element-sets';
import { celestialFrames, orbitRelativeFrames, spacecraftFrames } from './frames';
import type { RegistryName } from './names';
import { buildRegistry, type Registry, type RegistryData } from './registry';
import { timeSystems } from './time-systems';

export { valueKey, type Registry } from './registry';

function built(data: () => RegistryData): () => Registry {
  return onFirstUse(() => buildRegistry(data()));
}

function ofSets(title: string, sets: Record<string, ElementSet>): RegistryData {
  return {
    title,
    entries: Object.fromEntries(Object.entries(sets).map(([name, set]) => [name, set.description])),
  };
}

const REGISTRIES: Readonly<Record<RegistryName, () => Registry>> = {
  timeSystem: built(timeSystems),
  celestialFrame: built(celestialFrames),
  orbitRelativeFrame: built(orbitRelativeFrames),
  spacecraftFrame: built(spacecraftFrames),
  center: built(centers),
  objectType: built(objectTypes),
  operationalStatus: built(operationalStatuses),
  orbitCategory: built(orbitCategories),
  collisionMethod: built(collisionMethods),
  elementSet: built(() => ofSets('element set', elementSets())),
  covarianceSet: built(() => ofSets('covariance type', covarianceSets())),
};

export function registry(name: RegistryName): Registry {
  return REGISTRIES[name]();
}

/** To follow "a known": "orbit-relative or spacecraft frame". */
export function registriesTitle(names: readonly RegistryName[]): string {
  const titles = names.map((name) => registry(name).title);
  const last = titles.pop() ?? '';
  const others = titles.map((title) => (last.endsWith(' frame') ? title.replace(/ frame$/, '') : title));
  return others.length > 0 ? `${others.join(', ')} or ${last}` : last;
}
