/** The orbital elements that an OPM and an OMM have in common. */
import { number, type KeywordOptions } from '../build';
import type { Keyword } from '../table';
import type { Version } from './books';

/** The books leave angles free; only the schemas bound them. */
export function angle(version: Version, example: string): KeywordOptions {
  return { unit: 'deg', example, inXml: { range: { min: version === 3 ? -360 : -180, below: 360 } } };
}

export function semiMajorAxis(options: KeywordOptions = {}): Keyword {
  return number(
    'SEMI_MAJOR_AXIS',
    "The orbit's size: half its long axis, measured from the centre and not from the surface. Negative for a hyperbola.",
    { unit: 'km', example: '7078.137', ...options },
  );
}

/** ECCENTRICITY to ARG_OF_PERICENTER. The examples are the orbit of the state vector's examples. */
export function shapeAndOrientation(version: Version): Keyword[] {
  return [
    number('ECCENTRICITY', "The orbit's shape: 0 is a circle, below 1 an ellipse, above 1 a hyperbola.", {
      required: true,
      range: { min: 0 },
      example: '0.0012',
    }),
    number(
      'INCLINATION',
      "The tilt of the orbit's plane from the XY plane of REF_FRAME. Above 90 degrees the motion is retrograde.",
      {
        required: true,
        unit: 'deg',
        range: { min: 0, max: 180 },
        example: '98.2',
      },
    ),
    number(
      'RA_OF_ASC_NODE',
      'The angle from the X axis of REF_FRAME to where the object crosses the XY plane going north.',
      {
        required: true,
        ...angle(version, '75.4'),
      },
    ),
    number(
      'ARG_OF_PERICENTER',
      "The angle from the ascending node to the orbit's lowest point, in the direction of motion.",
      {
        required: true,
        ...angle(version, '90.5'),
      },
    ),
  ];
}

export function meanAnomaly(version: Version, options: KeywordOptions = {}): Keyword {
  return number(
    'MEAN_ANOMALY',
    'The time since the pericentre as an angle, with 360 degrees to one period. It grows evenly, unlike the true anomaly.',
    { ...angle(version, '32.625768'), ...options },
  );
}

export function gravitationalParameter(options: KeywordOptions = {}): Keyword {
  return number(
    'GM',
    "The central body's gravitational parameter that goes with these elements. Another value turns them into a different state.",
    { unit: 'km**3/s**2', range: { above: 0 }, example: '398600.4418', ...options },
  );
}
