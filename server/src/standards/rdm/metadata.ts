/** Table 3-2: the object, and how its re-entry was simulated. */
import { group, list, number, text, time } from '../build';
import { OBJECT_TYPES, YES_OR_NO } from '../shared/values';
import type { Condition, Group, Keyword } from '../table';

const UNCERTAINTY_METHODS = ['NONE', 'ANALYTICAL', 'STOCHASTIC', 'EMPIRICAL'];

const WITH_STATE: Condition = {
  text: 'a state vector is given',
  holds: (scope) => scope.has('X') || scope.has('X_DOT'),
};

function identity(): Keyword[] {
  return [
    text(
      'OBJECT_NAME',
      'The name in the UN register of space objects. For anything else, a description such as DEBRIS, or UNKNOWN.',
      { required: true, example: 'EXAMPLE CARGO 3' },
    ),
    text(
      'INTERNATIONAL_DESIGNATOR',
      'The COSPAR identifier: launch year, three-digit launch number, and one to three letters for the piece. UNKNOWN if there is none.',
      { required: true, example: '2025-903A' },
    ),
    text(
      'CATALOG_NAME',
      'The catalogue that OBJECT_DESIGNATOR comes from. The same number can mean another object in another catalogue.',
      { suggestions: ['SATCAT', 'ESA SST'], example: 'SATCAT' },
    ),
    text('OBJECT_DESIGNATOR', "The object's entry in CATALOG_NAME; for SATCAT, its NORAD number.", {
      example: '90733',
    }),
    text('OBJECT_TYPE', 'The kind of object. One that is not man-made is OTHER.', {
      values: OBJECT_TYPES,
      example: 'PAYLOAD',
    }),
    text(
      'OBJECT_OWNER',
      'The company, agency or country that the object belongs to, preferably by its SANA abbreviation.',
      { example: 'EXAMPLE AGENCY' },
    ),
    text(
      'OBJECT_OPERATOR',
      'Who flies the object, which need not be its owner; preferably by SANA abbreviation.',
      { example: 'EXAMPLE SPACE' },
    ),
    text(
      'CONTROLLED_REENTRY',
      'YES if the object is steered to a chosen place; NO if its orbit is left to decay.',
      { required: true, values: [...YES_OR_NO, 'UNKNOWN'], example: 'YES' },
    ),
  ];
}

function references(): Keyword[] {
  return [
    text(
      'CENTER_NAME',
      'The body that the object falls to, and the origin of the state vector. It need not be the Earth.',
      { required: true, registries: ['center'], example: 'EARTH' },
    ),
    text(
      'TIME_SYSTEM',
      'The time scale of every epoch but those of the messages themselves, which are UTC.',
      { required: true, registries: ['timeSystem'], example: 'UTC' },
    ),
    time(
      'EPOCH_TZERO',
      'The instant from which ORBIT_LIFETIME and its window are counted, and at which WET_MASS holds.',
      { required: true, example: '2026-04-09T14:10:00' },
    ),
    text(
      'REF_FRAME',
      'The frame of the state vector, and of the covariance unless that names its own. The impact location has IMPACT_REF_FRAME instead.',
      { requiredWhen: WITH_STATE, registries: ['celestialFrame'], example: 'EME2000' },
    ),
    time(
      'REF_FRAME_EPOCH',
      'The instant at which the axes of REF_FRAME are frozen, for a frame whose definition does not say.',
      { example: '2000-01-01T12:00:00' },
    ),
    text('EPHEMERIS_NAME', 'The outside ephemeris file that the prediction started from, or NONE.', {
      suggestions: ['NONE'],
      example: 'NONE',
    }),
  ];
}

function modelling(): Keyword[] {
  return [
    text(
      'GRAVITY_MODEL',
      'The gravity field of the simulation, with the degree (D) and order (O) at which it was cut off.',
      { example: 'EGM-96: 70D 70O' },
    ),
    list(
      'ATMOSPHERIC_MODEL',
      'The density model of the simulation; several, with commas between them, if more than one was used.',
      { suggestions: ['NRLMSISE-00', 'MSISE-90', 'JACCHIA 70'], example: 'NRLMSISE-00' },
    ),
    text(
      'SOLAR_FLUX_PREDICTION',
      'How solar and geomagnetic activity were forecast. They drive the density, and so the error of a long prediction.',
      { example: 'PREDICTED' },
    ),
    list(
      'N_BODY_PERTURBATIONS',
      'The third bodies whose gravity was modelled, with commas between them, or NONE.',
      { values: ['NONE'], open: true, registries: ['center'], example: 'MOON, SUN' },
    ),
    text(
      'SOLAR_RAD_PRESSURE',
      "The name of the radiation pressure model, or NO. Unlike the CDM's keyword, it is not a YES or NO flag.",
      { suggestions: ['NO'], example: 'CANNONBALL' },
    ),
    text(
      'EARTH_TIDES',
      "The name of the model of solid and ocean tides, or NO. Unlike the CDM's keyword, it is not a YES or NO flag.",
      { suggestions: ['NO'], example: 'NO' },
    ),
    text(
      'INTRACK_THRUST',
      'Whether the simulation had a thrust along the track, whose size is then THRUST_ACCELERATION.',
      { values: YES_OR_NO, example: 'YES' },
    ),
    text(
      'DRAG_PARAMETERS_SOURCE',
      'Where the drag area and coefficients came from: the design, a flow simulation (CFD) or an orbit fit (OD), say.',
      { suggestions: ['DESIGN', 'CFD', 'OD'], example: 'DESIGN' },
    ),
    number(
      'DRAG_PARAMETERS_ALTITUDE',
      'The height at which the drag area and coefficients hold, since they change as the air thickens.',
      { unit: 'km', example: '180' },
    ),
    text(
      'REENTRY_UNCERTAINTY_METHOD',
      'How the lifetime and re-entry windows were found: by formula, by random trials, or from past re-entries.',
      { values: UNCERTAINTY_METHODS, capitalsOnly: true, example: 'EMPIRICAL' },
    ),
    text(
      'REENTRY_DISINTEGRATION',
      'What the simulation let happen to the object; NONE is a point mass. With BREAK-UP, the impact data cover all the fragments.',
      {
        values: ['NONE', 'MASS-LOSS', 'BREAK-UP', 'MASS-LOSS + BREAK-UP'],
        capitalsOnly: true,
        example: 'MASS-LOSS + BREAK-UP',
      },
    ),
    text(
      'IMPACT_UNCERTAINTY_METHOD',
      'How the impact intervals were found: by formula, by random trials, or from past re-entries.',
      { values: UNCERTAINTY_METHODS, capitalsOnly: true, example: 'STOCHASTIC' },
    ),
  ];
}

function otherMessages(): Keyword[] {
  return [
    text(
      'PREVIOUS_MESSAGE_ID',
      'The MESSAGE_ID of the last RDM on this object, by which a receiver can tell that it has missed one.',
      { example: 'EX-2026-072-004' },
    ),
    time('PREVIOUS_MESSAGE_EPOCH', 'When the last RDM on this object was issued. Always UTC.', {
      utc: true,
      example: '2026-03-13T09:30:00',
    }),
    time(
      'NEXT_MESSAGE_EPOCH',
      'When to expect the next RDM on this object. Always UTC. In KVN, N/A says that none is planned.',
      { utc: true, whenValue: /^(?!N\/A$)/i, example: '2026-03-21T09:30:00' },
    ),
    // Table 3-2 allows N/A, but the schema's epochType has no room for it.
    text(
      'NEXT_MESSAGE_EPOCH',
      'N/A, in place of a time, says that no further RDM on this object is planned.',
      { whenValue: /^N\/A$/i, values: ['N/A'], only: 'kvn', example: 'N/A' },
    ),
  ];
}

export function metadata(): Group {
  return group(
    {
      id: 'metadata',
      element: 'metadata',
      title: 'metadata',
      description: 'Identifies the object, and says how its re-entry was simulated.',
      clause: 'table 3-2',
      comments: 'start',
    },
    [...identity(), ...references(), ...modelling(), ...otherMessages()],
  );
}
