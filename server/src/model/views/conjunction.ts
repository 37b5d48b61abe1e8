/** The two objects of a CDM. */
import { withoutSpin } from '../../astro/frames';
import { scale, type State } from '../../astro/vector';
import type { Block } from '../../reading/events';
import { centreOf, frameOf, settingOf, type Setting } from './setting';
import { readState, type PrintedState } from './trajectory';

export interface ConjunctionObject extends PrintedState, Setting {
  spin: number;
}

/** The draft has no default centre, but means the Earth too. */
export function objectSetting(segment: Block): Setting {
  return settingOf(segment, centreOf(segment) ?? 'EARTH');
}

/** The two objects, if both have a state in one known frame. */
export function conjunctionObjects(body: Block): [ConjunctionObject, ConjunctionObject] | undefined {
  const segments = body.blocks('segment');
  if (segments.length !== 2 || frameOf(segments[0]) !== frameOf(segments[1])) return undefined;
  const [first, second] = segments.map((segment) => {
    const [found, setting] = [readState(segment.blocks('stateVector').at(0)), objectSetting(segment)];
    return found && setting.spin !== undefined
      ? {
          state: found.state,
          readings: found.readings,
          body: setting.body,
          barycentre: setting.barycentre,
          spin: setting.spin,
        }
      : undefined;
  });
  return first && second && first.body?.name === second.body?.name ? [first, second] : undefined;
}

export function inertialMetres({ state, spin }: ConjunctionObject): State {
  const { position, velocity } = withoutSpin(state, spin);
  return { position: scale(position, 1000), velocity: scale(velocity, 1000) };
}
