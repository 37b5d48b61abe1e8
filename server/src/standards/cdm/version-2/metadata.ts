import { text } from '../../build';
import { YES_OR_NO } from '../../shared/values';
import type { Amendment } from './amend';

export function metadataAmendment(): Amendment {
  return {
    changed: {
      OBJECT_TYPE: { open: true },
      MANEUVERABLE: { values: [...YES_OR_NO, 'N/A', 'UNKNOWN'], open: true },
      REF_FRAME: { open: true },
    },
    after: {
      OBJECT_TYPE: [
        text('OPS_STATUS', 'Whether the object still works, and so whether anyone can move it.', {
          registries: ['operationalStatus'],
          example: 'OPERATIONAL',
        }),
      ],
      EPHEMERIS_NAME: [
        text('ODM_MSG_LINK', 'Names the orbit data message that was screened for this object.', {
          example: 'EX-ORBIT-0412',
        }),
        text('ADM_MSG_LINK', "Names the attitude data message that gives this object's orientation.", {
          example: 'EX-ATTITUDE-0412',
        }),
        text(
          'OBS_BEFORE_NEXT_MESSAGE',
          'Whether fresh tracking is expected before the next message. Without it, waiting will not sharpen the estimate.',
          { values: [...YES_OR_NO, 'UNKNOWN'], open: true, example: 'YES' },
        ),
      ],
      COVARIANCE_METHOD: [
        text('COVARIANCE_SOURCE', 'Whose covariance this is, or which catalogue it was taken from.', {
          example: 'OPERATOR EPHEMERIS',
        }),
      ],
      REF_FRAME: [
        text(
          'ALT_COV_TYPE',
          'Announces a covariance in another form than RTN: a matrix on the axes of ALT_COV_REF_FRAME (XYZ), or three sigmas with their directions (CSIG3EIGVEC3).',
          { values: ['XYZ', 'CSIG3EIGVEC3'], open: true, example: 'XYZ' },
        ),
        text('ALT_COV_REF_FRAME', 'The frame of the covariance that ALT_COV_TYPE announces.', {
          values: ['GCRF', 'EME2000', 'ITRF'],
          registries: ['celestialFrame'],
          example: 'EME2000',
        }),
      ],
    },
  };
}
