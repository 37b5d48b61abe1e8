import { alternatives } from '../wording';
import { inForce, takesVersion, titleOf, type ProfileRule } from './profile';

export const profileVersion: ProfileRule = {
  id: 'profile-version',
  severity: 'error',
  docs: {
    summary: 'A profile does not take this version of the message.',
    detail: 'There is no fix, since versions differ in more than their number.',
    example: {
      profile: { allowedVersions: { OEM: ['3.0'] } },
      file: 'ephemeris.oem',
      good: 'CCSDS_OEM_VERS = 3.0',
      bad: 'CCSDS_OEM_VERS = 2.0',
    },
  },
  isAskedBy: ({ allowedVersions }) => allowedVersions !== undefined,
  hooks: (profiles) => ({
    blocks: {
      message(_block, context): void {
        const { table, message } = context;
        const { text, valueSpan } = message.version;
        if (!/^\d+\.\d+$/.test(text)) return;
        for (const profile of inForce(profiles, table)) {
          const allowed = profile.allowedVersions?.[table.type];
          if (!allowed || takesVersion(profile, table.type, text)) continue;
          const shown = allowed.map((version) => (version.includes('.') ? version : `${version}.x`));
          context.report(
            valueSpan,
            `${titleOf(profile)} takes ${table.type} version ${alternatives(shown)}, not ${text}.`,
          );
        }
      },
    },
  }),
};
