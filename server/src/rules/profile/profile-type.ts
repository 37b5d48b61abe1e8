import { ocmWith } from '../ocm/doc-example';
import { alternatives } from '../wording';
import { appliesTo, titleOf, type ProfileRule } from './profile';

export const profileType: ProfileRule = {
  id: 'profile-type',
  severity: 'error',
  docs: {
    summary: 'A profile does not take this type of message.',
    detail: 'The profile then says nothing more about the message.',
    example: {
      profile: { allowedTypes: ['OCM'] },
      good: ocmWith(),
      bad: 'CCSDS_TDM_VERS = 2.0\nCREATION_DATE = 2026-03-14T09:30:00\nORIGINATOR = EXAMPLE-FDS\nMETA_START\nTIME_SYSTEM = UTC\nPARTICIPANT_1 = EXAMPLE-GS1\nMETA_STOP\nDATA_START\nPRESSURE = 2026-03-14T08:00:00 1008.4\nDATA_STOP\n',
    },
  },
  isAskedBy: ({ allowedTypes }) => allowedTypes !== undefined,
  hooks: (profiles) => ({
    blocks: {
      message(_block, context): void {
        const { table, message } = context;
        for (const profile of profiles) {
          const { allowedTypes = [] } = profile;
          if (!appliesTo(profile, table) || allowedTypes.includes(table.type)) continue;
          context.report(
            message.version.nameSpan,
            `${titleOf(profile)} takes only ${alternatives(allowedTypes)}, not ${table.type}.`,
          );
        }
      },
    },
  }),
};
