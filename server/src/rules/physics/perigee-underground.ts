import { settingOf } from '../../model/views/setting';
import { meanSemiMajorAxis, sizeOf } from '../../model/views/trajectory';
import { numberOf } from '../../reading/values';
import { figure } from '../../values/figures';
import type { Rule } from '../rule';

export const perigeeUnderground: Rule = {
  id: 'perigee-underground',
  severity: 'warning',
  types: ['OMM'],
  docs: {
    summary: "An OMM's mean elements put the lowest point of the orbit inside the central body.",
    detail:
      'The usual causes are a height given as the semi-major axis, a misplaced decimal point in the eccentricity, and a mean motion in other units than revolutions a day. The limit is the polar radius, so the last elements of a decaying object pass.',
    example: { file: 'elements.omm', good: 'ECCENTRICITY = 0.0012000', bad: 'ECCENTRICITY = 0.1200000' },
  },
  blocks: {
    meanElements(block, context) {
      const { body, barycentre } = settingOf(block);
      if (!body || barycentre) return;
      const axis = meanSemiMajorAxis(block, body.gm);
      const eccentricity = numberOf(block.field('ECCENTRICITY'));
      if (axis === undefined || eccentricity === undefined || eccentricity < 0 || eccentricity >= 1) return;
      const lowest = axis * (1 - eccentricity);
      if (lowest >= body.polarRadius) return;
      const blamed = (axis < body.polarRadius ? sizeOf(block) : block.field('ECCENTRICITY'))!;
      context.report(
        blamed.valueSpan,
        `With ${blamed.name} = ${blamed.text} the orbit passes ${figure(lowest, 5)} km from the centre of ${body.name}, whose surface is at least ${figure(body.polarRadius, 5)} km from it.`,
      );
    },
  },
};
