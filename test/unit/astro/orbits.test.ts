import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bodyAt } from '../../../server/src/astro/bodies';
import {
  DEGREE,
  elementsOf,
  meanFromTrue,
  periodOf,
  semiMajorAxisOf,
  stateOf,
  trueFromMean,
  wrapAngle,
} from '../../../server/src/astro/elements';
import { frameSpin, fromAxes, rtnAxes, toAxes, withoutSpin } from '../../../server/src/astro/frames';
import { coast, gravityOf } from '../../../server/src/astro/propagate';
import { distance, norm, stateAt } from '../../../server/src/astro/vector';

const earth = bodyAt('EARTH');
const between = (min, max) => fc.double({ min, max, noNaN: true });
const low = {
  semiMajorAxis: 7078.137,
  eccentricity: 0.0012,
  inclination: 98.19 * DEGREE,
  node: 1,
  pericentre: 2,
  trueAnomaly: 3,
};

describe('bodies and frames', () => {
  it('knows a body by its centre, and no other', () => {
    expect(bodyAt('Earth').gm).toBeCloseTo(398600.44, 1);
    expect(bodyAt('MARS BARYCENTER').name).toBe('Mars');
    for (const centre of ['EARTH BARYCENTER', 'SUN-EARTH L2', 'constructor', undefined]) {
      expect(bodyAt(centre)).toBeUndefined();
    }
  });

  it('knows which frames turn', () => {
    for (const frame of ['EME2000', 'ICRF', 'TEME', 'TOD_EARTH']) expect(frameSpin(frame, undefined)).toBe(0);
    for (const frame of ['ITRF', 'ITRF-97', 'ITRF2020', 'EFG'])
      expect(frameSpin(frame, earth)).toBe(earth.spin);
    expect(frameSpin('ITRF', bodyAt('MARS'))).toBeUndefined();
    expect(frameSpin('RTN', earth)).toBeUndefined();
  });

  it('gives an object at rest over the equator a geostationary orbit', () => {
    const elements = elementsOf(withoutSpin(stateAt([42164.173, 0, 0, 0, 0, 0]), earth.spin), earth.gm);
    expect(elements.eccentricity).toBeLessThan(1e-6);
    expect(periodOf(elements.semiMajorAxis, earth.gm)).toBeCloseTo(86164.1, 0);
  });

  it('builds right-handed RTN axes', () => {
    const axes = rtnAxes(stateAt([0, 7000, 0, 0, 1, 7]));
    expect(distance(toAxes(axes, [3, 1, 2]), [1, 2, 3])).toBeCloseTo(0, 12);
    expect(distance(fromAxes(axes, [1, 2, 3]), [3, 1, 2])).toBeCloseTo(0, 12);
    expect(rtnAxes(stateAt([7000, 0, 0, 1, 0, 0]))).toBeUndefined();
  });
});

describe('elements', () => {
  it('reads a polar orbit at its perigee', () => {
    const elements = elementsOf(stateAt([0, 7000, 0, 0, 0, Math.sqrt((1.25 * earth.gm) / 7000)]), earth.gm);
    expect(elements.eccentricity).toBeCloseTo(0.25, 12);
    expect(elements.semiMajorAxis).toBeCloseTo(7000 / 0.75, 8);
    expect([elements.inclination / DEGREE, elements.node / DEGREE]).toEqual([90, 90]);
  });

  it('survives the trip to a state and back, even when circular, equatorial or open', () => {
    const orbit = fc.record({
      eccentricity: fc.oneof(fc.constant(0), between(0, 0.95), between(1.05, 1.5)),
      inclination: fc.oneof(fc.constantFrom(0, Math.PI), between(1e-3, 3.14)),
      node: between(0, 6.28),
      pericentre: between(0, 6.28),
      trueAnomaly: between(-2, 2),
    });
    fc.assert(
      fc.property(orbit, (shape) => {
        const state = stateOf({ ...shape, semiMajorAxis: 7000 / (1 - shape.eccentricity) }, earth.gm);
        const again = stateOf(elementsOf(state, earth.gm), earth.gm);
        expect(distance(again.position, state.position)).toBeLessThan(1e-5);
        expect(distance(again.velocity, state.velocity)).toBeLessThan(1e-8);
      }),
    );
  });

  it("solves Kepler's equation", () => {
    expect(meanFromTrue(Math.PI / 2, 0.5)).toBeCloseTo(Math.PI / 3 - Math.sqrt(3) / 4, 12);
    fc.assert(
      fc.property(fc.oneof(between(0, 0.99), between(1.01, 2)), between(-2, 2), (e, anomaly) => {
        expect(wrapAngle(trueFromMean(meanFromTrue(anomaly, e), e) - anomaly)).toBeCloseTo(0, 8);
      }),
    );
  });

  it('turns a mean motion into a size', () => {
    expect(periodOf(semiMajorAxisOf(16, earth.gm), earth.gm)).toBeCloseTo(5400, 8);
  });
});

describe('coast', () => {
  const start = stateOf(low, earth.gm);
  const period = periodOf(low.semiMajorAxis, earth.gm);

  it("follows Kepler's orbit round a point mass", () => {
    const end = coast(start, period / 8, { gm: earth.gm, oblateness: 0, spin: 0 });
    const trueAnomaly = trueFromMean(
      meanFromTrue(low.trueAnomaly, low.eccentricity) + Math.PI / 4,
      low.eccentricity,
    );
    expect(distance(end.position, stateOf({ ...low, trueAnomaly }, earth.gm).position)).toBeLessThan(1e-3);
  });

  it('turns the node of a Sun-synchronous orbit by a degree a day', () => {
    const { node } = elementsOf(coast(start, period, gravityOf(earth, 0)), earth.gm);
    expect(((node - low.node) / DEGREE) * (86400 / period)).toBeCloseTo(0.986, 1);
  });

  it('gives the same flight in a turning frame', () => {
    const turned = coast(withoutSpin(start, -earth.spin), 600, gravityOf(earth, earth.spin));
    const still = coast(start, 600, gravityOf(earth, 0));
    expect(norm(turned.position)).toBeCloseTo(norm(still.position), 3);
    expect(turned.position[2]).toBeCloseTo(still.position[2], 3);
  });
});
