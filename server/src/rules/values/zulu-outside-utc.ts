import { replaceValue } from '../../reading/edits';
import type { Span } from '../../reading/events';
import { registry } from '../../standards/registries';
import { recordCheck, type Reporter, type Rule } from '../rule';
import { isTime, timeSystemOf } from './time-system';

const ZULU = /:\d\d(?:\.\d+)?Z$/;

/** An unknown system has a finding of its own, and may be UTC by another name. */
function isOtherThanUtc(system: string | undefined): system is string {
  return system !== undefined && system !== 'UTC' && registry('timeSystem').has(system);
}

function report(subject: string, text: string, span: Span, system: string, context: Reporter): void {
  context.report(
    span,
    `${subject} ends in Z, which means UTC, but TIME_SYSTEM is ${system}; leave the Z out if the time is in ${system}.`,
    { title: 'Remove the Z', safe: false, edits: [replaceValue(span, text.slice(0, -1))] },
  );
}

export const zuluOutsideUtc: Rule = {
  id: 'zulu-outside-utc',
  severity: 'warning',
  docs: {
    summary: 'A time ends in `Z`, but TIME_SYSTEM is not UTC.',
    detail:
      'The books allow the `Z`, and say that it stands for UTC. Under another time system it contradicts ' +
      'TIME_SYSTEM, and a receiver may believe either: TAI and UTC are 37 s apart. Of a run of records, only ' +
      'the first is looked at.',
    reference: 'CCSDS 502.0-B-3, 7.5.10; CCSDS 503.0-B-2, 4.3.9',
    example: {
      file: 'orbit.opm',
      good: 'TIME_SYSTEM = UTC\n\nEPOCH = 2026-03-14T12:00:00.000',
      bad: 'TIME_SYSTEM = TAI\n\nEPOCH = 2026-03-14T12:00:00.000Z',
    },
  },
  frequent: true,
  field: {
    applies: (keyword, table) => isTime(keyword) && !keyword.utc && table.type !== 'CDM',
    check(field, keyword, block, context): void {
      if (field.bare || field.cells || !field.text.endsWith('Z') || !ZULU.test(field.text)) return;
      const system = timeSystemOf(keyword, block, context.table);
      if (isOtherThanUtc(system)) report(field.name, field.text, field.valueSpan, system, context);
    },
  },
  records: recordCheck<{ system: string; isFirst: boolean }>({
    start(block) {
      const system = block.value('TIME_SYSTEM');
      return isOtherThanUtc(system) ? { system, isFirst: true } : undefined;
    },
    check(batch, run, context) {
      if (!run.isFirst || !batch.hasTimes) return;
      run.isFirst = false;
      const on = context.on(0);
      const text = on.record.text(0);
      if (ZULU.test(text)) report('The time tag', text, on.record.span(0), run.system, on);
    },
  }),
};
