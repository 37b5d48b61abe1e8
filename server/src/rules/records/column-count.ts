import { capitalised } from '../../values/text';
import type { Rule } from '../rule';
import { isTime } from '../values/time-system';
import { counted, listed } from '../wording';

export const columnCount: Rule = {
  id: 'column-count',
  severity: 'error',
  docs: {
    summary: 'A data line or matrix row has too few values, or too many.',
    detail: 'Its values have meaning only by their places, so none of them is checked further.',
    reference: 'CCSDS 502.0-B-3, 5.2.4.1 and 5.2.5.4',
    example: { file: 'ephemeris.oem', good: '-5.937539279 -4.067141813', bad: '-5.937539279' },
  },
  misfits: {
    columnCount({ item, title, layout }, _block, context): void {
      const { columns, counts = [columns.length], rest, reason } = layout;
      const found = item.cells.length;
      const isTimed = isTime(columns[0]);
      const subject = isTimed ? `This ${title}` : capitalised(title);
      if (item.cutOff && found < counts[0]) {
        context.report(item, `The file stops in the middle of this line; it seems to have been cut off.`);
      } else if (columns[0].type === 'time' && !item.dated) {
        context.report(item, `${subject} must begin with its time.`);
      } else {
        const less = Number(isTimed);
        const wanted = `${rest ? 'at least ' : ''}${listed(
          counts.map((count) => String(count - less)),
          'or',
        )}`;
        const has = `${counted(Math.max(0, found - less), 'value')}${isTimed ? ' after its time' : ''}`;
        context.report(
          item,
          `${subject} has ${has}, but must have ${wanted}${reason ? ` for ${reason}` : ''}.`,
        );
      }
    },
  },
};
