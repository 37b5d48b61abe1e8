/** What the rules for times share. */
import type { Block } from '../../reading/events';
import type { Keyword, Table } from '../../standards/table';

export function isTime({ type }: Keyword): boolean {
  return type === 'time' || type === 'timeOrOffset';
}

/** Undefined when TIME_SYSTEM is missing. A CDM has none: it is all UTC (CCSDS 508.0-B-1, 6.2.3.4). */
export function timeSystemOf(keyword: Keyword, block: Block, table: Table): string | undefined {
  return keyword.utc || table.type === 'CDM' ? 'UTC' : block.value('TIME_SYSTEM');
}
