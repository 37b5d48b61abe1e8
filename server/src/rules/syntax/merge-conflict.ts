import type { Rule } from '../rule';

export const mergeConflict: Rule = {
  id: 'merge-conflict',
  severity: 'error',
  docs: {
    summary: 'A KVN file still has the markers of a merge conflict.',
    detail:
      'Only the first side of the conflict is checked, so that its keywords are not all reported as repeats.',
    example: {
      file: 'orbit.opm',
      good: 'DRAG_COEFF = 2.2',
      bad: '<<<<<<< ours\nDRAG_COEFF = 2.2\n=======\nDRAG_COEFF = 2.3\n>>>>>>> theirs',
    },
  },
};
