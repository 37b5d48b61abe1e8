/** Records that another version lacks, or holds with fewer columns; and the Julian dates of ODM 1.0. */
import { recordsOf } from '../../model/build';
import { changeEachBlock, withBatches } from '../../model/edit-each';
import type { Content, Message } from '../../model/message';
import type { ScopedBlock } from '../../model/scoped-block';
import type { RecordBatch } from '../../reading/batch';
import { BatchBuilder } from '../../reading/batch-builder';
import type { Span } from '../../reading/events';
import type { RecordLayout } from '../../standards/table';
import { addDecimals, scaleDecimal } from '../../values/decimal';
import { SECONDS_PER_DAY } from '../../values/instant';
import { endsInLeapSecond } from '../../values/leap-seconds';
import { formatTime, parseOffset, parseTime } from '../../values/time';
import type { VersionChange } from './change';

const JULIAN_DATE = /^2\d{6}(?:\.\d+)?$/;
const DAY = { times: BigInt(SECONDS_PER_DAY), over: 1n, power: 0 };

/** The same instant, exactly. On a day with a leap second, a fraction of a day has no one meaning. */
function calendarText(text: string, at: Span, block: ScopedBlock, change: VersionChange): string {
  if (!JULIAN_DATE.test(text)) return text;
  const time = parseOffset(scaleDecimal(addDecimals(text, '-2400000.5') ?? '', DAY) ?? '');
  if (!time || (endsInLeapSecond(time.day) && (block.value('TIME_SYSTEM') ?? 'UTC') === 'UTC')) return text;
  const date = formatTime(time);
  change.remarks.notices.addOnce(
    'Julian',
    at,
    `${change.title} has no Julian dates, so ${text} becomes ${date}.`,
  );
  return date;
}

function fitted(
  batch: RecordBatch,
  layouts: readonly RecordLayout[],
  block: ScopedBlock,
  change: VersionChange,
): RecordBatch {
  const builder = new BatchBuilder();
  for (let record = 0; record < batch.count; record++) {
    const { key, columns } = batch.layout(record);
    const place = batch.place(record);
    const layout = layouts.find((each) => each.key === key);
    if (!layout) {
      change.noPlaceFor(`${key} records`, place);
      continue;
    }
    const width = Math.min(batch.width(record), layout.rest ? Infinity : layout.columns.length);
    if (width < batch.width(record))
      change.noPlaceFor(`${columns[width].name} to ${columns[batch.width(record) - 1].name}`, place);
    const time = batch.time(record);
    const date = time ? undefined : calendarText(batch.text(record, 0), place, block, change);
    builder.begin(layout, place, date === undefined ? time : parseTime(date));
    if (date !== undefined) builder.addText(date, NaN);
    builder.copyCells(batch, record, date === undefined ? 0 : 1, width);
  }
  return builder.take(batch);
}

/** The message already has the blocks of the new version. */
export function withFittedRecords(message: Message, change: VersionChange): Message {
  return changeEachBlock(message, (block, node) => {
    const contents = node.contents.map((content): Content => {
      if (content.kind === 'field' && content.keyword?.type === 'time')
        return { ...content, text: calendarText(content.text, content, block, change) };
      if (content.kind !== 'records') return content;
      const layouts = block.group.children.flatMap((row) =>
        row.kind === 'records' ? row.layouts(block) : [],
      );
      return recordsOf(withBatches(content.batches, (batch) => fitted(batch, layouts, block, change)));
    });
    return { ...node, contents };
  });
}
