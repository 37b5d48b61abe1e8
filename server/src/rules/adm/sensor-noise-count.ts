import { setValue } from '../../reading/edits';
import type { Rule } from '../rule';
import { statedCount } from './counts';

export const sensorNoiseCount: Rule = {
  id: 'sensor-noise-count',
  severity: 'error',
  types: ['ACM'],
  docs: {
    summary: 'SENSOR_NOISE_STDDEV does not have as many values as NUMBER_SENSOR_NOISE_COVARIANCE says.',
    detail: 'A receiver reads one standard deviation for each direction that the count announces.',
    reference: 'CCSDS 504.0-B-2, table 5-8',
    example: {
      file: 'attitude.acm',
      good: 'SENSOR_NOISE_STDDEV = 0.002 0.002 0.012 [deg]',
      bad: 'SENSOR_NOISE_STDDEV = 0.002 0.012 [deg]',
    },
  },
  closedBlocks: {
    sensorData(block, context) {
      const count = block.field('NUMBER_SENSOR_NOISE_COVARIANCE');
      const noise = block.field('SENSOR_NOISE_STDDEV');
      const stated = statedCount(count);
      if (!count || stated === undefined || !noise?.text) return;
      // A last value that is not a number is read as a unit, and reported as one.
      if (noise.unitStyle === 'bare' && noise.unit !== noise.keyword?.unit) return;
      const values = noise.text.split(/\s+/);
      if (values.length === stated || values.some((value) => Number.isNaN(Number(value)))) return;
      context.report(
        noise.valueSpan,
        `${count.name} is ${stated}, so ${noise.name} must have that many values, not ${values.length}.`,
        {
          title: `Change ${count.name} to ${values.length}`,
          safe: false,
          edits: [setValue(count, String(values.length))],
        },
      );
    },
  },
};
