import type { Block } from '../../reading/events';
import { valueKey } from '../../standards/registries';
import type { RuleContext } from '../rule';
import { alternatives, quoted } from '../wording';
import { inForce, pairedFrames, titleOf, type Profile, type ProfileRule } from './profile';

function checkPair(
  profiles: readonly Profile[],
  frame: string | undefined,
  block: Block,
  context: RuleContext,
): void {
  const own = block.value('COV_REF_FRAME') ?? frame;
  if (frame === undefined || own === undefined) return;
  for (const profile of inForce(profiles, context.table)) {
    const paired = pairedFrames(profile, frame);
    if (!paired || paired.some((each) => valueKey(each) === valueKey(own))) continue;
    const { start, end } = block.field('COV_REF_FRAME')?.valueSpan ?? block.fields.at(0) ?? block.first;
    context.report(
      { start, end, keywords: ['COV_REF_FRAME'] },
      `${titleOf(profile)} requires covariances in ${alternatives(paired)} for states in ${frame}, not in ${quoted(own)}.`,
    );
  }
}

export const profileFramePair: ProfileRule = {
  id: 'profile-frame-pair',
  severity: 'error',
  frequent: true,
  docs: {
    summary: "A covariance's frame is not one that a profile takes with the frame of the states.",
    detail:
      "A matrix without `COV_REF_FRAME` is in its states' frame. In an OCM, the frame of the last trajectory counts.",
    example: {
      profile: { framePairs: { EME2000: ['RTN'] } },
      file: 'orbit.opm',
      good: 'COV_REF_FRAME = RTN',
      bad: 'COV_REF_FRAME = TNW',
    },
  },
  isAskedBy: ({ framePairs }) => framePairs !== undefined,
  hooks: (profiles) => ({
    blocks: {
      covarianceMatrix: (block, context) => checkPair(profiles, block.value('REF_FRAME'), block, context),
      traj: (block, context) => context.remember('frame', block.value('TRAJ_REF_FRAME') ?? ''),
      cov: (block, context) => checkPair(profiles, context.recall('frame') || undefined, block, context),
    },
  }),
};
