/** Table 3-3: which object this is, and how its orbit was modelled. */
import { group, integer, list, text } from '../build';
import { OBJECT_TYPES, YES_OR_NO } from '../shared/values';
import type { Group, Keyword } from '../table';
import { renamed } from './renamed';

function identity(draft: boolean): Keyword[] {
  return [
    text(
      'OBJECT',
      "Which of the two objects the following lines describe. The relative state is given as seen from OBJECT1, usually the recipient's own spacecraft.",
      { required: true, values: ['OBJECT1', 'OBJECT2'], example: 'OBJECT1' },
    ),
    renamed(
      draft,
      'OBJECT_NUMBER',
      text(
        'OBJECT_DESIGNATOR',
        "The object's entry in the catalogue named on the next line; for SATCAT, its NORAD number.",
        { required: true, example: '90001' },
      ),
    ),
    renamed(
      draft,
      'SAT_CATALOG',
      text(
        'CATALOG_NAME',
        'The catalogue that the designator above comes from. The same number can mean another object in another catalogue.',
        { required: true, suggestions: ['SATCAT'], example: 'SATCAT' },
      ),
    ),
    text(
      'OBJECT_NAME',
      'The name that people know the object by. It need not be unique: fragments of one parent share theirs.',
      { required: true, example: 'EXAMPLESAT 1' },
    ),
    renamed(
      draft,
      'OBJECT_ID',
      text(
        'INTERNATIONAL_DESIGNATOR',
        'The COSPAR identifier: launch year, three-digit launch number, and one to three letters for the piece. UNKNOWN if there is none.',
        { required: true, example: '2024-901A' },
      ),
    ),
    text(
      'OBJECT_TYPE',
      'The kind of object. A PAYLOAD may be dead: MANEUVERABLE says whether it can move aside.',
      { values: OBJECT_TYPES, example: 'PAYLOAD' },
    ),
  ];
}

function contact(): Keyword[] {
  return [
    text(
      'OPERATOR_CONTACT_POSITION',
      'The role or desk to ask for when coordinating an avoidance manoeuvre.',
      { example: 'FLIGHT DYNAMICS ON CALL' },
    ),
    text('OPERATOR_ORGANIZATION', 'Who flies the object, and so whom to contact about the encounter.', {
      example: 'EXAMPLE SPACE',
    }),
    text(
      'OPERATOR_PHONE',
      "The telephone number of the operator's contact. Space-Track puts a web address here.",
      { example: '+12025550143' },
    ),
    text(
      'OPERATOR_EMAIL',
      "The e-mail address of the operator's contact. Space-Track puts a web address here.",
      { example: 'FDS@EXAMPLE.ORG' },
    ),
  ];
}

function draftTracking(): Keyword[] {
  return [
    integer(
      'NUMBER_SENSORS',
      'How many different sensors contributed to the orbit determination. With one alone, its biases go unnoticed.',
      { range: { min: 0 }, example: '3' },
    ),
    list(
      'TRACKING_DATA_TYPES',
      'The kinds of measurement in the orbit determination, with commas between them.',
      { suggestions: ['RADAR', 'OPTICAL', 'GPS', 'DOPPLER'], example: 'RADAR, GPS' },
    ),
    text('ADDITIONAL_TRACKING', 'Whether sensors were tasked beyond their routine to sharpen this orbit.', {
      values: YES_OR_NO,
      example: 'NO',
    }),
  ];
}

function forceModel(): Keyword[] {
  return [
    text(
      'GRAVITY_MODEL',
      'The gravity field of the orbit determination, with the degree (D) and order (O) at which it was cut off.',
      { example: 'EGM-96: 70D 70O' },
    ),
    text('ATMOSPHERIC_MODEL', 'The density model of the orbit determination; NONE if drag was left out.', {
      suggestions: ['JACCHIA 70', 'JACCHIA 70 DCA', 'MSIS', 'NONE'],
      example: 'NRLMSISE-00',
    }),
    list(
      'N_BODY_PERTURBATIONS',
      'The third bodies whose gravity was modelled, with commas between them, or NONE.',
      { suggestions: ['MOON', 'SUN', 'JUPITER', 'NONE'], example: 'MOON, SUN' },
    ),
    text(
      'SOLAR_RAD_PRESSURE',
      'Whether the orbit determination modelled the pressure of sunlight. Leaving it out does not mean NO.',
      { values: YES_OR_NO, example: 'YES' },
    ),
    text(
      'EARTH_TIDES',
      'Whether the orbit determination modelled solid and ocean tides. Leaving it out does not mean NO.',
      { values: YES_OR_NO, example: 'NO' },
    ),
    text(
      'INTRACK_THRUST',
      'Whether the orbit determination modelled a thrust along the track, whose size is then THRUST_ACCELERATION.',
      { values: YES_OR_NO, example: 'YES' },
    ),
  ];
}

export function metadata(draft: boolean): Group {
  return group(
    {
      id: 'metadata',
      element: 'metadata',
      title: 'metadata',
      description: 'Identifies one object, and says where its orbit came from and what frame it is in.',
      clause: 'table 3-3',
      comments: 'start',
    },
    [
      ...identity(draft),
      ...contact(),
      text(
        'EPHEMERIS_NAME',
        "The operator's ephemeris file that was screened. NONE means the originator's own latest orbit was used instead.",
        { required: true, suggestions: ['NONE'], example: 'NONE' },
      ),
      ...(draft ? draftTracking() : []),
      text(
        'COVARIANCE_METHOD',
        'CALCULATED if the covariance came out of the orbit determination. DEFAULT marks a stand-in, and a probability computed from it means little.',
        { required: true, values: ['CALCULATED', 'DEFAULT'], example: 'CALCULATED' },
      ),
      text('MANEUVERABLE', 'Whether the object is able to change its orbit, not whether it plans to.', {
        required: true,
        values: [...YES_OR_NO, draft ? 'UNKNOWN' : 'N/A'],
        example: 'YES',
      }),
      draft &&
        text(
          'MAN_INCLUDED',
          "Whether the operator's ephemeris, if one was screened, has a manoeuvre in it.",
          { values: YES_OR_NO, example: 'NO' },
        ),
      text('ORBIT_CENTER', 'The body that both objects orbit, and the origin of their states.', {
        default: 'EARTH',
        registries: ['center'],
        example: 'EARTH',
      }),
      text(
        'REF_FRAME',
        'The frame of the state vector, the same for both objects; the covariance is in RTN regardless. ITRF turns with the Earth, so its velocities are not inertial.',
        { required: true, values: ['GCRF', 'EME2000', 'ITRF'], example: 'EME2000' },
      ),
      ...forceModel(),
    ],
  );
}
