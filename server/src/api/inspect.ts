/** What a message says, in brief. */
import { Summariser, type MessageSummary, type SummaryOptions } from '../features/summary';
import { checkTask, type CheckOptions, type CheckResult } from '../formats/check';
import { otherFormatOf } from '../formats/recognise';
import type { Source } from '../formats/source';
import type { Task } from '../values/task';

export { gatheringText, summaryJson, type SummaryOptions } from '../features/summary';

export type InspectOptions = SummaryOptions & Omit<CheckOptions, 'listener'>;

export interface InspectResult extends CheckResult {
  /** Empty if `onMessage` took them. */
  summaries: MessageSummary[];
}

/** Summarises each message of a source in any format, whatever errors it has. */
export function* inspectTask(source: Source, options: InspectOptions = {}): Task<InspectResult> {
  const listener = new Summariser({ findsBurns: true, ...options, format: otherFormatOf(source)?.id });
  return { ...(yield* checkTask(source, { ...options, listener })), summaries: listener.messages };
}
