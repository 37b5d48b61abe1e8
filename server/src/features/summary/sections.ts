/** A summary as tables of labels and values, for a terminal or a page. */
import { formatNamed } from '../../formats';
import { counted } from '../../rules/wording';
import { duration } from '../../values/figures';
import { capitalised, joined } from '../../values/text';
import { burnRows, burnSearchRows } from './burns';
import { conjunctionRows, leadRows, observationRow } from './conjunction';
import type { MessageSummary, Orbit, SegmentSummary, Series, TimeSpan } from './model';
import { apsis, apsisNames, steps } from './words';

export interface Section {
  title: string;
  /** In bytes. */
  offset: number;
  /** The values hold the file's own text, unescaped. */
  rows: [label: string, value: string][];
}

type Row = [label: string, value: string | undefined];

function section(title: string, offset: number, rows: Row[]): Section {
  return { title, offset, rows: rows.filter((row): row is [string, string] => Boolean(row[1])) };
}

function spanText({ startTime, stopTime, seconds }: TimeSpan): string {
  if (startTime === stopTime) return startTime;
  return joined(' ', `${startTime} to ${stopTime}`, seconds !== undefined && `(${duration(seconds)})`);
}

function gapText({ gaps }: Series): string | undefined {
  if (!gaps?.longest) return gaps && 'no gaps';
  const longest = `${duration(gaps.longest.seconds)} after ${gaps.longest.after}`;
  return gaps.count === 1 ? `1 gap of ${longest}` : `${counted(gaps.count, 'gap')}, the longest ${longest}`;
}

function seriesRow(series: Series, alone: boolean): Row {
  const { name, records, step } = series;
  const label = alone && name === name.toLowerCase() ? 'Data' : capitalised(name);
  return [label, joined(', ', counted(records, 'record'), step && `step ${steps(step)}`, gapText(series))];
}

function orbitRows(orbit: Orbit | undefined, hasRecords: boolean): Row[] {
  if (!orbit) return [];
  const [lowest, highest] = apsisNames(orbit);
  return [
    [
      'Orbit',
      joined(', ', `${orbit.elements} elements about ${orbit.body}`, hasRecords && 'at the first state'),
    ],
    [lowest, apsis(orbit, orbit.perigee)],
    [highest, orbit.apogee === undefined ? 'none: the orbit is open' : apsis(orbit, orbit.apogee)],
    ['Period', orbit.period === undefined ? undefined : duration(orbit.period)],
    ['Inclination', `${orbit.inclination.toFixed(3)} deg`],
    ['Eccentricity', orbit.eccentricity.toFixed(6)],
  ];
}

function segmentRows(segment: SegmentSummary): Row[] {
  const { object, objectId, span, gapBefore, series } = segment;
  return [
    ['Object', object && objectId ? `${object} (${objectId})` : (object ?? objectId)],
    ['Centre', segment.center],
    ['Frame', segment.frame],
    ['Time system', segment.timeSystem],
    ...Object.entries(segment.keywords),
    ['Epoch', segment.epoch],
    ['Span', span && spanText(span)],
    ['Gap before', gapBefore === undefined ? undefined : duration(gapBefore)],
    ...series.map((each) => seriesRow(each, series.length === 1)),
    ...orbitRows(segment.orbit, segment.records > 0),
    ['Manoeuvres', segment.maneuvers?.toString()],
    ['Covariances', segment.covariances?.toString()],
  ];
}

/** "KVN" */
export function formatTitle({ format, encoding = 'kvn' }: MessageSummary): string {
  return formatNamed(format ?? encoding).title;
}

export function sections(message: MessageSummary): Section[] {
  const { type, version, title, offset, conjunction, segments, burns = [] } = message;
  const alone = segments.length === 1 && !conjunction;
  const head = section(`${title} (${type} ${version}, ${formatTitle(message)})`, offset, [
    ...(conjunction ? leadRows(conjunction) : []),
    ['Originator', message.originator],
    ['Created', message.creationDate],
    ['Message ID', message.messageId],
    ...(conjunction ? conjunctionRows(conjunction) : []),
    ...(alone ? segmentRows(segments[0]) : []),
    ...burnSearchRows(burns, message.burnSearch),
  ]);
  const parts = (alone ? [] : segments).map((segment, at) =>
    section(`${conjunction ? 'Object' : 'Segment'} ${at + 1}`, segment.offset, [
      ...segmentRows(segment),
      ...(conjunction ? [observationRow(conjunction, at)] : []),
    ]),
  );
  return [head, ...parts];
}

/** Undefined without a burn. */
export function burnSection({ burns = [] }: MessageSummary): Section | undefined {
  return burns.length > 0 ? section('Burns', burns[0].offset, burnRows(burns)) : undefined;
}

/** A part of `ccsds-nav inspect --format json`. */
export function summaryJson(summary: MessageSummary | SegmentSummary | Series): string {
  return JSON.stringify(summary, (key, value: unknown) => (key === 'offset' ? undefined : value), 2);
}
