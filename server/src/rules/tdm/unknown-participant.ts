import { metadataOf, participantOf, PATH_KEYWORDS, stopsOf } from '../../model/views/tracking';
import type { Block, Field } from '../../reading/events';
import { numberOf } from '../../reading/values';
import { PARTICIPANT_NUMBERS } from '../../standards/tdm/participants';
import type { Rule, RuleContext } from '../rule';
import { onFirstRecords } from './first-records';

export const unknownParticipant: Rule = {
  id: 'unknown-participant',
  severity: 'error',
  types: ['TDM'],
  docs: {
    summary: 'A path or an indexed keyword refers to a participant that the segment does not name.',
    detail:
      'The numbers in `PATH`, and the one that ends a keyword such as `RECEIVE_DELAY_2` or `TRANSMIT_FREQ_1`, are those of the `PARTICIPANT_n` keywords. Each absent participant is reported once a segment, where it is first used. A delay of zero is let pass, since it only repeats the default.',
    reference: 'CCSDS 503.0-B-2, table 3-3 and 3.5.2.8 to 3.5.2.12',
    example: { file: 'tracking.tdm', good: 'PATH = 1,2,1', bad: 'PATH = 1,2,3' },
  },
  // A repeated participant is most likely the absent one, and is reported already.
  misfits: {
    repeated({ item }, _block, context) {
      if (item.name.startsWith('PARTICIPANT_')) context.remember('misnumbered', 'yes');
    },
  },
  closedBlocks: {
    segment(_segment, context) {
      if (context.recall('misnumbered')) context.remember('misnumbered', '');
    },
  },
  blocks: {
    metadata(metadata, context) {
      for (const n of absentParticipants(metadata, context)) {
        const field = firstUse(metadata, n);
        if (!field) continue;
        const at = PATH_KEYWORDS.includes(field.name) ? field.valueSpan : field.nameSpan;
        context.report(at, `${field.name} ${complaint(n)}.`);
      }
    },
  },
  records: onFirstRecords((data, context) => {
    const metadata = metadataOf(data);
    if (!metadata) return undefined;
    const unreported = absentParticipants(metadata, context).filter((n) => !firstUse(metadata, n));
    return (keyword) => {
      const n = participantOf(keyword);
      return n !== undefined && unreported.includes(n) ? complaint(n) : undefined;
    };
  }),
};

function complaint(n: number): string {
  return `refers to participant ${n}, so the metadata must give PARTICIPANT_${n}`;
}

function absentParticipants(metadata: Block, context: RuleContext): number[] {
  const absent = PARTICIPANT_NUMBERS.filter((n) => !metadata.has(`PARTICIPANT_${n}`));
  if (context.recall('misnumbered') || absent.length === PARTICIPANT_NUMBERS.length) return [];
  // XML demands the first, and KVN any one, so their absence is a missing keyword.
  return context.encoding === 'xml' ? absent.filter((n) => n > 1) : absent;
}

function firstUse(metadata: Block, n: number): Field | undefined {
  return metadata.fields.find((field) =>
    PATH_KEYWORDS.includes(field.name)
      ? stopsOf(field).includes(n)
      : participantOf(field.name) === n && field.text !== '' && numberOf(field) !== 0,
  );
}
