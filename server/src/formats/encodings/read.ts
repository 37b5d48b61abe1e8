/** Reads a whole source once. */
import type { MessageContext } from '../../reading/events';
import type { FullListener } from '../../rules/checker';
import { Findings, type Caps, type Finding } from '../../rules/findings';
import { together } from '../../rules/listeners';
import { RuleSet } from '../../rules/rule-set';
import type { Encoding, Table } from '../../standards/table';
import { complete, type Task } from '../../values/task';
import type { Source } from '../source';
import { detect } from './detect';
import { Reading, type PlacedCheckpoint, type ReadingOptions } from './reading';

const SLICE = 1 << 20;

export interface ReadOptions extends Partial<Omit<ReadingOptions, 'findings'>> {
  caps?: Caps;
  /** How many bytes to read between two reports of progress. */
  slice?: number;
  /** Is given a checkpoint for about each megabyte, from which that part can be read again. */
  checkpoints?: PlacedCheckpoint[];
}

export interface MessageCount {
  /** The first message's table, and its version as written. */
  first: { table: Table; version: string } | undefined;
  messages: number;
  /** The file has `<ndm>` for its root. */
  isCombined: boolean;
}

export interface ReadResult extends MessageCount {
  encoding: Encoding | undefined;
  findings: Finding[];
  /** How many more findings there were, which the configuration accepts. */
  accepted: number;
}

export function notAMessage(seems: string, rules: RuleSet): Finding[] {
  const rule = rules.rule('not-a-message');
  return rule
    ? [
        {
          rule: rule.id,
          severity: rules.severityOf(rule),
          start: 0,
          end: 0,
          message: seems,
          fixes: [],
          count: 1,
        },
      ]
    : [];
}

/** The listener, and with it one that counts the messages. */
export function counting(listener: FullListener | undefined, result: MessageCount): FullListener {
  const counter: FullListener = {
    combined: () => void (result.isCombined = true),
    beginMessage({ table, version }: MessageContext): void {
      result.first ??= { table, version: version.text };
      result.messages++;
    },
  };
  return listener ? together(counter, listener) : counter;
}

export function newReadResult(): ReadResult {
  return { encoding: undefined, first: undefined, messages: 0, isCombined: false, findings: [], accepted: 0 };
}

export function* readTask(source: Source, options: ReadOptions = {}): Task<ReadResult> {
  const rules = options.rules ?? new RuleSet();
  const detection = detect(source);
  const result = { ...newReadResult(), encoding: detection.encoding };
  if (detection.encoding === undefined) return { ...result, findings: notAMessage(detection.seems, rules) };
  const { caps, long, scratch, stride, checkpoints, slice = SLICE } = options;
  const findings = new Findings(caps);
  const listener = counting(options.listener, result);
  const reading = new Reading(source, detection.encoding, {
    rules,
    findings,
    listener,
    long,
    scratch,
    stride,
  });
  for (reading.readTo(slice); !reading.isDone; reading.readTo(reading.offset + slice)) {
    if (checkpoints && reading.offset >= (checkpoints.at(-1)?.offset ?? 0) + SLICE) {
      reading.readToCheckpoint(reading.offset, reading.offset + slice);
      if (reading.isAtCheckpoint) checkpoints.push({ offset: reading.offset, checkpoint: reading.save() });
    }
    yield reading.offset;
  }
  result.findings = findings.list();
  result.accepted = findings.accepted;
  return result;
}

export function readSource(source: Source, options: ReadOptions = {}): ReadResult {
  return complete(readTask(source, options));
}
