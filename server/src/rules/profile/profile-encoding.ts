import { inForce, titleOf, type ProfileRule } from './profile';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

export const profileEncoding: ProfileRule = {
  id: 'profile-encoding',
  severity: 'error',
  docs: {
    summary: 'A profile takes only KVN, or only XML.',
    detail: '`ccsds-nav convert --to` changes the encoding.',
    example: {
      profile: { encoding: 'kvn' },
      good:
        'CCSDS_OCM_VERS = 3.0\nCREATION_DATE = 2026-03-14T09:30:00\nORIGINATOR = EXAMPLE-FDS\nMETA_START\nTIME_SYSTEM = UTC\nEPOCH_TZERO = 2026-03-14T12:00:00\nMETA_STOP\n' +
        'PHYS_START\nWET_MASS = 100.0 [kg]\nPHYS_STOP\n',
      bad: `${DECLARATION}\n<ocm id="CCSDS_OCM_VERS" version="3.0">\n</ocm>\n`,
    },
  },
  isAskedBy: ({ encoding }) => encoding !== undefined,
  hooks: (profiles) => ({
    blocks: {
      message(_block, context): void {
        const { table, encoding, message } = context;
        for (const profile of inForce(profiles, table)) {
          if (profile.encoding === encoding) continue;
          const text = `takes only ${profile.encoding?.toUpperCase()}, not ${encoding.toUpperCase()}`;
          context.report(message.version.nameSpan, `${titleOf(profile)} ${text}.`);
        }
      },
    },
  }),
};
