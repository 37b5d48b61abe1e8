/** A CDM's encounter plane, and its two objects side by side. */
import type { Block, Field } from '../../reading/events';
import { numberOf } from '../../reading/values';
import { figure } from '../../values/figures';
import type { Conjunction, Section } from '../summary';
import type { Cell, Plane, Table } from './model';
import { fieldCell, type Locate } from './tables';

const COMPARED = [
  ['International designator', 'INTERNATIONAL_DESIGNATOR'],
  ['Manoeuvrable', 'MANEUVERABLE'],
  ['Ephemeris', 'EPHEMERIS_NAME'],
  ['Covariance method', 'COVARIANCE_METHOD'],
  ['Last observation by', 'TIME_LASTOB_END'],
  ['Observations used', 'OBS_USED'],
  ['Weighted RMS', 'WEIGHTED_RMS'],
  ['Area', 'AREA_PC'],
  ['Mass', 'MASS'],
];

const VARIANCES = [
  ['Radial sigma', 'CR_R'],
  ['Transverse sigma', 'CT_T'],
  ['Normal sigma', 'CN_N'],
];

/** In the axes of the combined covariance, which is drawn about the second object. */
export function encounterFigure(conjunction: Conjunction, root: Block, locate: Locate): Plane | undefined {
  const { plane, hardBodyRadius: radius } = conjunction;
  if (!plane) return undefined;
  const { major, minor, angle } = plane.ellipse;
  const [x, y] = [-plane.miss * Math.cos(angle), plane.miss * Math.sin(angle)];
  const lineOf = (field: Field | undefined): number => locate(field?.start) ?? locate(root.start) ?? 0;
  const [first, second] = root.blocks('segment').map((segment, at) => ({
    label: segment.find('OBJECT_NAME')?.text || `Object ${at + 1}`,
    line: lineOf(segment.find('X')),
  }));
  return {
    kind: 'plane',
    title: 'Encounter plane',
    caption: `combined covariance; miss at ${figure(Math.hypot(x / major, y / minor), 3)}σ`,
    unit: 'm',
    axes: ['Along the major axis', 'Along the minor axis'],
    origin: { ...second, x: 0, y: 0 },
    ellipses: [1, 2, 3].map((count) => ({ label: `${count}σ`, x: count * major, y: count * minor })),
    target: { ...first, x, y },
    disc: radius ? { label: `combined radius ${figure(radius)} m`, radius } : undefined,
    arrow: { label: `Miss in the plane ${figure(plane.miss)} m`, line: lineOf(root.find('MISS_DISTANCE')) },
  };
}

/** `sections` are those of the objects, and `starts` their offsets. */
export function objectsTable(root: Block, sections: Section[], starts: number[], locate: Locate): Table {
  const segments = root.blocks('segment').slice(0, 2);
  const objects = sections.slice(0, 2);
  const absent: Cell = { text: '' };
  const sigma = (field: Field | undefined): Cell => {
    const variance = numberOf(field) ?? NaN;
    return variance >= 0 ? { text: `${figure(Math.sqrt(variance))} m`, line: locate(field?.start) } : absent;
  };
  const labels = new Set(objects.flatMap(({ rows }) => rows.map(([label]) => label)));
  const rows = [
    ...[...labels].map((label) => ({
      label,
      cells: objects.map(({ rows }) => ({ text: rows.find(([each]) => each === label)?.[1] ?? '' })),
    })),
    ...VARIANCES.map(([label, name]) => ({ label, cells: segments.map((each) => sigma(each.find(name))) })),
    ...COMPARED.map(([label, name]) => ({
      label,
      cells: segments.map((each) => fieldCell(each.find(name), locate)),
    })),
  ];
  return {
    title: { text: 'The objects' },
    headings: objects.map(({ title }, at) => ({ text: title, line: locate(starts[at]) })),
    rows: rows.filter(({ cells }) => cells.some(({ text }) => text)),
  };
}
