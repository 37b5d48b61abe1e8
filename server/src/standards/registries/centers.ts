import { valueKey, type RegistryData } from './registry';

function titleCase(name: string): string {
  return name[0] + name.slice(1).toLowerCase();
}

function each(names: readonly string[], description: string): [string, string][] {
  return names.map((name) => [name, description]);
}

function planet(name: string, moons: readonly string[] = []): [string, string][] {
  return [
    [name, `The centre of mass of ${titleCase(name)} alone.`],
    [`${name} BARYCENTER`, `The centre of mass of ${titleCase(name)} together with any moons.`],
    ...each(moons, `A moon of ${titleCase(name)}.`),
  ];
}

export function centers(): RegistryData {
  const smallBodies: [string, string][] = [
    ['1 CERES', 'A dwarf planet in the main asteroid belt.'],
    ['65803 DIDYMOS/DIMORPHOS', 'A binary near-Earth asteroid.'],
    ...each(
      ['433 EROS', '4179 TOUTATIS', '25143 ITOKAWA', '101955 BENNU', '162173 RYUGU'],
      'A near-Earth asteroid.',
    ),
    ...each(
      [
        '4 VESTA',
        '21 LUTETIA',
        '243 IDA',
        '253 MATHILDE',
        '951 GASPRA',
        '5535 ANNEFRANK',
        '9969 BRAILLE',
        '132524 APL',
      ],
      'An asteroid.',
    ),
    ...each(
      [
        '1P/HALLEY',
        '9P/TEMPEL 1',
        '19P/BORRELLY',
        '21P/GIACOBINI-ZINNER',
        '26P/GRIGG-SKJELLRUP',
        '67P/CHURYUMOV-GERASIMENKO',
        '81P/WILD 2',
        '103P/HARTLEY 2',
      ],
      'A periodic comet.',
    ),
  ];
  // The books' own examples leave out the catalogue number, as in EROS.
  const unnumbered = new Map(
    smallBodies.map(([name, text]) => [valueKey(name.replace(/^\d+(?: |P\/)/, '')), text]),
  );
  return {
    title: 'orbit centre',
    entries: Object.fromEntries([
      ['EARTH', "The Earth's centre of mass."],
      ['MOON', "The Moon's centre of mass."],
      ['SUN', "The Sun's centre of mass, which is not the barycentre of the solar system."],
      [
        'EARTH BARYCENTER',
        "The centre of mass of the Earth and Moon, about 4,700 km from the Earth's centre.",
      ],
      ['SOLAR SYSTEM BARYCENTER', 'The centre of mass of the solar system, and the origin of the ICRF.'],
      ['EARTH-MOON L1', 'The libration point between the Earth and the Moon.'],
      ['EARTH-MOON L2', 'The libration point beyond the Moon, seen from the Earth.'],
      ['SUN-EARTH L1', 'The libration point about 1.5 million km from the Earth, towards the Sun.'],
      ['SUN-EARTH L2', 'The libration point about 1.5 million km from the Earth, away from the Sun.'],
      ...planet('MERCURY'),
      ...planet('VENUS'),
      ...planet('MARS', ['PHOBOS', 'DEIMOS']),
      ...planet('JUPITER', ['IO', 'EUROPA', 'GANYMEDE', 'CALLISTO', 'AMALTHEA']),
      ...planet('SATURN', ['TITAN', 'ENCELADUS', 'MIMAS', 'TETHYS', 'DIONE', 'RHEA', 'HYPERION', 'IAPETUS']),
      ...each(
        ['PHOEBE', 'JANUS', 'EPIMETHEUS', 'HELENE', 'TELESTO', 'CALYPSO', 'ATLAS', 'PANDORA'],
        'A moon of Saturn.',
      ),
      ...planet('URANUS', ['ARIEL', 'UMBRIEL', 'TITANIA', 'OBERON', 'MIRANDA']),
      ...planet('NEPTUNE', ['TRITON', 'PROTEUS', 'LARISSA']),
      ...planet('PLUTO', ['CHARON']),
      ['ARROKOTH', 'A Kuiper belt object.'],
      ...smallBodies,
    ]),
    families: [
      { pattern: /^\D.*/, describe: ([name]) => unnumbered.get(name) },
      {
        pattern: /^(EARTH[-_]SUN|SUN[-_]EARTH|EARTH[-_]MOON)[-_]L([1-5])$/,
        describe: ([, bodies, number]) =>
          `Libration point L${number} of the Earth and the ${bodies.includes('SUN') ? 'Sun' : 'Moon'}.`,
      },
      // The examples of CCSDS 502.0-B-3, tables 5-3 and 6-4, which no registry lists.
      { pattern: /^ISS$/, describe: () => 'The International Space Station.' },
      { pattern: /^STS(?:[-_]?\d+)?$/, describe: () => 'A Space Shuttle orbiter.' },
      { pattern: /^EGLIN$/, describe: () => 'The radar site at Eglin, Florida.' },
    ],
    nicknames: {
      '5525 ANNEFRANK': '5535 ANNEFRANK',
      SSB: 'SOLAR SYSTEM BARYCENTER',
      EMB: 'EARTH BARYCENTER',
      'EARTH-MOON BARYCENTER': 'EARTH BARYCENTER',
      'EARTH MOON BARYCENTER': 'EARTH BARYCENTER',
      LUNA: 'MOON',
      SOL: 'SUN',
    },
  };
}
