import { group, number, type KeywordOptions } from '../build';
import type { Group } from '../table';
import type { Version } from './books';

function obligation(version: Version): KeywordOptions {
  if (version === 1) return { required: true };
  // The second issue made each row optional (annex E1, item 9), but its schema still wants all five.
  return version === 2 ? { inXml: { required: true } } : {};
}

export function spacecraftParameters(version: Version): Group {
  const common: KeywordOptions = { range: { min: 0 }, ...obligation(version) };
  return group(
    {
      id: 'spacecraftParameters',
      element: 'spacecraftParameters',
      title: 'spacecraft parameters',
      description: 'What a propagator needs to model drag, solar radiation pressure and thrust.',
      comments: 'start',
      min: version === 1 ? 1 : 0,
    },
    [
      number('MASS', 'The mass at EPOCH, propellant included.', { ...common, unit: 'kg', example: '850.0' }),
      number('SOLAR_RAD_AREA', 'The cross-section that sunlight pushes on.', {
        ...common,
        unit: 'm**2',
        example: '9.5',
      }),
      number(
        'SOLAR_RAD_COEFF',
        'Scales the push of sunlight: about 1 for a black body and 2 for a mirror. Zero turns the force off.',
        { ...common, example: '1.3' },
      ),
      number('DRAG_AREA', 'The cross-section that faces the airflow.', {
        ...common,
        unit: 'm**2',
        example: '4.2',
      }),
      number(
        'DRAG_COEFF',
        'Scales atmospheric drag: about 2.2 for a compact satellite. Zero turns the force off.',
        { ...common, example: '2.2' },
      ),
    ],
  );
}
