import type { Field } from '../../reading/events';
import { changeValue } from '../fixes';
import type { Rule, RuleContext } from '../rule';
import { quoted } from '../wording';

/** OBJECT_ID is the 2011 draft's name. */
const DESIGNATORS = ['INTERNATIONAL_DESIGNATOR', 'OBJECT_ID'];

/** Those of 5.2.9, which neither the draft nor the RDM has. */
const ALPHANUMERIC = ['ORIGINATOR', 'MESSAGE_ID', 'OBJECT_DESIGNATOR', 'CATALOG_NAME'];

const FIRST_LAUNCH_YEAR = 1957;

/** From the forms 98067A, as in a TLE, and 1998-067-A. */
function standardDesignator(text: string): string | undefined {
  const parts = /^(\d{4}|\d{2})[-_ ]?(\d{3})[-_ ]?([A-Z]{1,3})$/.exec(text.toUpperCase());
  if (!parts) return undefined;
  const [, year, launch, piece] = parts;
  const century = year.length === 4 ? '' : Number(`19${year}`) >= FIRST_LAUNCH_YEAR ? '19' : '20';
  return `${century}${year}-${launch}${piece}`;
}

function checkDesignator(field: Field, context: RuleContext): void {
  if (/^(?:\d{4}-\d{3}[A-Z]{1,3}|UNKNOWN)$/i.test(field.text)) return;
  const standard = standardDesignator(field.text);
  const text = standard ?? 'UNKNOWN';
  const fix = changeValue(field, text, standard !== undefined);
  const wanted = standard ? `written ${standard}` : 'of the form 2024-015A, or UNKNOWN';
  context.report(field.valueSpan, `${field.name} must be ${wanted}, not ${quoted(field.text)}.`, fix);
}

function checkAlphanumeric(field: Field, context: RuleContext): void {
  // A blank passes, since it equals an underscore (6.3.2.5).
  const other = /[^\w -]/.exec(field.text);
  if (!other) return;
  context.report(
    field.valueSpan,
    `${field.name} must hold only letters, digits, dashes and underscores, not ${quoted(other[0])}.`,
  );
}

export const identifierFormat: Rule = {
  id: 'identifier-format',
  severity: 'warning',
  types: ['CDM', 'RDM'],
  docs: {
    summary: 'An identifier in a CDM or RDM does not have the form that the standard demands.',
    detail:
      'INTERNATIONAL_DESIGNATOR must be YYYY-NNNP{PP}, or UNKNOWN. In a CDM, ORIGINATOR, MESSAGE_ID, OBJECT_DESIGNATOR and CATALOG_NAME may hold only letters, digits, dashes and underscores. The numbers are not affected, but a receiver may fail to match the object with its catalogue.',
    reference: 'CCSDS 508.0-B-1, table 3-3 and 5.2.9; CCSDS 508.1-B-1, table 3-2',
    example: {
      file: 'conjunction.cdm',
      good: 'INTERNATIONAL_DESIGNATOR = 2024-901A',
      bad: 'INTERNATIONAL_DESIGNATOR = 24901A',
    },
  },
  field: {
    applies: ({ name }, table) =>
      DESIGNATORS.includes(name) || (table.type === 'CDM' && !table.draft && ALPHANUMERIC.includes(name)),
    check(field, keyword, _block, context): void {
      // Another rule reports a character that is not printable ASCII.
      if (!/^[ -~]+$/.test(field.text)) return;
      if (DESIGNATORS.includes(keyword.name)) checkDesignator(field, context);
      else checkAlphanumeric(field, context);
    },
  },
};
