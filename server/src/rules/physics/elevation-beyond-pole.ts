import { recordCheck, type Rule } from '../rule';

const QUANTITIES: Readonly<Record<string, string | undefined>> = {
  AZEL: 'an elevation',
  RADEC: 'a declination',
};

export const elevationBeyondPole: Rule = {
  id: 'elevation-beyond-pole',
  severity: 'warning',
  types: ['TDM'],
  docs: {
    summary: 'An elevation or declination is beyond 90 degrees.',
    detail:
      'ANGLE_1 and ANGLE_2 may be swapped, or ANGLE_TYPE wrong. The book lets ANGLE_2 run up to 360, so values from 270 on are read as negative angles. X-Y mounts are not checked.',
    reference: 'CCSDS 503.0-B-2, 3.5.4.3',
    example: {
      file: 'tracking.tdm',
      good: 'ANGLE_2 = 2026-03-14T08:00:00 16.056',
      bad: 'ANGLE_2 = 2026-03-14T08:00:00 141.099',
    },
  },
  records: recordCheck<{ layoutIndex: number; quantity: string }>({
    start(block, layouts) {
      const quantity = QUANTITIES[block.value('ANGLE_TYPE') ?? ''];
      return quantity
        ? { layoutIndex: layouts.findIndex(({ key }) => key === 'ANGLE_2'), quantity }
        : undefined;
    },
    check({ count, complete, values, firstCells, layoutIndexes }, { layoutIndex, quantity }, context) {
      for (let at = 0; complete && at < count; at++) {
        if (layoutIndexes[at] !== layoutIndex) continue;
        const angle = values[firstCells[at] + 1];
        // Below -180 it is out of the book's range, which is an error of its own.
        if (Math.abs(angle) <= 90 || angle >= 270 || angle < -180) continue;
        const on = context.on(at);
        on.report(
          on.record.span(1),
          `ANGLE_2 is ${on.record.text(1)} deg, but ${quantity} lies between -90 and 90.`,
        );
      }
    },
  }),
};
