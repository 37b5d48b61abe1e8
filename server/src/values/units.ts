/** Reads units however they are written (`km/s**2`, `km s^-2`, `km·s⁻²`), to compare one with another. */
import { ratioOf, type Factor } from './decimal';
import { INEXACT_PREFIX, RADIAN, unitSymbol } from './unit-symbols';

export type UnitRelation =
  /** Another spelling of the same unit. */
  | { kind: 'same' }
  /** A value in the first unit, times `factor`, is in the second. */
  | { kind: 'scaled'; factor: Factor }
  /** The same dimension, but no exact factor. `ratio` is known for radians, but not for years or Earth radii. */
  | { kind: 'inexact'; ratio?: number }
  | { kind: 'otherDimension' }
  | { kind: 'unknown' };

/** The power of each symbol, as it is spelled. */
type Powers = Map<string, number>;

const MAX_UNIT_LENGTH = 60;
const MAX_POWER = 12;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺';
const TOKEN = /[a-zµμ]+|[%#°º]|(?:\^|(?<=[a-z)]))[+-]?\d+(?:\.\d+)?|[1()/]|[^\s*.·⋅×-]/gi;

function tokens(unit: string): string[] {
  const plain = unit
    .replace(/[⁰¹²³⁴-⁹⁻⁺]/g, (mark) => '0123456789-+'[SUPERSCRIPTS.indexOf(mark)])
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    // eslint-disable-next-line regexp/no-super-linear-move -- a unit has no more than MAX_UNIT_LENGTH characters
    .replace(/\s*(?:\*\*|\^)\s*(?:[({]([+-]?[\d.]+)[)}])?/g, '^$1')
    .replace(/\[?earth[ _]radi(?:i|us)\]?/gi, 'ER')
    .replace(/\bper\b/gi, '/');
  return plain.match(TOKEN) ?? [];
}

/** Takes a product from the front of `rest`, up to a closing parenthesis. Division binds to the left. */
function takeProduct(rest: string[]): Powers | undefined {
  const product: Powers = new Map();
  while (rest.length > 0 && rest[0] !== ')') {
    const divides = rest[0] === '/';
    if (divides) rest.shift();
    const operand = takeOperand(rest);
    if (!operand) return undefined;
    const raised = rest.length > 0 && rest[0] !== '1' && /^\^?[+-]?\d/.test(rest[0]);
    const exponent = (raised ? Number(rest.shift()?.replace('^', '')) : 1) * (divides ? -1 : 1);
    for (const [symbol, power] of operand) product.set(symbol, (product.get(symbol) ?? 0) + power * exponent);
  }
  return product;
}

function takeOperand(rest: string[]): Powers | undefined {
  const token = rest.shift();
  if (token === '1') return new Map();
  if (token === '(') {
    const inner = takeProduct(rest);
    return rest.shift() === ')' ? inner : undefined;
  }
  return token && /^[a-zµμ%#°º]/i.test(token) ? new Map([[token, 1]]) : undefined;
}

function greatestDivisor(a: bigint, b: bigint): bigint {
  return b === 0n ? a : greatestDivisor(b, a % b);
}

/** Tens go into `power`, so that scaling by them only moves the point. */
function reduced({ times, over, power }: Factor): Factor {
  times *= 10n ** BigInt(Math.max(power, 0));
  over *= 10n ** BigInt(Math.max(-power, 0));
  const divisor = greatestDivisor(times, over);
  const factor = { times: times / divisor, over: over / divisor, power: 0 };
  for (; factor.times % 10n === 0n; factor.power++) factor.times /= 10n;
  for (; factor.over % 10n === 0n; factor.power--) factor.over /= 10n;
  return factor;
}

function relationOf(quotient: Powers): UnitRelation {
  const bases: Powers = new Map();
  const factor = { times: 1n, over: 1n, power: 0 };
  let exact = true;
  for (const [spelling, power] of quotient) {
    if (power === 0) continue;
    const symbol = unitSymbol(spelling);
    if (!symbol || Math.abs(power) > MAX_POWER) return { kind: 'unknown' };
    for (const [base, each] of Object.entries(symbol.bases))
      bases.set(base, (bases.get(base) ?? 0) + each * power);
    if (Number.isInteger(power)) {
      factor.power += symbol.power * power;
      factor.times *= (power > 0 ? symbol.times : symbol.over) ** BigInt(Math.abs(power));
      factor.over *= (power > 0 ? symbol.over : symbol.times) ** BigInt(Math.abs(power));
    } else exact &&= symbol.power === 0 && symbol.times === symbol.over;
  }
  const left = [...bases].filter(([, power]) => power !== 0);
  if (left.some(([base]) => !base.startsWith(INEXACT_PREFIX))) return { kind: 'otherDimension' };
  if (!exact || left.some(([base]) => base !== RADIAN)) return { kind: 'inexact' };
  if (left.length > 0) return { kind: 'inexact', ratio: ratioOf(factor) * (180 / Math.PI) ** left[0][1] };
  const { times, over, power } = reduced(factor);
  return times === over && power === 0
    ? { kind: 'same' }
    : { kind: 'scaled', factor: { times, over, power } };
}

/** Without what people most often get wrong in copying a unit: its case, blanks, parentheses and asterisks. */
function skeleton(unit: string): string {
  return unit.toLowerCase().replace(/[\s()*^]/g, '');
}

function parseUnit(unit: string): Powers | undefined {
  const rest = tokens(unit);
  const powers = rest.length > 0 ? takeProduct(rest) : undefined;
  return rest.length === 0 ? powers : undefined;
}

/** How the unit that was written stands to the one that is wanted. A pure number's unit is `1`. */
export function relateUnits(written: string, wanted: string): UnitRelation {
  if (written.length > MAX_UNIT_LENGTH) return { kind: 'unknown' };
  if (skeleton(written) === skeleton(wanted)) return { kind: 'same' };
  const quotient = parseUnit(written);
  const divisor = parseUnit(wanted);
  if (!quotient || !divisor) return { kind: 'unknown' };
  for (const [symbol, power] of divisor) quotient.set(symbol, (quotient.get(symbol) ?? 0) - power);
  return relationOf(quotient);
}

/** Whether the text only says that there is no unit, as `n/a` and `-` do. */
export function meansNoUnit(unit: string): boolean {
  return /^(?:n\/?a|nd|none|unitless|dimensionless|-*|1)$/i.test(unit.trim());
}
