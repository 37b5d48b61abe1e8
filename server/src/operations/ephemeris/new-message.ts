/** What an OEM or OPM that is made from another message takes over from it. */
import { blockOf, blocksOf, fieldsOf, messageOf, partOf, type Values } from '../../model/build';
import type { BlockNode, Content, Message } from '../../model/message';
import { rootOf } from '../../model/scoped-block';
import type { TrajectorySegment } from '../../model/views/ephemeris';
import { timeText } from '../../model/views/given-time';
import type { Comment } from '../../reading/events';
import { planFor, type Plan } from '../../reading/plan';
import { nearestTable } from '../../standards/catalog';
import { givenIn, withMandatory } from '../as-ocm/oem-parts';
import { announce } from './changes';

export class NewMessage {
  readonly plan: Plan;

  /** Of version 3.0, which is the first that lets it be in TEME. */
  constructor(
    type: 'OEM' | 'OPM',
    private readonly source: Message,
  ) {
    this.plan = planFor(nearestTable(type, '3.0'), 'kvn');
  }

  block(groupId: string, values: Values, ...contents: Content[]): BlockNode {
    const [part, place] = [partOf(this.plan, groupId), this.source.version];
    return blockOf(part, place, [...fieldsOf(part, withMandatory(part, values), place), ...contents]);
  }

  /** With the source's header, and the object, frame and comments of its segment. */
  message(
    segment: TrajectorySegment,
    values: Values,
    sentences: readonly string[],
    data: Content[],
  ): Message {
    const { block, frameEpoch, timeSystem } = segment;
    const text = (...names: string[]): string | undefined =>
      names.map((name) => block.find(name)?.text).find(Boolean);
    const metadata = this.block('metadata', {
      OBJECT_NAME: text('OBJECT_NAME') ?? 'UNKNOWN',
      OBJECT_ID: text('OBJECT_ID', 'INTERNATIONAL_DESIGNATOR', 'OBJECT_DESIGNATOR') ?? 'UNKNOWN',
      CENTER_NAME: segment.centre,
      REF_FRAME: segment.frame,
      REF_FRAME_EPOCH: frameEpoch && timeText(frameEpoch, timeSystem),
      TIME_SYSTEM: timeSystem,
      ...values,
    });
    const [header] = rootOf(this.source).each('header');
    const [ownMetadata] = block.group.id === 'segment' ? block.each('metadata') : [block];
    const commented = (node: BlockNode, comments: readonly Comment[] = []): BlockNode => ({
      ...node,
      contents: [...comments, ...node.contents],
    });
    const { table } = this.plan;
    const head = announce(commented(metadata, ownMetadata?.comments), table, sentences);
    const only = this.block('segment', {}, head, this.block('data', {}, ...data));
    const body = this.block('body', {}, only.part.group.streamed ? blocksOf(only.part, [only]) : only);
    const message = messageOf(this.plan, this.source.version, [
      commented(this.block('header', givenIn(header)), header?.comments),
      body,
    ]);
    return { ...message, keywordWidth: table.type === 'OEM' ? 'INTERPOLATION_DEGREE'.length : undefined };
  }
}
