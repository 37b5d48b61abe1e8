/** Times and numbers as a profile wants them written. */
import { fieldOf, recordsOf } from '../../model/build';
import { changeEachBlock, withBatches } from '../../model/edit-each';
import type { Content, Message } from '../../model/message';
import type { RecordBatch } from '../../reading/batch';
import { BatchBuilder } from '../../reading/batch-builder';
import type { Field } from '../../reading/events';
import { asCalendarDate } from '../../rules/profile/profile-calendar-date';
import { counted } from '../../rules/wording';
import { plainDecimal, roundDecimal } from '../../values/decimal';
import { isElapsedSystem, parseTime } from '../../values/time';
import { writeTime } from '../../values/time-arithmetic';
import { styleOf } from '../ephemeris/time-style';
import type { DeliveryContext } from './context';

/** Six such numbers, a covariance's longest row, still fit a line of 254 characters. */
const MAX_DECIMALS = 36;
const LETTER_E = 0x45;
const DATE = /^(\d{4}-[\d-]+T[\d:]+)(?:\.(\d*))?(Z?)$/;

class Speller {
  constructor(
    private readonly context: DeliveryContext,
    private readonly timeSystem: string | undefined,
  ) {}

  field(field: Field): Field {
    const { keyword, name, text } = field;
    const isTime = keyword?.type === 'time' || keyword?.type === 'timeOrOffset';
    const spelled = isTime ? this.time(text) : keyword?.type === 'number' ? this.number(text) : text;
    return spelled === text
      ? field
      : { ...fieldOf(keyword, name, { ...field, text: spelled }), bare: field.bare };
  }

  batch(batch: RecordBatch): RecordBatch {
    const builder = new BatchBuilder();
    const { decimalNotation } = this.context.profile;
    for (let record = 0; record < batch.count; record++) {
      const old = batch.text(record, 0);
      const time = this.time(old);
      const instant = time === old ? batch.time(record) : parseTime(time, isElapsedSystem(this.timeSystem));
      builder.begin(batch.layout(record), batch.place(record), instant);
      builder.addText(time, batch.number(record, 0));
      for (let column = 1; column < batch.width(record); column++) {
        const value = batch.number(record, column);
        if (decimalNotation && !Number.isNaN(value) && hasExponent(batch, record, column))
          builder.addText(this.number(batch.text(record, column)), value, batch.otherUnit(record, column));
        else builder.copyCells(batch, record, column, column + 1);
      }
    }
    return builder.take(batch);
  }

  private time(given: string): string {
    const { profile, say } = this.context;
    const isElapsed = isElapsedSystem(this.timeSystem);
    const isPlain = given['yyyy-mm'.length] === '-' && !given.endsWith('Z');
    const text = profile.calendarDates && !isElapsed && !isPlain ? asCalendarDate(given) : given;
    if (text !== given) say('Wrote the times as plain calendar dates.');
    const [, seconds, digits = '', zone] = DATE.exec(text) ?? [];
    const { min = 0, max = Infinity } = profile.timeDecimals ?? {};
    const decimals = Math.min(Math.max(digits.length, min), max);
    if (seconds === undefined || decimals === digits.length) return text;
    const inexact = /[1-9]/.test(digits.slice(decimals)) ? parseTime(text, isElapsed) : undefined;
    if (inexact) {
      say(
        `Rounded times to ${counted(decimals, 'decimal')}, and left the values at those times as they were.`,
      );
      return writeTime(inexact, decimals, this.timeSystem, styleOf(text).form) + zone;
    }
    say(`Wrote the times with ${counted(decimals, 'decimal')}.`);
    return `${seconds}${decimals > 0 ? '.' : ''}${digits.padEnd(decimals, '0').slice(0, decimals)}${zone}`;
  }

  private number(text: string): string {
    const { profile, say } = this.context;
    const exact = profile.decimalNotation && /e/i.test(text) ? plainDecimal(text) : undefined;
    if (exact === undefined) return text;
    say('Wrote the numbers in decimal notation.');
    const excess = exact.slice(exact.indexOf('.') + 1 + MAX_DECIMALS);
    if (/[1-9]/.test(excess))
      say(`Rounded the smallest numbers to ${MAX_DECIMALS} decimals, to fit their lines.`);
    return excess === '' ? exact : roundDecimal(exact, MAX_DECIMALS);
  }
}

function hasExponent(
  { columns: { bytes, starts, ends, firstCells } }: RecordBatch,
  record: number,
  column: number,
): boolean {
  const cell = firstCells[record] + column;
  // Every other character of a number comes before the letters.
  for (let at = starts[cell]; at < ends[cell]; at++) if (bytes[at] >= LETTER_E) return true;
  return false;
}

export function respelled(message: Message, context: DeliveryContext): Message {
  const { timeDecimals, calendarDates, decimalNotation } = context.profile;
  if (!timeDecimals && !calendarDates && !decimalNotation) return message;
  return changeEachBlock(message, (block, node) => {
    if (block.group.id === 'header') return node;
    const speller = new Speller(context, block.value('TIME_SYSTEM'));
    const contents = node.contents.map((each): Content => {
      if (each.kind === 'records')
        return recordsOf(withBatches(each.batches, (batch) => speller.batch(batch)));
      return each.kind === 'field' ? speller.field(each) : each;
    });
    return { ...node, contents };
  });
}
