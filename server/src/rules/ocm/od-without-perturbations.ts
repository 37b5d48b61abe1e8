import type { Rule } from '../rule';
import { ocmWith } from './doc-example';

export const odWithoutPerturbations: Rule = {
  id: 'od-without-perturbations',
  severity: 'error',
  types: ['OCM'],
  docs: {
    summary: 'An OCM has an orbit determination block but no perturbations block.',
    detail: 'A fitted orbit means little without the force models that it was fitted with.',
    reference: 'CCSDS 502.0-B-3, 6.2.10.5',
    example: {
      good: ocmWith(
        'PERT_START',
        'GRAVITY_MODEL = EGM-96: 70D 70O',
        'PERT_STOP',
        'OD_START',
        'OD_ID = OD-073',
        'OD_METHOD = BWLS',
        'OD_EPOCH = 0.0',
        'OD_STOP',
      ),
      bad: ocmWith('OD_START', 'OD_ID = OD-073', 'OD_METHOD = BWLS', 'OD_EPOCH = 0.0', 'OD_STOP'),
    },
  },
  closedBlocks: {
    data(block, context) {
      const od = block.blocks('od').at(0);
      if (!od || block.hasHad('pert')) return;
      const name = context.encoding === 'xml' ? '<pert>' : 'PERT_START to PERT_STOP';
      context.report(
        od.open?.nameSpan ?? od.fields.at(0)?.nameSpan ?? od,
        `An orbit determination needs a perturbations block (${name}) before it, to say which forces it modelled.`,
      );
    },
  },
};
