/** A message in another time system: every keyword and record whose time is in the message's own. */
import { EarthOrientation } from '../../astro/earth/orientation';
import { AstroError } from '../../astro/errors';
import { convertTime, timeScaleNamed, type TimeScale } from '../../astro/time/scales';
import type { Remarks } from '../../formats/notes';
import { fieldOf, recordsOf } from '../../model/build';
import { ComputedBatchBuilder, decimalsOfTime } from '../../model/computed-cells';
import { withValues } from '../../model/edit';
import { sequence, type BlockNode, type Content } from '../../model/message';
import { ScopedBlock } from '../../model/scoped-block';
import { History } from '../../model/views/history';
import { timeStatements } from '../../model/views/methods';
import type { RecordBatch } from '../../reading/batch';
import type { Field } from '../../reading/events';
import { timeOf } from '../../reading/values';
import type { Table } from '../../standards/table';
import type { Instant } from '../../values/instant';
import type { Task } from '../../values/task';
import { offsetOf, roundTime, writeTime } from '../../values/time-arithmetic';
import type { Operation } from '../operation';
import { announce, changeEach, eachMessage, mapBatches, noted, withHead } from './changes';
import { extentOf } from './extent';
import { styleOf } from './time-style';

export interface TimeOptions {
  timeSystem: string;
  earth?: EarthOrientation;
}

/** A nanosecond, in which an orbit moves by micrometres. */
const UNEVEN_DECIMALS = 9;
const TYPES = ['OPM', 'OEM', 'OCM', 'AEM'];

/** Their seconds are not those of TAI. */
function isUneven(scale: TimeScale): boolean {
  return scale === 'TDB' || scale === 'UT1';
}

class TimeChange {
  private readonly isUneven: boolean;
  private readonly epoch: Instant | undefined;

  constructor(
    private readonly history: History,
    private readonly from: TimeScale,
    private readonly to: TimeScale,
    private readonly earth: EarthOrientation,
  ) {
    this.isUneven = isUneven(from) || isUneven(to);
    this.epoch = history.epoch && this.convert(history.epoch);
  }

  /** What stands in a sequence is changed as it is iterated. */
  block(node: BlockNode): BlockNode {
    return { ...node, contents: node.contents.map((content) => this.content(content)) };
  }

  private content(content: Content): Content {
    if (content.kind === 'field') return this.field(content);
    if (content.kind === 'block') return this.block(content);
    if (content.kind === 'records') return recordsOf(mapBatches(content.batches, () => this.batchChange()));
    if (content.kind === 'comment') return content;
    const change = (node: BlockNode): BlockNode => this.block(node);
    const blocks = sequence(function* () {
      for (const node of content.blocks) yield change(node);
    });
    return { ...content, blocks };
  }

  /** A moment is rounded alike however it is written, so that a record stays within its span. */
  private convert(time: Instant): Instant {
    const converted = convertTime(this.history.dateOf(time), this.from, this.to, this.earth);
    const decimals = Math.max(UNEVEN_DECIMALS, decimalsOfTime(time));
    const date = this.isUneven ? roundTime(converted, decimals, this.to) : converted;
    return time.relative ? offsetOf(date, this.epoch!, this.to) : date;
  }

  private get leastDecimals(): number {
    return this.isUneven ? UNEVEN_DECIMALS : this.from === 'TT' || this.to === 'TT' ? 3 : 0;
  }

  private field(field: Readonly<Field>): Readonly<Field> {
    const { keyword, name, text } = field;
    if (!keyword?.type.startsWith('time') || keyword.utc || text === '') return field;
    const time = timeOf(field, this.history.block);
    if (!time) throw new AstroError(`${name} = ${text} is not a time that can be converted.`);
    if (time.relative && !this.isUneven) return field;
    const { decimals, form } = styleOf(text);
    const converted = writeTime(this.convert(time), Math.max(decimals, this.leastDecimals), this.to, form);
    return fieldOf(keyword, name, { ...field, text: converted });
  }

  private batchChange(): (batch: RecordBatch) => RecordBatch {
    return (batch) => {
      if (batch.count === 0) return batch;
      const { decimals, form } = styleOf(batch.text(0, 0));
      const [builder, least] = [
        new ComputedBatchBuilder(this.to, form),
        Math.max(decimals, this.leastDecimals),
      ];
      for (let record = 0; record < batch.count; record++) {
        const time = batch.time(record) ?? this.history.dateAt(batch, record);
        if (time.relative && !this.isUneven) builder.beginAs(batch, record);
        else {
          const converted = this.convert(time);
          builder.beginAt(
            batch.layout(record),
            batch.place(record),
            converted,
            Math.max(least, decimalsOfTime(converted)),
          );
        }
        builder.copyCells(batch, record, 1);
      }
      return builder.take(batch);
    };
  }
}

function* segmentInScale(
  block: ScopedBlock,
  timeSystem: string,
  table: Table,
  earth: EarthOrientation,
  remarks: Remarks,
): Task<BlockNode[]> {
  const history = new History(block);
  if (history.timeSystem === timeSystem) return [block.node];
  const [from, to] = [timeScaleNamed(history.timeSystem), timeScaleNamed(timeSystem)];
  const node = new TimeChange(history, from, to, earth).block(block.node);
  const span = yield* extentOf(block);
  const sentences = [
    `Times converted from ${from} to ${to} by ccsds-nav.`,
    ...noted(span ? timeStatements(span, from, to, earth) : [], block.find('TIME_SYSTEM') ?? block, remarks),
  ];
  const changed = new ScopedBlock(node, block.parent as ScopedBlock);
  return [
    withHead(changed, (head) => announce(withValues(head, { TIME_SYSTEM: to }), table, sentences)).node,
  ];
}

function whyNot({ type }: Table): string | undefined {
  if (TYPES.includes(type)) return undefined;
  return `Only an OPM, OEM, OCM or AEM can be put in another time system, not this ${type}.`;
}

export function inTimeScale({ timeSystem, earth = new EarthOrientation() }: TimeOptions): Operation {
  const wanted = timeSystem.trim().toUpperCase();
  return eachMessage(`In ${wanted}`, whyNot, (message, remarks) =>
    changeEach(message, 'segment', remarks, (block, said) =>
      segmentInScale(block, wanted, message.table, earth, said),
    ),
  );
}
