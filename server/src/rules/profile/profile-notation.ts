import { replaceValue } from '../../reading/edits';
import type { DataBatch, Span } from '../../reading/events';
import { plainDecimal } from '../../values/decimal';
import { recordCheck, type Reporter } from '../rule';
import { inForce, titleOf, type ProfileRule } from './profile';

const LOWER_E = 0x65;
const CASE_BIT = 0x20;

function mayHaveExponent({ bytes, starts, ends, firstCells }: DataBatch, record: number): boolean {
  if (!bytes) return true;
  for (let cell = firstCells[record]; cell < firstCells[record + 1]; cell++)
    for (let at = starts[cell]; at < ends[cell]; at++) if ((bytes[at] | CASE_BIT) === LOWER_E) return true;
  return false;
}

function checkNumber(text: string, at: Span, title: string, context: Reporter): void {
  const plain = /e/i.test(text) ? plainDecimal(text) : undefined;
  if (plain === undefined) return;
  context.report(at, `${title} requires decimal notation, without an exponent.`, {
    title: `Change to ${plain}`,
    safe: true,
    edits: [replaceValue(at, plain)],
  });
}

export const profileNotation: ProfileRule = {
  id: 'profile-notation',
  severity: 'error',
  frequent: true,
  docs: {
    summary: 'A number has an exponent, where a profile asks for decimal notation.',
    detail:
      'It holds for keywords, matrices and records. The fix moves the decimal point, and keeps every digit.',
    example: {
      profile: { decimalNotation: true },
      file: 'attitude.aem',
      good: '2026-03-14T08:00:00.000 0.03813458',
      bad: '2026-03-14T08:00:00.000 3.813458e-02',
    },
  },
  isAskedBy: ({ decimalNotation }) => decimalNotation === true,
  hooks: (profiles) => ({
    field: {
      applies: ({ type }, table) => type === 'number' && inForce(profiles, table).length > 0,
      check({ text, valueSpan }, keyword, block, context): void {
        if (block.group.children.includes(keyword))
          checkNumber(text, valueSpan, titleOf(inForce(profiles, context.table)[0]), context);
      },
    },
    records: recordCheck<string>({
      start: (_block, _layouts, _records, { table }) => inForce(profiles, table).map(titleOf).at(0),
      check(batch, title, context): void {
        for (let at = 0; at < batch.count; at++) {
          if (!mayHaveExponent(batch, at)) continue;
          const on = context.on(at);
          for (let column = 0; column < on.record.count; column++)
            if (!Number.isNaN(on.record.values[column]))
              checkNumber(on.record.text(column), on.record.span(column), title, on);
        }
      },
    }),
  }),
};
