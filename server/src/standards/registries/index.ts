/** The value lists that the books leave to SANA. They may be incomplete, and partners may agree on more. */
import { collisionMethods, objectTypes, operationalStatuses, orbitCategories } from './catalog';
import { centers } from './centers';
import { covarianceSets, elementSets, type ElementSet } from './element-sets';
import { celestialFrames, orbitRelativeFrames, spacecraftFrames } from './frames';
import type { RegistryName } from './names';
import { buildRegistry, type Registry, type RegistryData } from './registry';
import { timeSystems } from './time-systems';

export { valueKey, type Registry } from './registry';

function onFirstUse(data: () => RegistryData): () => Registry {
  let built: Registry | undefined;
  return () => (built ??= buildRegistry(data()));
}

function ofSets(title: string, sets: Record<string, ElementSet>): RegistryData {
  return {
    title,
    entries: Object.fromEntries(Object.entries(sets).map(([name, set]) => [name, set.description])),
  };
}

const REGISTRIES: Readonly<Record<RegistryName, () => Registry>> = {
  timeSystem: onFirstUse(timeSystems),
  celestialFrame: onFirstUse(celestialFrames),
  orbitRelativeFrame: onFirstUse(orbitRelativeFrames),
  spacecraftFrame: onFirstUse(spacecraftFrames),
  center: onFirstUse(centers),
  objectType: onFirstUse(objectTypes),
  operationalStatus: onFirstUse(operationalStatuses),
  orbitCategory: onFirstUse(orbitCategories),
  collisionMethod: onFirstUse(collisionMethods),
  elementSet: onFirstUse(() => ofSets('element set', elementSets())),
  covarianceSet: onFirstUse(() => ofSets('covariance type', covarianceSets())),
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
