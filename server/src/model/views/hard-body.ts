/** CDM 2.0 has a keyword for each object's hard-body radius. 1.0 has none, so producers put it in comments. */
import type { Block } from '../../reading/events';
import { numberOf } from '../../reading/values';

export interface HardBody {
  /** Of both objects together, in metres. */
  radius: number;
  /** To follow "from". */
  source: string;
  /** One of the objects has no radius. */
  partial?: boolean;
}

interface ObjectRadius {
  label: string;
  kind: 'keyword' | 'comment';
  radius: number;
}

/** Where an object has both, Space-Track's own probability follows the first. */
const OBJECT_LABELS = ['Exclusion Volume Radius', 'Operator Hard Body Radius'];

const RADIUS_COMMENT =
  /^(?:= ?)?(HBR|Exclusion[ _]Volume[ _]Radius|Operator[ _]Hard[ _]Body[ _]Radius) ?= ?(\d+(?:\.\d*)?(?:e[+-]?\d+)?|\.\d+) ?(?:[[(]([a-z]+)[\])]|([a-z]+))?$/i;

const METRES_IN: readonly [unit: RegExp, metres: number][] = [
  [/^(?:m|met(?:er|re)s?)$/i, 1],
  [/^(?:km|kilomet(?:er|re)s?)$/i, 1000],
  [/^(?:cm|centimet(?:er|re)s?)$/i, 0.01],
];

function commentsIn(block: Block): string[] {
  return [...block.comments.map(({ text }) => text), ...block.children.flatMap(commentsIn)];
}

/** Without the noise of a product or a sum of floats: 0.0148 km is 14.8 m. */
function tidied(metres: number): number {
  return Number(metres.toPrecision(15));
}

/** In metres, by label in capitals. The first of a label counts. */
function commentedRadii(block: Block): Map<string, number> {
  const radii = new Map<string, number>();
  for (const comment of commentsIn(block)) {
    const match = /HBR|Radius/i.test(comment) && RADIUS_COMMENT.exec(comment.trim().replace(/\s+/g, ' '));
    if (!match) continue;
    const [label, unit] = [match[1].toUpperCase().replaceAll('_', ' '), match[3] ?? match[4] ?? 'm'];
    const radius = Number(match[2]) * (METRES_IN.find(([spelling]) => spelling.test(unit))?.[1] ?? NaN);
    if (radius > 0 && radius < Infinity && !radii.has(label)) radii.set(label, tidied(radius));
  }
  return radii;
}

function objectRadius(segment: Block): ObjectRadius | undefined {
  const radius = numberOf(segment.find('HBR')) ?? 0;
  if (radius > 0) return { label: 'HBR', kind: 'keyword', radius };
  const radii = commentedRadii(segment);
  const label = OBJECT_LABELS.find((each) => radii.has(each.toUpperCase()));
  return label ? { label, kind: 'comment', radius: radii.get(label.toUpperCase())! } : undefined;
}

function sourceOf([first, second]: readonly ObjectRadius[]): string {
  if (!second) return `the ${first.label} ${first.kind}`;
  const labels = first.label === second.label ? first.label : `${first.label} and ${second.label}`;
  const names =
    first.kind === second.kind
      ? `${labels} ${first.kind}s`
      : `${first.label} ${first.kind} and the ${second.label} ${second.kind}`;
  return `the ${names}, ${first.radius} + ${second.radius}`;
}

export function hardBodyOf(root: Block): HardBody | undefined {
  const found = root
    .blocks('segment')
    .slice(0, 2)
    .flatMap((segment) => objectRadius(segment) ?? []);
  const hasBothKeywords = found.filter(({ kind }) => kind === 'keyword').length === 2;
  const combined = hasBothKeywords ? undefined : commentedRadii(root).get('HBR');
  if (combined) return { radius: combined, source: 'the HBR comment' };
  if (found.length === 0) return undefined;
  return {
    radius: tidied(found.reduce((sum, { radius }) => sum + radius, 0)),
    source: sourceOf(found),
    partial: found.length === 1,
  };
}
