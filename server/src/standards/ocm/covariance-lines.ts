/** The columns of a covariance line, from COV_TYPE and COV_ORDERING (6.2.7.12, 8.11.17). */
import { number } from '../build';
import { covarianceSets, elementSets } from '../registries/element-sets';
import type { Keyword, RecordLayout, Records, Scope } from '../table';
import { timeTag, type Edition } from './rows';

export const COVARIANCE_ORDERINGS = ['LTM', 'UTM', 'FULL', 'LTMWCC', 'UTMWCC'];

/** The unit of a covariance between two elements: km and km/s give km**2/s. */
function productUnit(...units: (string | undefined)[]): string | undefined {
  const powers = new Map<string, number>();
  for (const unit of units) {
    unit?.split('/').forEach((factor, at) => {
      const [base, power = '1'] = factor.split('**');
      powers.set(base, (powers.get(base) ?? 0) + (at === 0 ? 1 : -1) * Number(power));
    });
  }
  const side = (sign: number): string[] =>
    [...powers]
      .filter(([, power]) => power * sign > 0)
      .map(([base, power]) => (power === sign ? base : `${base}**${power * sign}`));
  return [side(1).join('*'), ...side(-1)].join('/') || undefined;
}

function entry(
  elements: readonly Keyword[],
  row: number,
  column: number,
  ordering: string,
): Keyword | undefined {
  const [first, second] = [elements[row], elements[column]];
  const place = `[${row + 1},${column + 1}]`;
  const otherTriangle = ordering.startsWith('LTM')
    ? column > row
    : ordering.startsWith('UTM') && column < row;
  if (!otherTriangle) {
    const description =
      row === column ? `Variance of ${first.name}.` : `Covariance of ${first.name} and ${second.name}.`;
    return number(`covariance ${place}`, description, { unit: productUnit(first.unit, second.unit) });
  }
  if (!ordering.endsWith('WCC')) return undefined;
  return number(`correlation ${place}`, `Correlation of ${first.name} and ${second.name}.`);
}

function matrix(elements: readonly Keyword[], ordering: string): Keyword[] {
  return elements.flatMap((_, row) =>
    elements.flatMap((_, column) => entry(elements, row, column, ordering) ?? []),
  );
}

export function covarianceLines(edition: Edition): Records {
  const sets = new Map(Object.entries({ ...elementSets(), ...covarianceSets() }));
  const epoch = timeTag();
  const layout = (scope: Scope): RecordLayout => {
    const type = scope.value('COV_TYPE') ?? '';
    const ordering = scope.value('COV_ORDERING') ?? '';
    const set = sets.get(type);
    if (set?.columns && set.decomposed)
      return { columns: [epoch, ...set.columns], reason: `COV_TYPE = ${type}` };
    if (!set?.columns || !COVARIANCE_ORDERINGS.includes(ordering))
      return { columns: [epoch], rest: 'number' };
    return {
      columns: [epoch, ...matrix(set.columns, ordering)],
      reason: `COV_TYPE = ${type} with COV_ORDERING = ${ordering}`,
    };
  };
  return {
    kind: 'records',
    title: 'covariance line',
    description: 'A time, then the whole matrix row by row as COV_ORDERING says, without units.',
    clause: edition === 'draft' ? '6.2.7.11' : '6.2.7.12',
    form: 'line',
    element: 'covLine',
    required: true,
    order: 'increasing',
    layouts: (scope) => [layout(scope)],
    example: [
      '0.0 1.44e-4 -2.04e-4 7.225e-3 0.0 0.0 4.0e-4 1.944e-7 -6.885e-6 0.0 8.1e-9 ' +
        '-1.326e-7 1.8785e-7 0.0 -1.7901e-10 1.69e-10 0.0 0.0 4.4e-8 0.0 0.0 4.84e-10',
    ],
  };
}
