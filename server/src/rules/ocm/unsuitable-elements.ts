import { bodyAt } from '../../astro/bodies';
import { frameSpin } from '../../astro/frames';
import { trajectorySet } from '../../model/views/element-set';
import type { Block } from '../../reading/events';
import { valueKey } from '../../standards/registries';
import type { ElementSet } from '../../standards/registries/element-sets';
import type { Rule } from '../rule';
import { ocmWith } from './doc-example';

const LIBRATION_POINT = /_L[1-5]$/;

function objection(type: string, set: ElementSet, block: Block): string | undefined {
  const center = block.value('CENTER_NAME') ?? '';
  if (set.orbital && LIBRATION_POINT.test(valueKey(center))) {
    return `${type} elements need a centre that attracts, so about ${center} use Cartesian or spherical ones.`;
  }
  const frame = block.value('TRAJ_REF_FRAME') ?? '';
  const spin = frameSpin(valueKey(frame), bodyAt(center));
  if (spin === undefined) return undefined;
  if (set.frame === 'inertial' && spin !== 0)
    return `${type} elements need an inertial frame, but ${frame} turns with the body.`;
  if (set.frame === 'bodyFixed' && spin === 0)
    return `${type} elements need a body-fixed frame, but ${frame} is inertial.`;
  return undefined;
}

export const unsuitableElements: Rule = {
  id: 'unsuitable-elements',
  severity: 'warning',
  types: ['OCM'],
  docs: {
    summary: "A trajectory's element set does not suit its frame or its centre.",
    detail:
      'Keplerian, equinoctial, Delaunay, Poincaré and `ADBARV` elements need an inertial frame, and `GEODETIC` ' +
      'ones a body-fixed frame. About a libration point only Cartesian and spherical elements have a meaning. ' +
      'A frame or centre that is not known is not judged.',
    reference: 'CCSDS 502.0-B-3, 6.2.5.15 and annex B7',
    example: {
      good: ocmWith(
        'TRAJ_START',
        'TRAJ_REF_FRAME = EME2000',
        'TRAJ_TYPE = KEPLERIAN',
        '0.0 7078.1 0.0012 98.19 142.5 90.0 300.0',
        'TRAJ_STOP',
      ),
      bad: ocmWith(
        'TRAJ_START',
        'TRAJ_REF_FRAME = ITRF2020',
        'TRAJ_TYPE = KEPLERIAN',
        '0.0 7078.1 0.0012 98.19 142.5 90.0 300.0',
        'TRAJ_STOP',
      ),
    },
  },
  blocks: {
    traj(block, context) {
      const field = block.field('TRAJ_TYPE');
      const type = field?.text.toUpperCase() ?? '';
      const set = trajectorySet(type);
      const text = set && objection(type, set, block);
      if (field && text) context.report(field.valueSpan, text);
    },
  },
};
