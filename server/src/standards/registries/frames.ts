/** SANA's frames, with those that only the annexes of ODM 2.0, ADM 1.0 and TDM 1.0 list. */
import type { RegistryData } from './registry';

function terrestrial(year: string): string {
  return `The ${year} realisation of the International Terrestrial Reference Frame, which turns with the Earth.`;
}

/** The same axes for the Earth, the Moon, and whichever body is the centre. */
function equatorFrames(prefix: string, bodies: readonly string[], axes: string): Record<string, string> {
  const owners: Record<string, string> = { EARTH: 'the Earth', MOON: 'the Moon', CB: 'the central body' };
  return Object.fromEntries(bodies.map((body) => [`${prefix}_${body}`, `The ${axes}, for ${owners[body]}.`]));
}

export function celestialFrames(): RegistryData {
  return {
    title: 'celestial body frame',
    entries: {
      EME2000: "Inertial: the Earth's mean equator and equinox at J2000.0. About 0.02 arcsec from the ICRF.",
      GCRF: 'Inertial: the axes of the ICRF, centred on the Earth.',
      ICRF: 'Inertial: the International Celestial Reference Frame, fixed by distant radio sources.',
      ICRF2: 'Inertial: the second realisation of the ICRF.',
      ICRF3: 'Inertial: the third realisation of the ICRF.',
      ITRF: 'The International Terrestrial Reference Frame, which turns with the Earth; no realisation is named.',
      ITRF2020: terrestrial('2020'),
      ITRF2014: terrestrial('2014'),
      ITRF2008: terrestrial('2008'),
      ITRF2005: terrestrial('2005'),
      ITRF2000: terrestrial('2000'),
      'ITRF-97': terrestrial('1997'),
      'ITRF-93': terrestrial('1993'),
      TEME: 'True equator and mean equinox: the frame of SGP4 and two-line element sets.',
      TEMEOFDATE: "The Earth's true equator and mean equinox at the time of each state.",
      TEMEOFEPOCH: "The Earth's true equator and mean equinox, frozen at the frame's epoch.",
      TOD: 'True of date: the equator and equinox with precession and nutation applied.',
      J2000: "Inertial: the Earth's mean equator and equinox at J2000.0, as EME2000 is.",
      J2000A: 'Inertial: the J2000.0 equator and equinox under the IAU 2000A precession and nutation.',
      J2000_ECLIPTIC: 'Inertial: the mean ecliptic and equinox at J2000.0.',
      TRUE_ECLIPTIC: 'The ecliptic and the true equinox of date.',
      B1950: "Inertial: the Earth's mean equator and equinox at the Besselian epoch 1950.0.",
      CIRS: 'The Celestial Intermediate Reference System: the equator of date, with a non-rotating origin.',
      TIRS: 'The Terrestrial Intermediate Reference System: it turns with the Earth, without polar motion.',
      EFG: 'Earth-fixed Greenwich: it turns with the Earth, without polar motion.',
      GRC: 'Greenwich rotating coordinates: they turn with the Earth, about its true pole.',
      GTOD: 'Greenwich true of date: it turns with the Earth, about its true pole.',
      TDR: 'True of date, rotating: it turns with the Earth, about its true pole.',
      WGS84: 'The Earth-fixed frame of GPS, which agrees with the ITRF to a few centimetres.',
      FIXED_EARTH: 'A frame that turns with the Earth.',
      FIXED_CB: 'A frame that turns with the central body.',
      INERTIAL_CB: 'An inertial frame defined for the central body.',
      ALIGN_EARTH: "Inertial: the Earth-fixed axes, frozen at the frame's epoch.",
      ALIGN_CB: "Inertial: the central body's fixed axes, frozen at the frame's epoch.",
      MCI: 'Inertial, centred on Mars.',
      MOON_ME: 'It turns with the Moon: Z along the mean pole, X towards the mean direction of the Earth.',
      MOON_MEIAUE: "Inertial: the Moon's mean equator and its IAU node, at an epoch.",
      UVW_GO_INERTIAL:
        "Inertial: a launch frame, frozen at the moment when the vehicle's guidance goes inertial.",
      ...equatorFrames('MOD', ['EARTH', 'MOON', 'CB'], 'mean equator at the time of each state'),
      ...equatorFrames('MOE', ['EARTH', 'CB'], "mean equator frozen at the frame's epoch"),
      ...equatorFrames('TOD', ['EARTH', 'MOON', 'CB'], 'true equator at the time of each state'),
      ...equatorFrames('TOE', ['EARTH', 'MOON', 'CB'], "true equator frozen at the frame's epoch"),
    },
    families: [
      { pattern: /^ITRF-?(?:19)?(88|89|9[0-467])$/, describe: ([, year]) => terrestrial(`19${year}`) },
      { pattern: /^ITRF-?(2000|2005|2008|2014|2020)$/, describe: ([, year]) => terrestrial(year) },
      {
        pattern: /^DTRF(2005|2008|2014|2020)$/,
        describe: ([, year]) =>
          `DGFI's ${year} realisation of the terrestrial reference system, which turns with the Earth.`,
      },
      {
        pattern: /^([GI])CRF([1-3])$/,
        describe: ([, kind, number]) =>
          `Inertial: the axes of realisation ${number} of the ICRF${kind === 'G' ? ', centred on the Earth' : ''}.`,
      },
      {
        pattern: /^MOON_PA(\d{3})$/,
        describe: ([, number]) =>
          `It turns with the Moon: its principal axes of inertia, as JPL's ephemeris DE${number} has them.`,
      },
    ],
    nicknames: { ECEF: 'ITRF', ECF: 'ITRF', EMEJ2000: 'EME2000', MJ2000EQ: 'EME2000', MOD: 'MOD_EARTH' },
  };
}

const RADIAL = 'X radial, Z along the orbital angular momentum, Y completing the set, roughly along track';
const TANGENTIAL = 'X along the velocity, Z along the orbital angular momentum, Y completing the set';
const NORMAL_FIRST = 'Y along the velocity, Z along the orbital angular momentum, X completing the set';
const LOCAL_LEVEL = 'Z towards the centre, Y against the orbital angular momentum, X completing the set';

function inertialAndRotating(name: string, axes: string): Record<string, string> {
  return {
    [`${name}_ROTATING`]: `${axes}. Velocities are relative to the turning axes.`,
    [`${name}_INERTIAL`]: `${axes}. The axes are frozen at each instant, so velocities stay inertial.`,
  };
}

export function orbitRelativeFrames(): RegistryData {
  return {
    title: 'orbit-relative frame',
    entries: {
      RTN: `Radial, transverse, normal: ${RADIAL}.`,
      RSW: `Another name for RTN: ${RADIAL}.`,
      RIC: `Radial, in-track, cross-track, another name for RTN: ${RADIAL}.`,
      QSW: `Another name for RTN: ${RADIAL}.`,
      TNW: `${TANGENTIAL}.`,
      NTW: 'A frame of the velocity, the orbital angular momentum, and the normal to both.',
      LVLH: 'Local vertical, local horizontal. Conventions for its axes differ, so agree on them.',
      ...inertialAndRotating('RSW', RADIAL),
      ...inertialAndRotating('TNW', TANGENTIAL),
      ...inertialAndRotating('NTW', NORMAL_FIRST),
      ...inertialAndRotating('LVLH', LOCAL_LEVEL),
      ...inertialAndRotating(
        'VNC',
        'X along the velocity, Y along the orbital angular momentum, Z completing the set',
      ),
      ...inertialAndRotating(
        'NSW',
        'X towards the nadir, Y as near the Sun as it can be, Z completing the set',
      ),
      ...inertialAndRotating('SEZ', 'X south, Y east, Z towards the zenith'),
      EQW_INERTIAL:
        'The equinoctial frame: X and Y in the orbit plane, Z along the orbital angular momentum.',
      PQW_INERTIAL: 'The perifocal frame: X towards the pericentre, Z along the orbital angular momentum.',
    },
    nicknames: { UVW: 'RTN', VNC: 'VNC_ROTATING', VNB: 'VNC_ROTATING' },
  };
}

export function spacecraftFrames(): RegistryData {
  const parts = new Map([
    ['SC_BODY', "a spacecraft's body"],
    ['ACC', 'an accelerometer'],
    ['ACTUATOR', 'an actuator, such as a wheel or a thruster'],
    ['AST', 'an autonomous star tracker'],
    ['CSS', 'a coarse Sun sensor'],
    ['DSS', 'a digital Sun sensor'],
    ['ESA', 'an Earth sensor'],
    ['GYRO', 'a gyroscope'],
    ['GYRO_FRAME', 'a gyroscope'],
    ['IMU_FRAME', 'an inertial measurement unit'],
    ['INSTRUMENT', 'an instrument'],
    ['MTA', 'a magnetic torquer'],
    ['RW', 'a reaction wheel'],
    ['SA', 'a solar array'],
    ['SENSOR', 'a sensor'],
    ['STARTRACKER', 'a star tracker'],
    ['TAM', 'a three-axis magnetometer'],
  ]);
  const describe = (part: string): string => `Axes fixed to ${parts.get(part)}, as the partners define them.`;
  const names = [...parts.keys()];
  return {
    title: 'spacecraft frame',
    entries: Object.fromEntries(names.map((part) => [`${part}_1`, describe(part)])),
    families: [
      {
        pattern: new RegExp(`^(${names.join('|')})(?:_(?:\\d+|[A-Z]))?$`),
        describe: ([, part]) => describe(part),
      },
    ],
    nicknames: { BODY: 'SC_BODY_1' },
  };
}
