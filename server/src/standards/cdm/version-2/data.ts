import { number, numbers, text, time } from '../../build';
import { physical } from '../../ocm/physical';
import type { Keyword } from '../../table';
import type { Amendment } from './amend';

/** The OCM's keywords for the enclosing box, the radar cross section and the brightness. */
const SHARED_WITH_OCM = /^(?:OEB_(?!PARENT)|RCS|VM_|REFLECTANCE)/;

function area(name: string, description: string, example: string): Keyword {
  return number(name, description, { unit: 'm**2', range: { min: 0 }, example });
}

function shapeAndBrightness(): Keyword[] {
  const shared = physical().children.filter(
    (row): row is Keyword => row.kind === 'keyword' && SHARED_WITH_OCM.test(row.name),
  );
  const isBox = ({ name }: Keyword): boolean => name.startsWith('OEB_');
  return [
    text(
      'OEB_PARENT_FRAME',
      'The frame in which the quaternion orients the optimally encompassing box (OEB), the tightest box around the object.',
      { suggestions: ['RSW_ROTATING', 'EME2000', 'ITRF'], example: 'RSW_ROTATING' },
    ),
    time('OEB_PARENT_FRAME_EPOCH', 'The epoch of OEB_PARENT_FRAME, for a frame that needs one.', {
      utc: true,
      example: '2026-03-14T12:00:00',
    }),
    ...shared.filter(isBox),
    area('AREA_ALONG_OEB_MAX', "The area seen when looking along the box's longest side.", '1.8'),
    area('AREA_ALONG_OEB_INT', "The area seen when looking along the box's middle side.", '3.6'),
    area('AREA_ALONG_OEB_MIN', "The area seen when looking along the box's shortest side.", '4.5'),
    ...shared.filter((row) => !isBox(row)),
  ];
}

function manoeuvreLimits(): Keyword[] {
  return [
    numbers('MIN_DV', 'The smallest velocity change that the object can make, along R, T and N.', {
      unit: 'm/s',
      example: '0.001 0.001 0.002',
    }),
    numbers('MAX_DV', 'The largest velocity change that the object can make, along R, T and N.', {
      unit: 'm/s',
      example: '0.5 1.0 0.5',
    }),
    number('LEAD_TIME_REQD_BEFORE_TCA', 'How long before TCA the operator must decide on a manoeuvre.', {
      unit: 'h',
      example: '12.0',
    }),
  ];
}

function orbitAndConfidence(): Keyword[] {
  return [
    number('APOAPSIS_ALTITUDE', 'The height of the highest point of the orbit above the surface.', {
      unit: 'km',
      example: '712.4',
    }),
    number('PERIAPSIS_ALTITUDE', 'The height of the lowest point of the orbit above the surface.', {
      unit: 'km',
      example: '689.1',
    }),
    number('INCLINATION', 'The angle between the plane of the orbit and the equator.', {
      unit: 'deg',
      example: '98.2',
    }),
    number('COV_CONFIDENCE', 'How well the covariance matches the true errors, by COV_CONFIDENCE_METHOD.', {
      example: '0.95',
    }),
    text('COV_CONFIDENCE_METHOD', 'The statistical test behind COV_CONFIDENCE.', { example: 'WALD TEST' }),
  ];
}

export function dataAmendments(): Record<string, Amendment> {
  return {
    odParameters: {
      after: {
        WEIGHTED_RMS: [
          time('OD_EPOCH', 'The epoch of the fitted state, in UTC, from which it was propagated to TCA.', {
            utc: true,
            example: '2026-03-14T03:00:00',
          }),
        ],
      },
    },
    additionalParameters: {
      after: {
        AREA_PC: [
          area('AREA_PC_MIN', 'The smallest area that the object can present in a collision.', '1.9'),
          area('AREA_PC_MAX', 'The largest area that the object can present in a collision.', '7.8'),
        ],
        AREA_SRP: shapeAndBrightness(),
        MASS: [
          number(
            'HBR',
            "The hard-body radius: that of a sphere which encloses this object. A probability uses the sum of both objects' radii.",
            { unit: 'm', range: { min: 0 }, example: '7.5' },
          ),
        ],
        SEDR: [...manoeuvreLimits(), ...orbitAndConfidence()],
      },
    },
  };
}
