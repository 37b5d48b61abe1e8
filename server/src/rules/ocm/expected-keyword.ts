import type { Block } from '../../reading/events';
import type { Demand } from '../demand';
import { TUMBLING } from '../physics/quaternion-not-unit';
import type { Rule, RuleContext } from '../rule';

interface Expectation extends Demand {
  group: string;
  /** The keyword that calls for them, and the values with which it does. */
  because: string;
  isCalledFor?: (value: string) => boolean;
}

export const EXPECTATIONS: readonly Expectation[] = [
  {
    group: 'metadata',
    names: ['SCLK_OFFSET_AT_EPOCH', 'SCLK_SEC_PER_SI_SEC'],
    because: 'TIME_SYSTEM',
    isCalledFor: (system) => system === 'SCLK',
    when: 'TIME_SYSTEM is SCLK',
  },
  {
    group: 'metadata',
    names: ['NEXT_LEAP_TAIMUTC'],
    because: 'NEXT_LEAP_EPOCH',
    when: 'NEXT_LEAP_EPOCH is given',
  },
  {
    group: 'traj',
    names: ['INTERPOLATION_DEGREE'],
    because: 'INTERPOLATION',
    isCalledFor: (method) => method !== 'PROPAGATE',
    when: 'INTERPOLATION is given and is not PROPAGATE',
  },
  { group: 'traj', names: ['ORB_REVNUM_BASIS'], because: 'ORB_REVNUM', when: 'ORB_REVNUM is given' },
  {
    group: 'phys',
    names: ['OEB_PARENT_FRAME'],
    because: 'OEB_Q1',
    isCalledFor: (value) => Number(value) !== TUMBLING,
    when: 'OEB_Q1 is given and is not -999',
  },
];

function check(block: Block, context: RuleContext): void {
  for (const { group, names, because, isCalledFor } of EXPECTATIONS) {
    const cause = group === block.group.id ? block.field(because) : undefined;
    if (!cause?.text || isCalledFor?.(cause.text.toUpperCase()) === false) continue;
    for (const keyword of names.filter((name) => !block.has(name))) {
      const assumed = block.value(keyword);
      const outcome = assumed === undefined ? '' : `; without it, ${assumed} is assumed`;
      context.report(cause.nameSpan, `${keyword} should be given with this ${because}${outcome}.`);
    }
  }
}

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
  closedBlocks: { metadata: check, traj: check, phys: check },
};
