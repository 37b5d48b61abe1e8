import type { Block } from '../../reading/events';
import { timeOf } from '../../reading/values';
import type { Table } from '../../standards/table';
import { compareInstants } from '../../values/instant';
import { changeValue } from '../fixes';
import type { Rule, RuleContext } from '../rule';
import { isAfter, recalledTime } from './times';

/** Version 1.0 keeps whole segments apart; later ones only their usable spans. */
function exclusiveSpan(table: Table): [string, string] {
  return table.version === '1.0' ? ['START_TIME', 'STOP_TIME'] : ['USEABLE_START_TIME', 'USEABLE_STOP_TIME'];
}

/** CCSDS 502.0-B-3 forbids an overlap but, unlike the other books, does not ask for segments in order. */
function allowsAnyOrder(table: Table): boolean {
  return table.type === 'OEM' && table.version === '3.0';
}

function checkSegment(metadata: Block, context: RuleContext): void {
  const [startName, stopName] = exclusiveSpan(context.table);
  const start = metadata.field(startName);
  const stop = metadata.field(stopName);
  const system = metadata.value('TIME_SYSTEM') ?? '';
  const sameSystem = context.recall('system') === system;
  const previousStart = recalledTime(context.recall('start'), metadata);
  const previousStopText = context.recall('stop');
  const previousStop = recalledTime(previousStopText, metadata);

  // A span that is wrong in itself has its own finding, and says nothing about its neighbours.
  const sound =
    !isAfter(start, stop, metadata) &&
    !isAfter(metadata.field('START_TIME'), start, metadata) &&
    !isAfter(stop, metadata.field('STOP_TIME'), metadata);
  context.remember('system', system);
  context.remember('start', (start ?? metadata.field('START_TIME'))?.text ?? '');
  context.remember('stop', sound && stop ? stop.text : '');

  const from = timeOf(start, metadata);
  if (!sound || !sameSystem || !start || !from || !previousStop || !previousStopText) return;
  if (compareInstants(from, previousStop) >= 0) return;
  if (allowsAnyOrder(context.table)) {
    const to = timeOf(stop ?? metadata.field('STOP_TIME'), metadata);
    if (!to || !previousStart || compareInstants(to, previousStart) <= 0) return;
  }
  context.report(
    start.valueSpan,
    `${startName} must not be before the previous segment's ${stopName}, which is ${previousStopText}.`,
    changeValue(start, previousStopText, false),
  );
}

export const overlappingSegments: Rule = {
  id: 'overlapping-segments',
  severity: 'error',
  types: ['OEM', 'AEM'],
  docs: {
    summary: 'A segment starts before the previous one has ended.',
    detail:
      'Where two segments claim the same time, a receiver cannot know which to use. They may share an end point. ' +
      'Version 1.0 compares `START_TIME` with the previous `STOP_TIME`. Later versions let those overlap, to support ' +
      'interpolation, and compare the usable spans where they are given. Only an OEM 3.0 may have its segments out of order.',
    reference: 'CCSDS 502.0-B-3, 5.2.4.4; CCSDS 504.0-B-2, table 4-3',
    example: {
      file: 'ephemeris.oem',
      good: 'START_TIME = 2026-03-14T12:24:00.000\nUSEABLE_START_TIME = 2026-03-14T12:24:00.000',
      bad: 'START_TIME = 2026-03-14T12:20:00.000\nUSEABLE_START_TIME = 2026-03-14T12:20:00.000',
    },
  },
  blocks: { metadata: checkSegment },
};
