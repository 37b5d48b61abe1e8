import { recordCheck, type Rule } from '../rule';

interface State {
  /** The form that the lines must keep to; undefined until the first has shown it. */
  relative: boolean | undefined;
  declared: boolean;
  reported: boolean;
}

function explain({ relative, declared }: State): string {
  if (declared)
    return 'This time must be seconds from EPOCH_TZERO, since MAN_COMPOSITION says TIME_RELATIVE.';
  const form = relative ? 'seconds from EPOCH_TZERO' : 'a date';
  return `This time must be ${form}, as on the block's first line: one block cannot mix the two forms.`;
}

export const mixedTimeTags: Rule = {
  id: 'mixed-time-tags',
  severity: 'warning',
  types: ['OCM', 'ACM'],
  docs: {
    summary: 'The lines of one block mix dates with seconds from EPOCH_TZERO.',
    detail:
      'A receiver may settle on one form at the first line. Only the first line that differs is reported. ' +
      "Keywords such as `USEABLE_START_TIME` may use the other form, as they do in the book's own examples.",
    reference: 'CCSDS 502.0-B-3, 6.2.2.5; CCSDS 504.0-B-2, 5.3.4.5',
    example: { file: 'comprehensive.ocm', good: '420.0 1.452e-04', bad: '2026-03-14T12:07:00 1.452e-04' },
  },
  records: recordCheck<State>({
    start(_block, layouts) {
      const time = layouts[0].columns[0].name;
      // Under TIME_ABSOLUTE anything but a date is an invalid time.
      if (time === 'TIME_ABSOLUTE') return undefined;
      const declared = time === 'TIME_RELATIVE';
      return { relative: declared || undefined, declared, reported: false };
    },
    check({ count, hasTimes, times }, state, context) {
      if (!hasTimes || state.reported) return;
      const relative = (state.relative ??= times[0].relative);
      let at = 0;
      while (at < count && times[at].relative === relative) at++;
      if (at === count) return;
      state.reported = true;
      const on = context.on(at);
      on.report(on.record.span(0), explain(state));
    },
  }),
};
