import { number, numbers, text, time, type KeywordOptions } from '../../build';
import type { Keyword } from '../../table';
import type { Amendment } from './amend';

const PROBABILITY: KeywordOptions = { range: { min: 0, max: 1 } };

function furtherProbabilities(): Keyword[] {
  return [
    number(
      'COLLISION_MAX_PROBABILITY',
      'The greatest probability that any size of the covariance would give. Far above COLLISION_PROBABILITY, it shows that a low figure may come from poor knowledge.',
      { ...PROBABILITY, example: '3.480E-03' },
    ),
    text('COLLISION_MAX_PC_METHOD', 'How the covariance was varied to find COLLISION_MAX_PROBABILITY.', {
      suggestions: ['SCALE_COMBINED_COVAR'],
      example: 'SCALE_COMBINED_COVAR',
    }),
    number(
      'SEFI_COLLISION_PROBABILITY',
      'The probability, weighted by the harm that the fragments would do: the space environment fragmentation impact (SEFI).',
      { ...PROBABILITY, example: '2.050E-03' },
    ),
    text('SEFI_COLLISION_PROBABILITY_METHOD', 'The algorithm behind SEFI_COLLISION_PROBABILITY.', {
      example: 'FOSTER-1992',
    }),
    text('SEFI_FRAGMENTATION_MODEL', 'The model that predicts how many fragments a collision would make.', {
      example: 'NASA STD BREAKUP MODEL',
    }),
  ];
}

function neighbouringMessages(): Keyword[] {
  return [
    text('PREVIOUS_MESSAGE_ID', 'The MESSAGE_ID of the last message about this conjunction.', {
      example: 'EX-2026-072-003',
    }),
    time('PREVIOUS_MESSAGE_EPOCH', 'When the last message about this conjunction was issued, in UTC.', {
      utc: true,
      example: '2026-03-14T01:30:00',
    }),
    time('NEXT_MESSAGE_EPOCH', 'When the next message about this conjunction is due, in UTC.', {
      utc: true,
      example: '2026-03-14T17:30:00',
    }),
  ];
}

export function relativeDataAmendment(): Amendment {
  return {
    first: [
      text('CONJUNCTION_ID', "The originator's name for the event, the same in every message about it.", {
        example: 'EX-2026-075-90001-90517',
      }),
    ],
    changed: {
      SCREEN_VOLUME_SHAPE: { values: ['SPHERE', 'ELLIPSOID', 'BOX'], open: true },
      // The review drafts give a row of probabilities under the old name at first, and later under a new one.
      COLLISION_PROBABILITY: {
        description:
          'The chance of a collision, as a fraction and not a percentage. It depends on the HBR of both objects. With COLLISION_PERCENTILE there may be one for each percentile.',
        type: 'numbers',
      },
    },
    after: {
      MISS_DISTANCE: [
        number(
          'MAHALANOBIS_DISTANCE',
          'The miss distance in sigmas of the combined covariance, in the direction of the miss.',
          { example: '3.1' },
        ),
      ],
      relativeStateVector: [
        number('APPROACH_ANGLE', 'The angle at which the two objects meet; 180 is head-on.', {
          unit: 'deg',
          example: '111.9',
        }),
      ],
      STOP_SCREEN_PERIOD: [
        text(
          'SCREEN_TYPE',
          'What made the encounter worth reporting: entering a volume (SHAPE), or a probability above SCREEN_PC_THRESHOLD (PC, PC_MAX).',
          { suggestions: ['SHAPE', 'PC', 'PC_MAX'], example: 'SHAPE' },
        ),
      ],
      SCREEN_VOLUME_SHAPE: [
        number('SCREEN_VOLUME_RADIUS', 'The radius of the screening volume, when it is a SPHERE.', {
          unit: 'm',
          example: '10000',
        }),
      ],
      SCREEN_EXIT_TIME: [
        number('SCREEN_PC_THRESHOLD', 'The least probability for which an encounter was reported.', {
          ...PROBABILITY,
          example: '1.0E-07',
        }),
        numbers(
          'COLLISION_PERCENTILE',
          'Where the probability is itself uncertain: the percentiles at which it is given.',
          { example: '5 50 95' },
        ),
      ],
      COLLISION_PROBABILITY: [
        numbers(
          'COLLISION_PROBABILITIES',
          'The chance of a collision at each COLLISION_PERCENTILE, where COLLISION_PROBABILITY holds one figure.',
          { example: '1.3E-03 2.2E-03 3.1E-03' },
        ),
      ],
      COLLISION_PROBABILITY_METHOD: [...furtherProbabilities(), ...neighbouringMessages()],
    },
  };
}
