import type { Field } from '../reading/events';
import { relateUnits } from '../values/units';

/** A unit that is not the keyword's own. It stays with its value, even where the output shows no units. */
export function otherUnitOf({ unit, keyword }: Field): string | undefined {
  const isOwn =
    !unit?.trim() || unit === keyword?.unit || relateUnits(unit, keyword?.unit ?? '1').kind === 'same';
  return isOwn ? undefined : unit;
}
