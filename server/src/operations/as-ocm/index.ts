/** An OEM as an OCM, which has one header and one metadata block, and all trajectories before all covariances. */
import type { Remarks } from '../../formats/notes';
import { blockOf, blocksOf, commentOf, fieldsOf, messageOf, partOf, type Values } from '../../model/build';
import { sequence, type BlockNode, type Content, type Message, type MessageFile } from '../../model/message';
import { rootOf, type ScopedBlock } from '../../model/scoped-block';
import type { Comment } from '../../reading/events';
import { planFor } from '../../reading/plan';
import { nearestTable } from '../../standards/catalog';
import type { Table } from '../../standards/table';
import type { Task } from '../../values/task';
import type { Operation } from '../operation';
import { covariancesOf } from './covariances';
import { commentsAmong, contentsOf, givenIn, metadataOf, withMandatory } from './oem-parts';
import { DESIGNATOR, OemSurvey } from './survey';
import { trajectoriesOf } from './trajectories';

const KEYWORD_WIDTH = 'INTERNATIONAL_DESIGNATOR'.length;

function metadataFrom({ first, start, stop }: OemSurvey): Values {
  const { OBJECT_NAME, OBJECT_ID, TIME_SYSTEM, START_TIME } = givenIn(first && metadataOf(first));
  return {
    OBJECT_NAME,
    [DESIGNATOR.test(OBJECT_ID?.text ?? '') ? 'INTERNATIONAL_DESIGNATOR' : 'OBJECT_DESIGNATOR']: OBJECT_ID,
    TIME_SYSTEM,
    EPOCH_TZERO: START_TIME,
    START_TIME: start?.field.text ? start.field : undefined,
    STOP_TIME: stop?.field.text ? stop.field : undefined,
  };
}

function* ocmFrom(oem: Message, inherited: Comment[], remarks: Remarks): Task<Message> {
  const root = rootOf(oem);
  const survey = new OemSurvey(remarks);
  survey.keywords(oem.root);
  for (const segment of root.each('segment')) yield* survey.segment(segment);
  const firstOfSeveral = survey.segments > 1 ? survey.first : undefined;

  const plan = planFor(nearestTable('OCM', '3.0'), 'kvn');
  const block = (id: string, ...contents: Content[]): BlockNode => blockOf(partOf(plan, id), root, contents);
  const keywords = (id: string, values: Values): Content[] =>
    fieldsOf(partOf(plan, id), withMandatory(partOf(plan, id), values), oem.version);
  const forEachSegment = (id: string, blocks: (segment: ScopedBlock) => Iterable<BlockNode>): Content =>
    blocksOf(
      partOf(plan, id),
      sequence(function* () {
        for (const segment of root.each('segment')) yield* blocks(segment);
      }),
    );
  const header = block(
    'header',
    ...inherited,
    ...commentsAmong(contentsOf(oem.root)),
    ...keywords('header', givenIn(root.children.find(({ group }) => group.id === 'header'))),
  );
  const data = block(
    'data',
    forEachSegment('traj', (segment) => trajectoriesOf(segment, firstOfSeveral, partOf(plan, 'traj'))),
    forEachSegment('cov', (segment) => covariancesOf(segment, partOf(plan, 'cov'))),
  );
  const metadata = block('metadata', ...keywords('metadata', metadataFrom(survey)));
  const ocm = messageOf(plan, oem.version, [header, block('body', block('segment', metadata, data))]);
  return { ...ocm, keywordWidth: KEYWORD_WIDTH };
}

function whyNot({ type }: Table): string | undefined {
  return type === 'OEM' ? undefined : `Only an OEM can become an OCM, not this ${type}.`;
}

export const asOcm: Operation = {
  resultName: 'As an OCM',
  whyNot,
  *apply(file: MessageFile, remarks: Remarks): Task<MessageFile> {
    const { notices, losses } = remarks;
    const inherited = file.combined.flatMap((item) => {
      if (item.kind !== 'comment' && item.kind !== 'field') return [];
      notices.add('ndm', item, "This becomes a comment in the OCM's header.");
      return commentOf(item.kind === 'field' ? `${item.name} = ${item.text}` : item.text, item);
    });
    const messages: Message[] = [];
    for (const message of file.messages) {
      const { table, version } = message;
      const unsuited = whyNot(table);
      if (unsuited) losses.add('type', version, unsuited);
      else if (messages.length === 0) messages.push(yield* ocmFrom(message, inherited, remarks));
      else
        losses.addOnce(
          'second',
          version,
          'An OCM is made from one OEM, and this is a second; split the file.',
        );
    }
    return { ...file, combined: [], messages };
  },
};
