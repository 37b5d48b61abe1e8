import { DEGREE, elementsOf, meanFromTrue, stateOf, trueFromMean, wrapAngle } from '../../astro/elements';
import { isImplausible } from '../../astro/plausibility';
import { distance, norm, stateAt, type State } from '../../astro/vector';
import { figureLike, read, readAll, type PrintedNumber } from '../../model/views/printed';
import { settingOf } from '../../model/views/setting';
import { readState, type PrintedState } from '../../model/views/trajectory';
import { figure } from '../../values/figures';
import { setTo } from '../fixes';
import type { Rule, RuleContext } from '../rule';

const ORBIT = ['SEMI_MAJOR_AXIS', 'ECCENTRICITY', 'INCLINATION', 'RA_OF_ASC_NODE', 'ARG_OF_PERICENTER'];
const FIRST_ANGLE = 2;

/** Of the radius and the speed. It covers the GM of one gravity model printed beside elements from another. */
const RELATIVE_TOLERANCE = 5e-6;

/** `values` are the six elements as printed, then GM. */
function stateFrom([semiMajorAxis, eccentricity, ...rest]: number[], isMean: boolean): State {
  const [inclination, node, pericentre, anomaly] = rest.map((angle) => angle * DEGREE);
  const trueAnomaly = isMean ? trueFromMean(anomaly, eccentricity) : anomaly;
  return stateOf({ semiMajorAxis, eccentricity, inclination, node, pericentre, trueAnomaly }, rest[4]);
}

/** The six elements as they would be printed. */
function valuesFrom(state: State, gm: number, isMean: boolean): number[] | undefined {
  const elements = elementsOf(state, gm);
  if (!elements) return undefined;
  const { semiMajorAxis, eccentricity, inclination, node, pericentre, trueAnomaly } = elements;
  const anomaly = isMean ? meanFromTrue(trueAnomaly, eccentricity) : trueAnomaly;
  return [
    semiMajorAxis,
    eccentricity,
    ...[inclination, node, pericentre, anomaly].map((angle) => angle / DEGREE),
  ];
}

/** Compares states, not elements, since some elements of a circular or equatorial orbit are arbitrary. */
function disagrees(
  values: number[],
  elements: PrintedNumber[],
  given: PrintedState,
  isMean: boolean,
): boolean {
  const implied = stateFrom(values, isMean);
  const nudged = elements.map(({ place }, at) => stateFrom(values.with(at, values[at] + place), isMean));
  return (['position', 'velocity'] as const).some((part, half) => {
    const tolerance =
      RELATIVE_TOLERANCE * norm(given.state[part]) +
      Math.hypot(...given.readings.slice(3 * half, 3 * half + 3).map(({ place }) => place)) +
      nudged.reduce((sum, state) => sum + distance(state[part], implied[part]), 0);
    return distance(implied[part], given.state[part]) > tolerance;
  });
}

function reportElement(element: PrintedNumber, value: number, remark: string, context: RuleContext): void {
  const { field } = element;
  const text = figureLike(value, element, 4);
  const unit = field.keyword?.unit ? ` ${field.keyword.unit}` : '';
  context.report(
    field.valueSpan,
    `${field.name} is ${field.text}${unit}, but the state vector gives ${text}${unit}${remark}.`,
    setTo(field, text),
  );
}

/** The elements that differ by more than the digits of both sides explain, each with its index. */
function differing(
  elements: PrintedNumber[],
  computed: number[],
  given: PrintedState,
  isMean: boolean,
): number[] {
  const gap = (a: number, b: number, at: number): number =>
    Math.abs(at < FIRST_ANGLE ? a - b : wrapAngle((a - b) * DEGREE) / DEGREE);
  const numbers = given.readings.map(({ value }) => value);
  const nudged = given.readings.map(
    ({ value, place }, at) =>
      valuesFrom(stateAt(numbers.with(at, value + place)), elements[6].value, isMean) ?? computed,
  );
  return [0, 1, 2, 3, 4, 5].filter((at) => {
    const spread = nudged.reduce((sum, values) => sum + gap(values[at], computed[at], at), 0);
    return gap(elements[at].value, computed[at], at) > elements[at].place + spread;
  });
}

export const elementsMismatch: Rule = {
  id: 'elements-mismatch',
  severity: 'warning',
  types: ['OPM'],
  docs: {
    summary: "An OPM's Keplerian elements describe another state than its state vector.",
    detail:
      'Receivers use one or the other, so they would propagate different orbits. The elements are turned into a state, with the GM given. It may differ from the state vector by what one unit in the last digit of each number can do, plus 5 parts in a million. Nothing is said in a rotating or unknown frame.',
    reference: 'CCSDS 502.0-B-3, table 3-3',
    example: {
      file: 'orbit.opm',
      good: 'INCLINATION = 98.200000 [deg]',
      bad: 'INCLINATION = 89.200000 [deg]',
    },
  },
  closedBlocks: {
    keplerianElements(block, context) {
      const data = block.parent!;
      const isMean = !read(block.field('TRUE_ANOMALY'));
      const elements = readAll(block, [...ORBIT, isMean ? 'MEAN_ANOMALY' : 'TRUE_ANOMALY', 'GM']);
      const given = readState(data.blocks('stateVector').at(0));
      const { body, spin } = settingOf(data);
      if (!elements || !given || spin !== 0 || (body && isImplausible(given.state, body, 0))) return;
      const values = elements.map(({ value }) => value);
      const gm = elements[6];
      const inRange = gm.value > 0 && values[1] >= 0 && values[2] >= 0 && values[2] <= 180;
      const computed = inRange ? valuesFrom(given.state, gm.value, isMean) : undefined;
      if (!computed || !disagrees(values, elements, given, isMean)) return;

      if (body && !disagrees(values.with(6, body.gm), elements, given, isMean)) {
        const text = `GM is ${gm.field.text} km**3/s**2, but the elements and the state vector agree on that of ${body.name}, ${body.gm}.`;
        return context.report(gm.field.valueSpan, text, setTo(gm.field, String(body.gm)));
      }
      if (!disagrees(values, elements, given, !isMean)) {
        const remark = `; the value given is the ${isMean ? 'true' : 'mean'} anomaly`;
        return reportElement(elements[5], computed[5], remark, context);
      }
      const suspects = differing(elements, computed, given, isMean);
      const alone = suspects.find((at) => !disagrees(values.with(at, computed[at]), elements, given, isMean));
      if (alone !== undefined) return reportElement(elements[alone], computed[alone], '', context);
      const apart = distance(stateFrom(values, isMean).position, given.state.position);
      const at = suspects.at(0) ?? 5;
      const remark = `; other elements differ too, and together they put the object ${figure(apart)} km from X, Y, Z`;
      reportElement(elements[at], computed[at], remark, context);
    },
  },
};
