import { eigenpairs } from '../../astro/eigen';
import { read, type PrintedNumber } from '../../model/views/printed';
import type { Block } from '../../reading/events';
import { figure } from '../../values/figures';
import type { Rule, RuleContext } from '../rule';

/** The moments, then the products. Version 1.0 of the APM numbers its axes. */
const KEYWORDS = [
  ['IXX', 'IYY', 'IZZ', 'IXY', 'IXZ', 'IYZ'],
  ['I11', 'I22', 'I33', 'I12', 'I13', 'I23'],
];

function sum(numbers: number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

/** In rising order. */
function principalMoments([xx, yy, zz]: number[], products: number[], sign: number): number[] {
  const [xy, xz, yz] = products.map((product) => sign * product);
  return eigenpairs([xx, xy, xz, xy, yy, yz, xz, yz, zz], 3).map(({ value }) => value);
}

function checkProducts(moments: PrintedNumber[], products: PrintedNumber[], context: RuleContext): void {
  const tolerance = 2 * sum([...moments, ...products].map(({ place }) => place));
  const [diagonal, offDiagonal] = [moments, products].map((readings) => readings.map(({ value }) => value));
  // The books differ on whether a product is the matrix's entry or its negative, so either may fit.
  const readings = [1, -1].map((sign) => principalMoments(diagonal, offDiagonal, sign));
  if (readings.some(([least, middle, most]) => most <= least + middle + tolerance)) return;
  const { field } = products.reduce((a, b) => (Math.abs(b.value) > Math.abs(a.value) ? b : a));
  context.report(
    field.valueSpan,
    `With ${field.name} = ${field.text} the principal moments are ${readings[0].map((each) => figure(each)).join(', ')} kg*m**2, but none can exceed the sum of the other two.`,
  );
}

function check(block: Block, context: RuleContext): void {
  const names = KEYWORDS.find((each) => each.some((name) => block.field(name))) ?? [];
  const given = (from: number): PrintedNumber[] =>
    names.slice(from, from + 3).flatMap((name) => read(block.field(name)) ?? []);
  const [moments, products] = [given(0), given(3)];
  const negative = moments.find(({ value }) => value < 0)?.field;
  if (negative) {
    // Where the table gives a range, another rule reports it.
    if (negative.keyword?.range) return;
    return context.report(
      negative.valueSpan,
      `${negative.name} is ${negative.text}, but a moment of inertia cannot be negative.`,
    );
  }
  if (moments.length < 3) return;
  const [a, b, largest] = moments.toSorted((one, other) => one.value - other.value);
  if (largest.value > a.value + b.value + sum(moments.map(({ place }) => place))) {
    const others = moments.filter((each) => each !== largest).map(({ field }) => field.name);
    return context.report(
      largest.field.valueSpan,
      `${largest.field.name} is ${largest.field.text} kg*m**2, but cannot be more than ${others.join(' + ')}, which is ${figure(a.value + b.value, 9)} kg*m**2.`,
    );
  }
  if (products.length === 3) checkProducts(moments, products, context);
}

export const impossibleInertia: Rule = {
  id: 'impossible-inertia',
  severity: 'warning',
  types: ['APM', 'ACM', 'OCM'],
  docs: {
    summary: 'No rigid body has this inertia tensor.',
    detail:
      'A moment of inertia is never negative and never exceeds the sum of the other two, on the given axes or on the principal ones. The tolerance is a unit in the last digit of each number, or two for the principal axes. Either sign convention for the products is accepted.',
    example: { file: 'attitude.apm', good: 'IXX = 410.0 [kg*m**2]', bad: 'IXX = 4100.0 [kg*m**2]' },
  },
  blocks: { inertia: check, spacecraftParameters: check, phys: check },
};
