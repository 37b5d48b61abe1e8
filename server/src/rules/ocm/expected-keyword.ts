import type { Block } from '../../message/model';
import { TUMBLING } from '../physics/quaternion-not-unit';
import type { Rule, RuleContext } from '../rule';

interface Expectation {
  keyword: string;
  /** The keyword that calls for it, and the values with which it does. */
  because: string;
  when?: (value: string) => boolean;
}

function expecting(...expectations: Expectation[]): (block: Block, context: RuleContext) => void {
  return (block, context) => {
    for (const { keyword, because, when } of expectations) {
      const cause = block.field(because);
      if (!cause?.text || block.has(keyword) || when?.(cause.text.toUpperCase()) === false) continue;
      const assumed = block.value(keyword);
      const outcome = assumed === undefined ? '' : `; without it, ${assumed} is assumed`;
      context.report(cause.nameSpan, `${keyword} should be given with this ${because}${outcome}.`);
    }
  };
}

const isSpacecraftClock = (system: string): boolean => system === 'SCLK';

export const expectedKeyword: Rule = {
  id: 'expected-keyword',
  severity: 'info',
  types: ['OCM'],
  docs: {
    summary: 'A keyword that should go with another one is left out.',
    detail:
      'The book asks for `ORB_REVNUM_BASIS` with `ORB_REVNUM`, `INTERPOLATION_DEGREE` with a polynomial ' +
      '`INTERPOLATION`, `OEB_PARENT_FRAME` with the quaternion, and both `SCLK_` keywords with `TIME_SYSTEM = SCLK`. ' +
      'It also gives each a default and lets a default stand in, but some receivers refuse that. ' +
      '`NEXT_LEAP_TAIMUTC` is recommended with `NEXT_LEAP_EPOCH`.',
    reference: 'CCSDS 502.0-B-3, 6.2.1.3 and tables 6-3 to 6-5',
    example: {
      file: 'comprehensive.ocm',
      good: 'INTERPOLATION = HERMITE\nINTERPOLATION_DEGREE = 5',
      bad: 'INTERPOLATION = HERMITE',
    },
  },
  // At the close, so that a keyword that is only out of place counts as given.
  closedBlocks: {
    metadata: expecting(
      { keyword: 'SCLK_OFFSET_AT_EPOCH', because: 'TIME_SYSTEM', when: isSpacecraftClock },
      { keyword: 'SCLK_SEC_PER_SI_SEC', because: 'TIME_SYSTEM', when: isSpacecraftClock },
      { keyword: 'NEXT_LEAP_TAIMUTC', because: 'NEXT_LEAP_EPOCH' },
    ),
    traj: expecting(
      { keyword: 'INTERPOLATION_DEGREE', because: 'INTERPOLATION', when: (method) => method !== 'PROPAGATE' },
      { keyword: 'ORB_REVNUM_BASIS', because: 'ORB_REVNUM' },
    ),
    phys: expecting({
      keyword: 'OEB_PARENT_FRAME',
      because: 'OEB_Q1',
      when: (value) => Number(value) !== TUMBLING,
    }),
  },
};
