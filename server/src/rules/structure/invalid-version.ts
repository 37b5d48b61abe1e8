import { versionOfBook } from '../../reading/version';
import { versionsOf } from '../../standards/catalog';
import { changeValue } from '../fixes';
import type { Rule } from '../rule';
import { listed } from '../wording';

export function isVersionNumber(text: string): boolean {
  return /^\d+(?:\.\d+)*$/.test(text);
}

export const invalidVersion: Rule = {
  id: 'invalid-version',
  severity: 'error',
  docs: {
    summary: 'The version is not a version number.',
    detail:
      'A receiver chooses its tables by this value. The rest of the message is checked as the likeliest version.',
    reference: 'CCSDS 502.0-B-3, 7.9.1',
    example: { file: 'orbit.opm', good: 'CCSDS_OPM_VERS = 3.0', bad: 'CCSDS_OPM_VERS = latest' },
  },
  blocks: {
    message(_block, context): void {
      const { version, versionKnown } = context.message;
      if (versionKnown || isVersionNumber(version.text)) return;
      const meant = versionOfBook(context.table.type, version.text);
      if (meant) {
        const text = `This is the number of the book; the version that it defines is ${meant}.`;
        context.report(version.valueSpan, text, changeValue(version, meant, true));
        return;
      }
      const versions = versionsOf(context.table.type);
      const fixes = versions.toReversed().map((each) => changeValue(version, each, false));
      context.report(
        version.text ? version.valueSpan : version.nameSpan,
        `The version must be ${listed(versions, 'or')}.`,
        ...fixes,
      );
    },
  },
};
