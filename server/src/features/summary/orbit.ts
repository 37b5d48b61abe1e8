/** The orbit that a state, a trajectory line or a set of mean elements describes. */
import type { Body } from '../../astro/bodies';
import { DEGREE, elementsOf, periodOf } from '../../astro/elements';
import { withoutSpin } from '../../astro/frames';
import { partInMetres } from '../../astro/plausibility';
import { stateAt, type State } from '../../astro/vector';
import { settingOf, type Setting } from '../../model/views/setting';
import { cartesianColumns, meanSemiMajorAxis, readState } from '../../model/views/trajectory';
import type { Block, DataRecord } from '../../reading/events';
import { numberOf } from '../../reading/values';
import type { Orbit } from './model';

type Shape = Pick<Orbit, 'semiMajorAxis' | 'eccentricity' | 'inclination'>;

function orbitOf(shape: Shape, body: Body, elements: Orbit['elements']): Orbit | undefined {
  const { semiMajorAxis, eccentricity } = shape;
  const perigee = Math.abs(semiMajorAxis * (1 - eccentricity)) - body.equatorialRadius;
  if (!Number.isFinite(perigee) || eccentricity < 0) return undefined;
  const period = eccentricity < 1 ? periodOf(semiMajorAxis, body.gm) : undefined;
  const apogee =
    period === undefined ? undefined : semiMajorAxis * (1 + eccentricity) - body.equatorialRadius;
  return { body: body.name, elements, perigee, apogee, period, ...shape };
}

function stateOrbit(state: State, { body, spin }: Setting): Orbit | undefined {
  if (!body || spin === undefined || partInMetres(state, body, spin)) return undefined;
  const elements = elementsOf(withoutSpin(state, spin), body.gm);
  if (!elements) return undefined;
  const { semiMajorAxis, eccentricity, inclination } = elements;
  return orbitOf({ semiMajorAxis, eccentricity, inclination: inclination / DEGREE }, body, 'osculating');
}

/** Of a segment with one state vector or one set of mean elements. */
export function keywordOrbit(segment: Block, setting: Setting): Orbit | undefined {
  const found = readState(segment.blocks('stateVector').at(0));
  if (found) return stateOrbit(found.state, setting);
  const mean = segment.blocks('meanElements').at(0);
  if (!mean || !setting.body) return undefined;
  const semiMajorAxis = meanSemiMajorAxis(mean, setting.body.gm);
  const [eccentricity, inclination] = ['ECCENTRICITY', 'INCLINATION'].map((name) =>
    numberOf(mean.field(name)),
  );
  if (semiMajorAxis === undefined || eccentricity === undefined || inclination === undefined)
    return undefined;
  return orbitOf({ semiMajorAxis, eccentricity, inclination }, setting.body, 'mean');
}

/** Of a complete record in Cartesian or Keplerian form. */
export function recordOrbit({ layout, values }: DataRecord, block: Block): Orbit | undefined {
  const setting = settingOf(block);
  if (cartesianColumns(layout, block) === 6) return stateOrbit(stateAt(values, 1), setting);
  if (!setting.body || layout.columns[2]?.name !== 'ECCENTRICITY') return undefined;
  const osculating = (block.value('ORB_AVERAGING') ?? 'OSCULATING') === 'OSCULATING';
  const shape = { semiMajorAxis: values[1], eccentricity: values[2], inclination: values[3] };
  return orbitOf(shape, setting.body, osculating ? 'osculating' : 'mean');
}
