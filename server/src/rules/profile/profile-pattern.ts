import { quoted } from '../wording';
import { fills, inForce, titleOf, type ProfileRule } from './profile';

export const profilePattern: ProfileRule = {
  id: 'profile-pattern',
  severity: 'error',
  docs: {
    summary: "A value does not match a profile's pattern.",
    detail: 'The pattern must match the whole value, without its unit. Case counts.',
    example: {
      profile: { patterns: { ORIGINATOR: 'EXAMPLE-[A-Z]+' } },
      file: 'orbit.opm',
      good: 'ORIGINATOR = EXAMPLE-FDS',
      bad: 'ORIGINATOR = FDS',
    },
  },
  isAskedBy: ({ patterns }) => patterns !== undefined,
  hooks: (profiles) => ({
    field: {
      applies: (keyword, table) =>
        inForce(profiles, table).some(({ patterns = {} }) =>
          Object.keys(patterns).some((name) => fills(name, keyword)),
        ),
      check({ name, text, valueSpan }, keyword, block, context): void {
        if (!block.group.children.includes(keyword)) return;
        for (const profile of inForce(profiles, context.table)) {
          const pattern = profile.patterns?.[name];
          if (!pattern || pattern.regex.test(text)) continue;
          context.report(
            valueSpan,
            `${titleOf(profile)} requires ${name} to be ${pattern.expected}, not ${quoted(text)}.`,
          );
        }
      },
    },
  }),
};
