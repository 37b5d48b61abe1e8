import type { Block, Field } from '../../reading/events';
import { OPTIONAL_ROWS, rowKeywords } from '../../standards/cdm/covariance';
import type { Rule, RuleContext } from '../rule';

interface Row {
  number: number;
  keywords: string[];
  /** Space-Track writes the keywords of a row that it does not give, with no values. */
  given: Field[];
}

/** A whole row has its variance, and the first optional row needs none before it. */
const LATER_VARIANCES = ['CSRP_SRP', 'CTHR_THR'];

function rowOf(block: Block, number: number): Row {
  const keywords = rowKeywords(number);
  const written = keywords.flatMap((name) => block.field(name) ?? []);
  return { number, keywords, given: written.filter((field) => field.text !== '') };
}

function check(block: Block, context: RuleContext): void {
  // The 2011 draft asks only that each row be whole (its 5.1.8).
  if (context.table.draft || !LATER_VARIANCES.some((name) => block.field(name))) return;
  const rows = OPTIONAL_ROWS.map((number) => rowOf(block, number));
  // Part of a row is already reported, and taking it away may be all that is needed.
  const last = rows.filter((row) => row.given.length === row.keywords.length).at(-1);
  const absent = rows.filter((row) => last && row.number < last.number && row.given.length === 0);
  if (!last || absent.length === 0) return;
  const needed = absent.map(
    ({ number, keywords }) => `row ${number} (${keywords[0]} to ${keywords[number - 1]})`,
  );
  context.report(
    last.given[0].nameSpan,
    `Row ${last.number} of the covariance needs ${needed.join(' and ')} before it, with zeros if nothing was estimated.`,
  );
}

export const covarianceRows: Rule = {
  id: 'covariance-rows',
  severity: 'error',
  types: ['CDM'],
  docs: {
    summary: 'An optional row of a CDM covariance is given without a row before it.',
    detail:
      'Rows 7 (drag), 8 (radiation pressure) and 9 (thrust) extend the matrix one at a time, so each needs all those before it. For a term that was not estimated, write a row of zeros, which receivers ignore. A row whose values are all empty counts as left out. An entry that is absent from a row is reported by `missing-keyword`.',
    reference: 'CCSDS 508.0-B-1, 5.2.8',
    example: {
      file: 'conjunction.cdm',
      good: 'CNDOT_NDOT = 5.04100E-05 [m**2/s**2]',
      bad: [
        'CNDOT_NDOT = 5.04100E-05 [m**2/s**2]',
        'CSRP_R = 0.0 [m**3/kg]',
        'CSRP_T = 0.0 [m**3/kg]',
        'CSRP_N = 0.0 [m**3/kg]',
        'CSRP_RDOT = 0.0 [m**3/(kg*s)]',
        'CSRP_TDOT = 0.0 [m**3/(kg*s)]',
        'CSRP_NDOT = 0.0 [m**3/(kg*s)]',
        'CSRP_DRG = 0.0 [m**4/kg**2]',
        'CSRP_SRP = 2.56E-06 [m**4/kg**2]',
      ].join('\n'),
    },
  },
  blocks: { covarianceMatrix: check },
};
