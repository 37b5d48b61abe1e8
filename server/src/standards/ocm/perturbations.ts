import { group, integer, list, number, text, timeOrOffset } from '../build';
import { COUNT } from '../shared/values';
import type { Group, Keyword } from '../table';
import { TABLE_LOOKUPS } from './rows';

function forceModels(): Keyword[] {
  const tides = ['DIURNAL', 'SEMI-DIURNAL'];
  return [
    text(
      'ATMOSPHERIC_MODEL',
      'The density model behind the drag. A fitted drag coefficient holds only with the same model.',
      {
        suggestions: ['MSISE90', 'NRLMSIS00', 'J70', 'J71', 'JROBERTS', 'DTM', 'JB2008'],
        example: 'NRLMSIS00',
      },
    ),
    text(
      'GRAVITY_MODEL',
      'The gravity field, then the degree and order used, marked by the letters D and O. Order 0 means zonal terms only.',
      {
        pattern: {
          regex: /\d ?D[\s,_]*\d+ ?O$/i,
          expected:
            'a model followed by its degree and order, marked by the letters D and O, such as EGM-96: 70D 70O',
          advice: true,
        },
        example: 'EGM-96: 70D 70O',
      },
    ),
    number('EQUATORIAL_RADIUS', "The central body's radius, where it is not the gravity model's own.", {
      unit: 'km',
      range: { min: 0 },
      example: '6378.137',
    }),
    number('GM', "The central body's gravitational parameter, where it is not the gravity model's own.", {
      unit: 'km**3/s**2',
      range: { above: 0 },
      example: '398600.4415',
    }),
    list('N_BODY_PERTURBATIONS', 'The bodies, other than the central one, whose pull was modelled.', {
      registries: ['center'],
      example: 'MOON, SUN',
    }),
    number(
      'CENTRAL_BODY_ROTATION',
      'How fast the central body turns in inertial space. It is in degrees, not radians.',
      { unit: 'deg/s', example: '4.178074216e-3' },
    ),
    // A sphere has none; the schema demands some.
    number(
      'OBLATE_FLATTENING',
      "The central body's flattening itself, not its inverse: about 0.00335 for the Earth.",
      { range: { min: 0 }, inXml: { range: { above: 0 } }, example: '0.003352810665' },
    ),
    text(
      'OCEAN_TIDES_MODEL',
      "The model of the oceans' tidal effect on gravity, or the constituents that were included.",
      { suggestions: tides, example: 'SEMI-DIURNAL' },
    ),
    text(
      'SOLID_TIDES_MODEL',
      "The model of the solid body's tidal effect on gravity, or the constituents that were included.",
      { suggestions: tides, example: 'DIURNAL' },
    ),
    text(
      'REDUCTION_THEORY',
      'The precession and nutation theory that links the inertial and body-fixed frames.',
      { suggestions: ['IAU1976/FK5', 'IAU2010', 'IERS1996'], example: 'IAU2010' },
    ),
    text('ALBEDO_MODEL', 'The model of the pressure of light that the central body reflects.', {
      example: 'KNOCKE',
    }),
    integer('ALBEDO_GRID_SIZE', 'Into how many points the albedo model divides the surface.', {
      ...COUNT,
      example: '100',
    }),
    text(
      'SHADOW_MODEL',
      'The shape of the shadow that cuts off radiation pressure. DUAL_CONE has a penumbra as well as an umbra.',
      { suggestions: ['NONE', 'CYLINDRICAL', 'CONE', 'DUAL_CONE'], example: 'DUAL_CONE' },
    ),
    list('SHADOW_BODIES', 'The bodies whose eclipses were modelled.', {
      registries: ['center'],
      example: 'EARTH, MOON',
    }),
    text(
      'SRP_MODEL',
      'The shape that the object was given for solar radiation pressure. CANNONBALL is a sphere.',
      { suggestions: ['CANNONBALL', 'BOX_WING', 'GPS_ROCK', 'COD'], example: 'CANNONBALL' },
    ),
  ];
}

function solarFlux(index: string, measures: string, daily: string, mean: string): Keyword[] {
  const name = `FIXED_${index}10P7`;
  return [
    number(name, `A constant used in place of the daily ${index}10.7 index, which follows ${measures}.`, {
      unit: 'SFU',
      example: daily,
    }),
    number(`${name}_MEAN`, `A constant used in place of the running mean of the ${index}10.7 index.`, {
      unit: 'SFU',
      example: mean,
    }),
  ];
}

function spaceWeather(): Keyword[] {
  return [
    list('SW_DATA_SOURCE', 'Where the solar and geomagnetic indices came from, and in which version.', {
      example: 'NOAA SWPC',
    }),
    timeOrOffset(
      'SW_DATA_EPOCH',
      'The date of the space weather data, which shows how much of it was forecast.',
      { example: '2026-03-14T00:00:00' },
    ),
    text('SW_INTERP_METHOD', 'How space weather indices were taken between their tabulated dates.', {
      suggestions: TABLE_LOOKUPS,
      example: 'PRECEDING_VALUE',
    }),
    number(
      'FIXED_GEOMAG_KP',
      'A constant used in place of the varying Kp, the quasi-logarithmic index of geomagnetic activity.',
      { unit: 'nT', example: '3.0' },
    ),
    number(
      'FIXED_GEOMAG_AP',
      'A constant used in place of the varying ap, the linear index of geomagnetic activity.',
      { unit: 'nT', example: '15.0' },
    ),
    number(
      'FIXED_GEOMAG_DST',
      'A constant used in place of the varying Dst, which goes negative in a magnetic storm.',
      { unit: 'nT', example: '-20.0' },
    ),
    ...solarFlux('F', "the Sun's radio flux at 10.7 cm", '142.0', '138.0'),
    ...solarFlux('M', 'far ultraviolet light', '135.0', '133.0'),
    ...solarFlux('S', 'extreme ultraviolet light', '128.0', '126.0'),
    ...solarFlux('Y', 'X-rays and Lyman-alpha light', '147.0', '144.0'),
  ];
}

export function perturbations(): Group {
  return group(
    {
      id: 'pert',
      element: 'pert',
      title: 'perturbations',
      description:
        'The force models behind the data, so that a receiver can propagate to match. An orbit determination block needs it.',
      clause: 'table 6-10',
      markers: ['PERT_START', 'PERT_STOP'],
      comments: 'start',
      min: 0,
    },
    [...forceModels(), ...spaceWeather()],
  );
}
