/** Burns in words. */
import type { Burn, BurnSearch } from '../../operations/burns/model';
import { counted } from '../../rules/wording';
import { duration, figure } from '../../values/figures';
import { joined } from '../../values/text';

type Row = [label: string, value: string];

/** The JSON has the rest. */
const MAX_LISTED = 50;

const RTN_AXES = ['radial', 'in-track', 'cross-track'];

/** Each part to the last place that is shown of the size. */
function directionText({ deltaV, frame, components }: Burn): string | undefined {
  if (!components || !deltaV) return undefined;
  const decimals = Math.min(12, Math.max(0, 2 - Math.floor(Math.log10(deltaV))));
  const parts = components.map((value) => Number(value.toFixed(decimals)));
  if (frame !== 'RTN') return joined(' ', parts.join(', '), frame !== null && `in ${frame}`);
  return parts.map((value, axis) => `${RTN_AXES[axis]} ${value > 0 ? '+' : ''}${value}`).join(', ');
}

function sourceText({ source, found, deltaV, duration: seconds }: Burn): string {
  if (source === 'found')
    return found!.start === found!.stop
      ? 'found as an impulse'
      : `found between ${found!.start} and ${found!.stop}`;
  return joined(
    ', ',
    seconds ? `stated to last ${duration(seconds)}` : 'stated',
    found &&
      (found.deltaV === deltaV
        ? 'size found in the states'
        : `the states show ${figure(found.deltaV, 3)} m/s`),
  );
}

export function burnText(burn: Burn): string {
  const direction = directionText(burn);
  const size = burn.deltaV === null ? 'size not stated' : `${figure(burn.deltaV, 3)} m/s`;
  return `${joined(' ', size, direction && `(${direction})`)}; ${sourceText(burn)}`;
}

/** The count, and what the search could and could not see. */
export function burnSearchRows(burns: readonly Burn[], search: BurnSearch | undefined): Row[] {
  const least = search?.smallestVisible;
  const none = least ? 'none found' : 'none stated';
  return [
    ['Burns', burns.length > 0 ? `${burns.length}` : search ? none : ''],
    [
      'Smallest visible burn',
      least ? `${figure(least.deltaV, 2)} m/s, at ${figure(least.acceleration * 1000, 2)} mm/s² or more` : '',
    ],
    ...(search?.notes ?? []).map((note): Row => ['Burn search', note]),
  ];
}

export function burnRows(burns: readonly Burn[]): Row[] {
  const rows = burns.slice(0, MAX_LISTED).map((burn): Row => [burn.epoch, burnText(burn)]);
  return burns.length > MAX_LISTED
    ? [...rows, ['And', counted(burns.length - MAX_LISTED, 'more burn')]]
    : rows;
}
