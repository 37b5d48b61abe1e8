/** A TDM's segment cannot stand without records, and version 1.0 lacks some kinds of them. */
import { changeBlocks } from '../../model/edit';
import type { Message } from '../../model/message';
import { rootOf, type ScopedBlock } from '../../model/scoped-block';
import type { VersionChange } from './change';

/** The keywords of its records, if the other version has none of them. */
function lostKeys(segment: ScopedBlock, kept: ReadonlySet<string>): string[] {
  const keys = new Set<string>();
  for (const data of segment.each('data')) {
    for (const batch of data.batches) {
      for (let record = 0; record < batch.count; record++) {
        const { key = '' } = batch.layout(record);
        if (kept.has(key)) return [];
        keys.add(key);
      }
    }
  }
  return [...keys];
}

function keepsAny(message: Message, kept: ReadonlySet<string>): boolean {
  for (const segment of rootOf(message).each('segment'))
    if (lostKeys(segment, kept).length === 0) return true;
  return false;
}

export function tdmTerms(message: Message, change: VersionChange): Message {
  const kept = new Set(change.plan.records[0].node.keywords?.map(({ name }) => name));
  if (!keepsAny(message, kept))
    change.remarks.losses.add(
      'records',
      message.version,
      `${change.title} has none of these kinds of record.`,
    );
  return changeBlocks(message, 'segment', (segment) => {
    const keys = lostKeys(segment, kept);
    if (keys.length === 0) return [segment.node];
    change.noPlaceFor(`a segment that has only ${keys.join(' and ')} records`, segment.first);
    return [];
  });
}
