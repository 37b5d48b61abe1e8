/** Summaries in one line each, to stand over a message or a segment. */
import { counted } from '../../rules/wording';
import { duration } from '../../values/figures';
import { joined, shortened } from '../../values/text';
import { conjunctionParts } from './conjunction';
import type { MessageSummary, Orbit, SegmentSummary, Series } from './model';
import { apsis, onOneLine, steps } from './words';

type Part = string | false | undefined;

const MAX_NAME_LENGTH = 60;

function line(parts: Part[]): string {
  // VS Code would draw `$(name)` as an icon.
  return onOneLine(joined(' · ', ...parts)).replaceAll('$(', '$ (');
}

function brief(text = ''): string {
  return shortened(text, MAX_NAME_LENGTH);
}

function orbitParts(orbit: Orbit | undefined): Part[] {
  if (!orbit) return [];
  const lowest = apsis(orbit, orbit.perigee);
  return [
    orbit.apogee === undefined
      ? `open orbit, closest ${lowest}`
      : `${lowest.split(' ')[0]} × ${apsis(orbit, orbit.apogee)}`,
    orbit.period !== undefined && `period ${duration(orbit.period)}`,
    `inclination ${orbit.inclination.toFixed(2)}°`,
  ];
}

/** That of the longest series, which is named if another differs. */
function stepPart(series: Series[]): Part {
  const longest = series.toSorted((a, b) => b.records - a.records).at(0);
  if (!longest?.step) return undefined;
  const text = steps(longest.step);
  const differs = series.some(({ step }) => step && steps(step) !== text);
  return differs ? `${brief(longest.name)} step ${text}` : `step ${text}`;
}

export function segmentLine({
  object,
  objectId,
  epoch,
  span,
  records,
  series,
  orbit,
}: SegmentSummary): string {
  const gaps = series.reduce((sum, each) => sum + (each.gaps?.count ?? 0), 0);
  return line([
    brief(object ?? objectId),
    brief(epoch),
    span && (span.seconds ? `${duration(span.seconds)} from ${span.startTime}` : span.startTime),
    records > 0 && counted(records, 'record'),
    stepPart(series),
    gaps > 0 && counted(gaps, 'gap'),
    ...orbitParts(orbit),
  ]);
}

export function messageLine({ type, version, segments, records, conjunction }: MessageSummary): string {
  if (conjunction) return line(conjunctionParts(conjunction));
  if (segments.length === 1) return segmentLine(segments[0]);
  return line([`${type} ${brief(version)}`, counted(segments.length, 'segment'), counted(records, 'record')]);
}
