/** What the keywords of an STK ephemeris say of its numbers: their times, units, frame and interpolation. */
import { feasible } from '../../astro/interpolation/method';
import type { PlacedText, Values } from '../../model/build';
import { quoted } from '../../rules/wording';
import type { Instant } from '../../values/instant';
import { formatTime } from '../../values/time';
import { dateOf } from '../../values/time-arithmetic';
import { WANTED_FRAME, type Importer } from '../imported/importer';
import type { LineCursor } from '../imported/line-cursor';
import { dateIn, secondsIn } from '../imported/times';
import { frameOfSystem, NEEDS_EPOCH, UNSETTLED_SYSTEM } from './names';
import type { Outline } from './outline';

const DEFAULT_SAMPLES_LESS_ONE = 5;

/** Reads the time that opens a split line. */
export interface Clock {
  /** How many cells a time takes. */
  cells: number;
  timeOf(line: LineCursor): Instant | undefined;
}

function dateCells(cells: number): Clock {
  const timeOf = (line: LineCursor): Instant | undefined =>
    line.count < cells
      ? undefined
      : dateIn(Array.from({ length: cells }, (_, at) => line.cell(at)).join(' '));
  return { cells, timeOf };
}

function epochIn(importer: Importer, name: string, value: PlacedText): Instant | undefined {
  const example = 'such as 1 Jun 2026 12:00:00.000';
  return (
    dateIn(value.text) ??
    importer.fault(name, value, `${name} must be a date ${example}, not ${quoted(value.text)}.`)
  );
}

/** The seconds from ScenarioEpoch are SI seconds, so a leap second counts among them. */
export function clockOf(importer: Importer, { keywords, versionLine }: Outline): Clock | undefined {
  const { TimeFormat, TimeScale, ScenarioEpoch } = keywords;
  if (TimeScale && !/^TAI$/i.test(TimeScale.text))
    return importer.fault(
      'scale',
      TimeScale,
      `Times with the TimeScale ${quoted(TimeScale.text)} cannot be read; export them in UTC.`,
    );
  const format = TimeFormat?.text.toUpperCase() ?? 'EPSEC';
  if (format === 'UTCG') return dateCells(4);
  if (format === 'ISO-YMD' || format === 'ISO-YD') return dateCells(1);
  if (TimeFormat && format !== 'EPSEC')
    return importer.fault(
      'format',
      TimeFormat,
      `TimeFormat must be EpSec, UTCG, ISO-YMD or ISO-YD, not ${quoted(TimeFormat.text)}.`,
    );
  const wanted = {
    keyword: 'TIME_ZERO',
    description: 'The UTC date from which the seconds count, as there is no ScenarioEpoch.',
  };
  const text = ScenarioEpoch?.text ?? importer.ask(wanted, versionLine);
  if (text === undefined) return undefined;
  const epoch = epochIn(importer, ScenarioEpoch ? 'ScenarioEpoch' : 'TIME_ZERO', {
    ...(ScenarioEpoch ?? versionLine),
    text,
  });
  if (!epoch) return undefined;
  return {
    cells: 1,
    timeOf(line) {
      const seconds = secondsIn(line, 0);
      return seconds && dateOf(seconds, epoch, 'UTC');
    },
  };
}

/** How many places the decimal point moves for km. */
export function placesFor(importer: Importer, name: string, unit: PlacedText | undefined): number {
  if (!unit || /^(?:m|met(?:er|re)s?)$/i.test(unit.text)) return 3;
  if (!/^(?:km|kilomet(?:er|re)s?)$/i.test(unit.text))
    importer.fault(name, unit, `${name} must be Meters or Kilometers, not ${quoted(unit.text)}.`);
  return 0;
}

export function centreOf({ keywords }: Outline): string {
  return keywords.CentralBody?.text.toUpperCase() ?? 'EARTH';
}

function frameOf(importer: Importer, outline: Outline): Values {
  const { keywords, versionLine } = outline;
  const system = keywords.CoordinateSystem ?? { ...versionLine, text: 'Fixed' };
  if (!keywords.CoordinateSystem)
    importer.tell(versionLine, 'There is no CoordinateSystem, so it is Fixed, as STK takes it.');
  const frame = frameOfSystem(system.text, centreOf(outline));
  if (frame === undefined) {
    const name = quoted(system.text);
    const description = `The frame that STK calls ${name} here, which its name alone does not settle.`;
    if (UNSETTLED_SYSTEM.test(system.text)) importer.ask({ ...WANTED_FRAME, description }, system);
    else if (!importer.given.REF_FRAME)
      importer.fault(
        'system',
        system,
        `${name} is no coordinate system that we know; name its frame with --set REF_FRAME=NAME.`,
      );
    return {};
  }
  const REF_FRAME = { ...system, text: frame };
  if (!NEEDS_EPOCH.test(system.text)) return { REF_FRAME };
  const stated = keywords.CoordinateSystemEpoch;
  const epoch = stated
    ? epochIn(importer, 'CoordinateSystemEpoch', stated)
    : importer.fault('epoch', system, `${system.text} needs a CoordinateSystemEpoch.`);
  return { REF_FRAME, REF_FRAME_EPOCH: stated && epoch && { ...stated, text: formatTime(epoch) } };
}

/** What all segments share. */
export function metadataOf(importer: Importer, outline: Outline): Values {
  return {
    CENTER_NAME: { ...(outline.keywords.CentralBody ?? outline.versionLine), text: centreOf(outline) },
    ...frameOf(importer, outline),
    TIME_SYSTEM: 'UTC',
  };
}

/** For a segment of so many states. STK counts the points less one, and lowers that in a short segment. */
export function interpolationOf(importer: Importer, { keywords }: Outline, count: number): Values {
  const { InterpolationMethod: named, InterpolationSamplesM1, InterpolationOrder } = keywords;
  const samples = InterpolationSamplesM1 ?? InterpolationOrder;
  const place = named ?? samples;
  if (!place || count < 2) return {};
  const method = named?.text.toUpperCase() ?? 'LAGRANGE';
  const lessOne = Number(samples?.text ?? DEFAULT_SAMPLES_LESS_ONE);
  if ((method !== 'LAGRANGE' && method !== 'HERMITE') || !Number.isSafeInteger(lessOne) || lessOne < 1) {
    importer.tell(place, 'An OEM cannot name this interpolation, so it is left out.');
    return {};
  }
  const { degree } = feasible(
    { method, degree: method === 'HERMITE' ? 2 * lessOne + 1 : lessOne },
    true,
    count,
  );
  return {
    INTERPOLATION: { ...place, text: method },
    INTERPOLATION_DEGREE: { ...(samples ?? place), text: String(degree) },
  };
}
