/** Events as a table: for a terminal, a spreadsheet or a page. */
import { row as csvRow } from '../../formats/csv/cells';
import type { EventRow } from '../../operations/conjunction/ranking';
import { figure } from '../../values/figures';
import { joined, shortened } from '../../values/text';
import { formatTime, parseTime } from '../../values/time';
import { probabilityBy } from '../summary/conjunction';
import { onOneLine } from '../summary/words';

export interface EventCell {
  text: string;
  /** What it sorts by, if not its text. Null goes last. */
  order?: number | string | null;
}

export interface EventColumn {
  title: string;
  isNumeric?: boolean;
  /** The greatest come first, when the table is first sorted by it. */
  isDescending?: boolean;
}

const MAX_NAME_LENGTH = 40;
const TRENDS = { rising: 1, steady: 0, falling: -1 };

export function objectLabel({ objects, names }: EventRow, at: number): string {
  const [designator, name] = [objects[at], names[at] ?? ''].map((text) => shortened(text, MAX_NAME_LENGTH));
  return onOneLine(name && name !== designator ? `${name} (${designator})` : designator);
}

function whoCanManoeuvre({ objects, names, maneuverable }: EventRow): string {
  const able = [0, 1].filter((at) => maneuverable[at]);
  if (able.length === 2) return 'both';
  if (able.length === 0) return maneuverable.includes(null) ? 'unknown' : 'neither';
  return onOneLine(shortened(names[able[0]] ?? objects[able[0]], MAX_NAME_LENGTH));
}

function whyNotComputed({ newest: { components, hardBodyRadius, probability } }: EventRow): string {
  if (probability.disc !== null) return 'no figure can be trusted';
  if (!components) return 'no usable states';
  return hardBodyRadius === null ? 'no radius' : 'no usable covariance';
}

function remarks(row: EventRow): string {
  const { risk, twoDHolds, understated, diluted } = row.newest;
  return joined(
    ', ',
    (risk === null || risk.method === 'stated') && whyNotComputed(row),
    risk?.method === 'disc' && 'no 3D check',
    understated && 'stated far too low',
    risk?.method === 'threeD' && !twoDHolds && '2D fails',
    diluted === true && 'diluted',
  );
}

/** To the second, and by the calendar whichever way it was written. */
function tcaText({ tca }: EventRow): string {
  return formatTime({ ...parseTime(tca)!, femtosecond: 0, rest: '' });
}

/** The probability comes first, so that a narrow window still shows it. */
const COLUMNS: readonly (EventColumn & { cell(row: EventRow): EventCell })[] = [
  {
    title: 'Probability',
    isDescending: true,
    cell: ({ risk }) => ({
      text: risk ? probabilityBy(risk) : 'none',
      order: risk && risk.probability,
    }),
  },
  {
    title: 'Trend',
    isDescending: true,
    cell: ({ trend }) => ({ text: trend ?? '', order: trend && TRENDS[trend] }),
  },
  { title: 'Object 1', cell: (row) => ({ text: objectLabel(row, 0) }) },
  { title: 'Object 2', cell: (row) => ({ text: objectLabel(row, 1) }) },
  { title: 'TCA', cell: (row) => ({ text: tcaText(row) }) },
  {
    title: 'Miss [m]',
    isNumeric: true,
    cell: ({ missDistance: miss }) => ({ text: miss === null ? '' : figure(miss, 3), order: miss }),
  },
  {
    title: 'Messages',
    isNumeric: true,
    isDescending: true,
    cell: ({ messageCount }) => ({ text: `${messageCount}`, order: messageCount }),
  },
  { title: 'Can manoeuvre', cell: (row) => ({ text: whoCanManoeuvre(row) }) },
  { title: 'Remarks', isDescending: true, cell: (row) => ({ text: remarks(row) }) },
];

export function eventColumns(): EventColumn[] {
  return COLUMNS.map(({ title, isNumeric, isDescending }) => ({ title, isNumeric, isDescending }));
}

export function eventCells(row: EventRow): EventCell[] {
  return COLUMNS.map(({ cell }) => cell(row));
}

export function eventsText(rows: readonly EventRow[]): string {
  if (rows.length === 0) return '';
  const lines = [
    COLUMNS.map(({ title }) => title),
    ...rows.map((row) => eventCells(row).map(({ text }) => text)),
  ];
  const widths = COLUMNS.map((_, at) => lines.reduce((widest, line) => Math.max(widest, line[at].length), 0));
  const padded = (text: string, at: number): string =>
    COLUMNS[at].isNumeric ? text.padStart(widths[at]) : text.padEnd(widths[at]);
  return lines.map((line) => `${line.map(padded).join('  ').trimEnd()}\n`).join('');
}

const CSV_COLUMNS: Readonly<Record<string, (row: EventRow) => string | number | boolean | null | undefined>> =
  {
    object1: ({ objects }) => objects[0],
    name1: ({ names }) => names[0],
    object2: ({ objects }) => objects[1],
    name2: ({ names }) => names[1],
    tca: ({ tca }) => tca,
    missDistance: ({ missDistance }) => missDistance,
    probability: ({ risk }) => risk?.probability,
    method: ({ risk }) => risk?.method,
    statedProbability: ({ newest }) => newest.probability.stated,
    trend: ({ trend }) => trend,
    messages: ({ messageCount }) => messageCount,
    maneuverable1: ({ maneuverable }) => maneuverable[0],
    maneuverable2: ({ maneuverable }) => maneuverable[1],
    remarks,
    path: ({ newest }) => newest.path,
  };

export function eventsCsv(rows: readonly EventRow[]): string {
  const lines = rows.map((row) => Object.values(CSV_COLUMNS).map((valueOf) => `${valueOf(row) ?? ''}`));
  return [Object.keys(CSV_COLUMNS), ...lines].map(csvRow).join('');
}
