/** The SANA orbital element sets and covariance types that an OCM names in TRAJ_TYPE and COV_TYPE. */
import { number } from '../build';
import type { Keyword } from '../table';

export interface ElementSet {
  description: string;
  /** What follows the time, or a covariance's rows. Undefined where we know the name but not the columns. */
  columns: readonly Keyword[] | undefined;
  /** The kind of frame that the elements are defined in; either will do when left out. */
  frame?: 'inertial' | 'bodyFixed';
  /** The elements describe motion about an attracting centre. */
  orbital?: boolean;
  /** As a covariance type, a line holds the columns themselves rather than a matrix of them. */
  decomposed?: boolean;
}

const AXES = ['X', 'Y', 'Z'];

function column(name: string, description: string, unit?: string): Keyword {
  return number(name, description, { unit });
}

function angle(name: string, description: string): Keyword {
  return column(name, description, 'deg');
}

function vector(suffix: string, quantity: string, unit: string): Keyword[] {
  return AXES.map((axis) => column(axis + suffix, `${quantity} along the frame's ${axis} axis.`, unit));
}

function semiMajorAxis(): Keyword {
  return column('SEMI_MAJOR_AXIS', "Half the orbit's long axis; negative for a hyperbola.", 'km');
}

function cartesianSets(): Record<string, ElementSet> {
  const position = vector('', 'Position', 'km');
  const velocity = vector('_DOT', 'Velocity', 'km/s');
  const acceleration = vector('_DDOT', 'Acceleration', 'km/s**2');
  return {
    CARTP: { description: 'Cartesian position.', columns: position },
    CARTPV: { description: 'Cartesian position and velocity.', columns: [...position, ...velocity] },
    CARTPVA: {
      description: 'Cartesian position, velocity and acceleration.',
      columns: [...position, ...velocity, ...acceleration],
    },
  };
}

function sphericalSets(): Record<string, ElementSet> {
  const longitude = angle('LONGITUDE', 'Angle east of the prime meridian.');
  const declination = angle('DECLINATION', 'Angle north of the equator, seen from the centre.');
  const direction = [
    angle('FLIGHT_PATH_ANGLE', 'Tilt of the velocity in the local vertical plane.'),
    angle('AZIMUTH', 'Heading of the velocity in the local horizontal plane.'),
  ];
  const magnitudes = [
    column('RADIUS', 'Distance from the centre.', 'km'),
    column('SPEED', 'Length of the velocity vector.', 'km/s'),
  ];
  const rightAscension = angle('RIGHT_ASCENSION', "Angle along the equator from the frame's X axis.");
  return {
    ADBARV: {
      description: 'Spherical elements that start with right ascension and declination.',
      columns: [rightAscension, declination, ...direction, ...magnitudes],
      frame: 'inertial',
    },
    LDBARV: {
      description: 'Spherical elements that start with longitude and declination.',
      columns: [longitude, declination, ...direction, ...magnitudes],
    },
    GEODETIC: {
      description: "Position over the body's ellipsoid, and velocity relative to the body.",
      columns: [
        longitude,
        angle('LATITUDE', 'Angle between the equator and the normal to the ellipsoid.'),
        ...direction,
        column('HEIGHT', 'Distance above the ellipsoid.', 'km'),
        column('RELATIVE_SPEED', 'Speed relative to the rotating body.', 'km/s'),
      ],
      frame: 'bodyFixed',
    },
  };
}

function inertialOrbit(description: string, columns: Keyword[] | undefined): ElementSet {
  return { description, columns, frame: 'inertial', orbital: true };
}

function keplerianSets(): Record<string, ElementSet> {
  const orbit = [
    semiMajorAxis(),
    column('ECCENTRICITY', '0 for a circle, below 1 for an ellipse, above 1 for a hyperbola.'),
    angle('INCLINATION', "Tilt of the orbit's plane from the frame's equator."),
    angle('RA_OF_ASC_NODE', "Angle from the frame's X axis to the northward crossing of the equator."),
    angle('ARG_OF_PERICENTER', 'Angle from the ascending node to the lowest point of the orbit.'),
  ];
  return {
    KEPLERIAN: inertialOrbit('Classical elements, ending with the true anomaly.', [
      ...orbit,
      angle('TRUE_ANOMALY', 'Angle from the pericentre to the object.'),
    ]),
    KEPLERIANMEAN: inertialOrbit('Classical elements, ending with the mean anomaly.', [
      ...orbit,
      angle('MEAN_ANOMALY', 'Time since the pericentre, as an angle that grows at a steady rate.'),
    ]),
    'KEPLERIANMEANSGP-4': inertialOrbit('Mean elements for the SGP4 propagator.', undefined),
  };
}

function equinoctialSets(): Record<string, ElementSet> {
  const equinoctial = (size: Keyword, longitude: Keyword): Keyword[] => [
    size,
    column('AF', "The eccentricity vector along the equinoctial frame's f axis."),
    column('AG', "The eccentricity vector along the equinoctial frame's g axis."),
    longitude,
    column('CHI', "First component of the node vector, which fixes the orbit's plane."),
    column('PSI', "Second component of the node vector, which fixes the orbit's plane."),
    column('RETROGRADE_FACTOR', '+1 for the direct form of the elements, -1 for the retrograde form.'),
  ];
  return {
    EQUINOCTIAL: inertialOrbit(
      'Elements that stay defined for circular and equatorial orbits.',
      equinoctial(semiMajorAxis(), angle('MEAN_LONGITUDE', 'Mean anomaly plus longitude of pericentre.')),
    ),
    EQUINOCTIALMOD: inertialOrbit(
      'Equinoctial elements with the semi-latus rectum and the true longitude.',
      equinoctial(
        column('SEMI_LATUS_RECTUM', 'The radius at a true anomaly of 90 degrees.', 'km'),
        angle('TRUE_LONGITUDE', 'True anomaly plus longitude of pericentre.'),
      ),
    ),
    ONSTATION: {
      description: 'Elements for keeping a geostationary satellite on station.',
      columns: [
        semiMajorAxis(),
        column('EX', 'X component of the eccentricity vector.'),
        column('EY', 'Y component of the eccentricity vector.'),
        column('IX', 'X component of the inclination vector.'),
        column('IY', 'Y component of the inclination vector.'),
        angle('LONGITUDE', 'Where the satellite stands along the geostationary ring.'),
      ],
      orbital: true,
    },
  };
}

function canonicalSets(): Record<string, ElementSet> {
  const delaunay = (suffix: string, unit: string): Keyword[] => [
    column(`L${suffix}`, "Action that gives the orbit's size.", unit),
    column(`G${suffix}`, 'Action that gives the angular momentum.', unit),
    column(`H${suffix}`, "Action that gives the angular momentum's polar component.", unit),
    ...['l', 'g', 'h'].map((name) =>
      angle(name + suffix, `Angle paired with ${name.toUpperCase()}${suffix}.`),
    ),
  ];
  const root = 'km/s**0.5';
  return {
    DELAUNAY: inertialOrbit('Canonical elements: three actions and their angles.', delaunay('', 'km**2/s')),
    DELAUNAYMOD: inertialOrbit('Delaunay elements, scaled to be free of GM.', delaunay('m', 'km**0.5')),
    POINCARE: inertialOrbit('Canonical elements that stay defined for circular and equatorial orbits.', [
      angle('MEAN_LONGITUDE', 'Mean anomaly plus longitude of pericentre.'),
      column('gp', 'Coordinate that carries the eccentricity.', root),
      column('hp', 'Coordinate that carries the inclination.', root),
      column('Lp', 'Momentum paired with the mean longitude.', 'km**2/s'),
      column('Gp', 'Momentum paired with gp.', root),
      column('Hp', 'Momentum paired with hp.', root),
    ]),
  };
}

function ellipsoid(): ElementSet {
  const sizes = ['major', 'intermediate', 'minor'];
  return {
    description: "The position error ellipsoid: three magnitudes, then each axis's unit vector.",
    columns: [
      ...sizes.map((size) => column(`${size} magnitude`, `Size of the ellipsoid's ${size} axis.`, 'km')),
      ...sizes.flatMap((size) =>
        AXES.map((axis) => column(`${size} axis ${axis}`, `${axis} component of the ${size} unit vector.`)),
      ),
    ],
    decomposed: true,
  };
}

/** The values of TRAJ_TYPE. COV_TYPE may name them too. */
export function elementSets(): Record<string, ElementSet> {
  return {
    ...cartesianSets(),
    ...keplerianSets(),
    ...sphericalSets(),
    ...equinoctialSets(),
    ...canonicalSets(),
    EIGVAL3EIGVEC3: ellipsoid(),
    SIG3EIGVEC3: ellipsoid(),
  };
}

const TIMED_SETS = [
  'ADBARV',
  'CARTP',
  'CARTPV',
  'CARTPVA',
  'DELAUNAY',
  'DELAUNAYMOD',
  'GEODETIC',
  'KEPLERIAN',
  'KEPLERIANMEAN',
  'LDBARV',
  'POINCARE',
  'SIG3EIGVEC3',
];

/** The further values of COV_TYPE, which put the uncertainty of an event's time before an element set. */
export function covarianceSets(): Record<string, ElementSet> {
  const elements = elementSets();
  const eventTime = column('TIME', 'When the event takes place.', 's');
  const sets: Record<string, ElementSet> = {};
  for (const name of TIMED_SETS) {
    const { columns } = elements[name];
    sets[`T${name}`] = {
      ...elements[name],
      description: `The uncertainty of an event's time, followed by ${name}.`,
      columns: columns && [eventTime, ...columns],
    };
  }
  // The suffix names the retrograde factor; whether the factor also keeps a row is not known to us.
  for (const name of ['EQUINOCTIAL', 'EQUINOCTIALMOD']) {
    for (const suffix of ['N', 'P']) {
      const description = `The uncertainty of an event's time, followed by ${name}.`;
      sets[`T${name}_${suffix}`] = inertialOrbit(description, undefined);
    }
  }
  return sets;
}
