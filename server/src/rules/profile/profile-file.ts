import { grouped } from '../../values/number';
import { inForce, titleOf, type ProfileRule } from './profile';

export const profileFile: ProfileRule = {
  id: 'profile-file',
  severity: 'warning',
  docs: {
    summary: 'A file is named otherwise than a profile asks, or is larger than it allows.',
    detail:
      "Only the name's form is checked, and not the values in it. `ccsds-nav convert --for` gives a result its name.",
    example: {
      profile: { maxFileBytes: 2500 },
      file: 'orbit.opm',
      good: 'CCSDS_OPM_VERS = 3.0',
      bad: 'CCSDS_OPM_VERS = 3.0\nCOMMENT With this remark, the file is larger than the receiver allows, and so it would be turned away.',
    },
  },
  isAskedBy: ({ fileName, maxFileBytes }) => fileName !== undefined || maxFileBytes !== undefined,
  hooks: (profiles, misnamed) => ({
    closedBlocks: {
      message(block, context): void {
        for (const profile of inForce(profiles, context.table)) {
          const { maxFileBytes = Infinity } = profile;
          if (block.end <= maxFileBytes) continue;
          context.report(
            block.last,
            `${titleOf(profile)} takes files of at most ${grouped(maxFileBytes)} bytes.`,
          );
        }
      },
    },
    blocks: {
      message(_block, context): void {
        for (const profile of inForce(misnamed, context.table)) {
          const expected = profile.shipped?.fileName?.expected ?? profile.fileName;
          context.report(
            context.message.version.nameSpan,
            `${titleOf(profile)} asks for a file named ${expected}.`,
          );
        }
      },
    },
  }),
};
