import type { Rule } from '../rule';

export const draftFormat: Rule = {
  id: 'draft-format',
  severity: 'warning',
  docs: {
    summary: 'The message follows a draft of the standard, not the published book.',
    detail:
      'The 2011 CDM and the 2021 OCM claim the same version as the published ones, so they are told by their keywords: ' +
      'the draft must explain at least two more of them, by name or place. The message is then checked and ' +
      'converted by the draft’s own table. "Update to the published format" renames and moves what has a ' +
      'counterpart, and keeps the rest as comments.',
    example: {
      file: 'conjunction.cdm',
      badFile: 'conjunction-2011-draft.cdm',
      good: 'OBJECT_DESIGNATOR = 90001\nCATALOG_NAME = SATCAT\nOBJECT_NAME = DEMOSAT 1\nINTERNATIONAL_DESIGNATOR = 2024-901A',
      bad: 'OBJECT_NUMBER = 90001\nSAT_CATALOG = SATCAT\nOBJECT_NAME = DEMOSAT 1\nOBJECT_ID = 2024-901A',
    },
  },
  blocks: {
    message(_block, context): void {
      const { draft, type } = context.table;
      if (!draft) return;
      const text = `This ${type} follows the ${draft}, which a receiver that expects the published format will refuse.`;
      context.report(context.message.version.nameSpan, text);
    },
  },
};
