/** The ground impact block of table 3-3. */
import { group, number, text, time, withExamples, type KeywordOptions } from '../build';
import type { Condition, Constraint, Group, Keyword } from '../table';

const PROBABILITY: KeywordOptions = { range: { min: 0, max: 1 } };
const LONGITUDE: KeywordOptions = { unit: 'deg', range: { min: -180, max: 180 }, clause: '3.5.11' };
const LATITUDE: KeywordOptions = { unit: 'deg', range: { min: -90, max: 90 }, clause: '3.5.12' };

export const INTERVALS = [1, 2, 3];

const INTERVAL_PARTS = ['CONFIDENCE', 'START_LON', 'START_LAT', 'STOP_LON', 'STOP_LAT', 'CROSS_TRACK'];

const INTERVAL_EXAMPLES = [
  ['68.0', '-99.34', '-51.03', '-97.23', '-50.76', '12.0'],
  ['95.0', '-100.84', '-51.19', '-95.72', '-50.54', '25.0'],
  ['99.7', '-103.39', '-51.42', '-93.16', '-50.12', '38.0'],
];

export function intervalKeywords(interval: number): string[] {
  return INTERVAL_PARTS.map((part) => `IMPACT_${interval}_${part}`);
}

/** Clause 3.5.10. The intervals count as location keywords (3.5.17). */
function withLocation(): Condition {
  const location = [
    'NOMINAL_IMPACT_LON',
    'NOMINAL_IMPACT_LAT',
    'NOMINAL_IMPACT_ALT',
    ...INTERVALS.flatMap(intervalKeywords),
  ];
  return {
    text: 'an impact location is given',
    holds: (scope) => location.some((keyword) => scope.value(keyword) !== undefined),
  };
}

function intervalRows(interval: number): Keyword[] {
  const [confidence, startLon, startLat, stopLon, stopLat, crossTrack] = intervalKeywords(interval);
  const where = `interval ${interval} along the ground track`;
  const rows = [
    number(
      confidence,
      `The chance that the impact falls within interval ${interval}. Each interval must have a higher confidence than the one before.`,
      { unit: '%', range: { min: 0, max: 100 } },
    ),
    number(startLon, `The longitude at which ${where} begins. East is positive.`, LONGITUDE),
    number(startLat, `The latitude at which ${where} begins. North is positive.`, LATITUDE),
    number(stopLon, `The longitude at which ${where} ends. East is positive.`, LONGITUDE),
    number(stopLat, `The latitude at which ${where} ends. North is positive.`, LATITUDE),
    number(crossTrack, `How far interval ${interval} reaches to either side of the ground track.`, {
      unit: 'km',
    }),
  ];
  return withExamples(rows, INTERVAL_EXAMPLES[interval - 1]);
}

export function groundImpact(): Group {
  const requiredWhen = withLocation();
  return group(
    {
      id: 'groundImpactParameters',
      element: 'groundImpactParameters',
      title: 'ground impact parameters',
      description: 'Whether anything reaches the surface and, if so, when and where.',
      comments: 'start',
      min: 0,
      constraints: INTERVALS.map((interval): Constraint => ({
        kind: 'allOrNone',
        keywords: intervalKeywords(interval),
        clause: '3.5.13',
      })),
    },
    [
      number(
        'PROBABILITY_OF_IMPACT',
        'The chance, from 0 to 1, that at least one fragment reaches the surface, on land or at sea.',
        { ...PROBABILITY, example: '0.98' },
      ),
      number(
        'PROBABILITY_OF_BURN_UP',
        'The chance, from 0 to 1, that nothing at all survives the atmosphere.',
        { ...PROBABILITY, example: '0.02' },
      ),
      number(
        'PROBABILITY_OF_BREAK_UP',
        'The chance, from 0 to 1, that the object comes apart on the way down.',
        { ...PROBABILITY, example: '0.99' },
      ),
      number(
        'PROBABILITY_OF_LAND_IMPACT',
        'The chance, from 0 to 1, that at least one fragment comes down on land rather than water.',
        { ...PROBABILITY, example: '0.0004' },
      ),
      number('PROBABILITY_OF_CASUALTY', 'The chance, from 0 to 1, that anyone is killed or badly hurt.', {
        ...PROBABILITY,
        example: '2.0E-08',
      }),
      time(
        'NOMINAL_IMPACT_EPOCH',
        'The best estimate of when the surface is reached, which is later than the re-entry epoch.',
        { example: '2026-04-09T14:47:46' },
      ),
      time('IMPACT_WINDOW_START', 'The earliest time at which an impact is expected, in TIME_SYSTEM.', {
        example: '2026-04-09T14:46:17',
      }),
      time('IMPACT_WINDOW_END', 'The latest time at which an impact is expected, in TIME_SYSTEM.', {
        example: '2026-04-09T14:51:39',
      }),
      text(
        'IMPACT_REF_FRAME',
        'The frame of every longitude, latitude and altitude in this block. It must turn with the central body, as ITRF does.',
        { requiredWhen, registries: ['celestialFrame'], example: 'ITRF2000' },
      ),
      number(
        'NOMINAL_IMPACT_LON',
        'The longitude of the likeliest impact point. East is positive, and west negative rather than above 180.',
        { ...LONGITUDE, requiredWhen, example: '-98.28' },
      ),
      number('NOMINAL_IMPACT_LAT', 'The latitude of the likeliest impact point. North is positive.', {
        ...LATITUDE,
        requiredWhen,
        example: '-50.90',
      }),
      // Only the schema holds this to the heights of the Earth's land.
      number(
        'NOMINAL_IMPACT_ALT',
        'The height of the surface at the impact point. It is in metres, though REENTRY_ALTITUDE is in kilometres.',
        { unit: 'm', inXml: { range: { min: -430.5, max: 8848 } }, example: '0.0' },
      ),
      ...INTERVALS.flatMap(intervalRows),
    ],
  );
}
