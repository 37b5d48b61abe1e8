import type { Rule } from '../rule';
import { statedCount } from './counts';

export const sensorNumber: Rule = {
  id: 'sensor-number',
  severity: 'error',
  types: ['ACM'],
  docs: {
    summary: 'A SENSOR_NUMBER is not greater than the one before it.',
    detail: 'The numbers must be unique and ascending. They may skip.',
    reference: 'CCSDS 504.0-B-2, table 5-8',
    example: { file: 'attitude.acm', good: 'SENSOR_NUMBER = 2', bad: 'SENSOR_NUMBER = 1' },
  },
  closedBlocks: {
    ad(block, context) {
      const used = new Set<number>();
      let previous = 0;
      for (const sensor of block.blocks('sensorData')) {
        const field = sensor.field('SENSOR_NUMBER');
        const number = statedCount(field);
        if (!field || number === undefined) continue;
        if (used.has(number)) {
          context.report(
            field.valueSpan,
            `Sensor ${number} is already described; each sensor needs a number of its own.`,
          );
        } else if (number < previous) {
          context.report(field.valueSpan, `Sensor numbers must ascend, but ${number} follows ${previous}.`);
        }
        used.add(number);
        previous = number;
      }
    },
  },
};
