/** The CDM has no keyword for the hard-body radius, so producers put it in comments. */
import type { Block } from '../../reading/events';

export interface HardBody {
  /** Of both objects together, in metres. */
  radius: number;
  /** To follow "from". */
  source: string;
  /** One of the objects has no radius. */
  partial?: boolean;
}

/** Where an object has both, Space-Track's own probability follows the first. */
const OBJECT_LABELS = ['Exclusion Volume Radius', 'Operator Hard Body Radius'];

function commentsIn(block: Block): string[] {
  return [...block.comments.map(({ text }) => text), ...block.children.flatMap(commentsIn)];
}

function radiusIn(comments: string[], label: string): number | undefined {
  const number = String.raw`(\d+(?:\.\d*)?(?:e[+-]?\d+)?|\.\d+)`;
  const pattern = new RegExp(
    String.raw`^(?:= ?)?${label.replaceAll(' ', '[ _]')} ?= ?${number} ?(?:\[m\]|m)?$`,
    'i',
  );
  return comments
    .map((comment) => Number(pattern.exec(comment.trim().replace(/\s+/g, ' '))?.[1]))
    .find((radius) => radius > 0 && radius < Infinity);
}

export function commentedHardBody(root: Block): HardBody | undefined {
  const combined = radiusIn(commentsIn(root), 'HBR');
  if (combined) return { radius: combined, source: 'the HBR comment' };
  const found = root.blocks('segment').flatMap((segment) => {
    const comments = commentsIn(segment);
    const radii = OBJECT_LABELS.map((label) => ({ label, radius: radiusIn(comments, label) ?? 0 }));
    return radii.find(({ radius }) => radius > 0) ?? [];
  });
  if (found.length === 0) return undefined;
  const labels = [...new Set(found.map(({ label }) => label))].join(' and ');
  const radii = found.map(({ radius }) => radius);
  return {
    radius: radii.reduce((sum, radius) => sum + radius),
    source: found.length > 1 ? `the ${labels} comments, ${radii.join(' + ')}` : `the ${labels} comment`,
    partial: found.length === 1,
  };
}
