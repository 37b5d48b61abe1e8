import { removeField } from '../fixes';
import type { Rule } from '../rule';

export const unusedFrame: Rule = {
  id: 'unused-frame',
  severity: 'info',
  types: ['TDM'],
  docs: {
    summary: 'REFERENCE_FRAME is given for angles that are not right ascension and declination.',
    detail: 'Azimuth, elevation and X-Y angles are local to the antenna, so a receiver ignores the frame.',
    reference: 'CCSDS 503.0-B-2, table 3-3',
    example: {
      file: 'tracking.tdm',
      good: 'ANGLE_TYPE = AZEL',
      bad: 'ANGLE_TYPE = AZEL\nREFERENCE_FRAME = EME2000',
    },
  },
  blocks: {
    metadata(metadata, context) {
      const frame = metadata.field('REFERENCE_FRAME');
      const angles = metadata.value('ANGLE_TYPE');
      if (!frame || !angles || !['AZEL', 'XEYN', 'XSYE'].includes(angles)) return;
      context.report(
        frame.nameSpan,
        `REFERENCE_FRAME applies only to ANGLE_TYPE = RADEC, not ${angles}.`,
        removeField(frame),
      );
    },
  },
};
