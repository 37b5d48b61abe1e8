import { changeValue } from '../fixes';
import type { Rule } from '../rule';
import { tableName } from '../wording';
import { isVersionNumber } from './invalid-version';

export const unknownVersion: Rule = {
  id: 'unknown-version',
  severity: 'warning',
  docs: {
    summary: 'The message declares a version that has no table here.',
    detail:
      'It is checked against the nearest version, and keywords that this lacks are reported as information.',
    reference: 'CCSDS 502.0-B-3, 7.9.1',
    example: { file: 'orbit.opm', good: 'CCSDS_OPM_VERS = 3.0', bad: 'CCSDS_OPM_VERS = 4.0' },
  },
  blocks: {
    message(_block, context): void {
      const { message, table } = context;
      const { version } = message;
      if (version.text === table.version || !isVersionNumber(version.text)) return;
      const safe = message.versionKnown;
      const fix = changeValue(version, table.version, safe);
      const text = safe
        ? `The version must be written ${table.version}, not ${version.text}.`
        : `${table.type} ${version.text} is not a known version, so this is checked as ${tableName(table)}.`;
      context.report(version.valueSpan, text, fix);
    },
  },
};
