/** Reads a whole source once. */
import type { Message } from '../message/model';
import type { FullListener } from '../rules/checker';
import { Findings, type Caps, type Finding } from '../rules/findings';
import { RuleSet } from '../rules/rule-set';
import type { Encoding, Table } from '../standards/table';
import { detect, type Detection } from './detect';
import { Reading, type ReadingOptions } from './reading';
import type { Source } from './source';

const SLICE = 1 << 20;

export interface ReadOptions extends Partial<Omit<ReadingOptions, 'findings'>> {
  caps?: Caps;
  /** How many bytes to read between two reports of progress. */
  slice?: number;
}

export interface Overheard {
  /** The first message's table, and its version as written. */
  first: { table: Table; version: string } | undefined;
  messages: number;
  /** The file has `<ndm>` for its root. */
  isCombined: boolean;
}

export interface ReadResult extends Overheard {
  detection: Detection;
  encoding: Encoding | undefined;
  findings: Finding[];
  /** How many more findings there were, which the configuration accepts. */
  accepted: number;
}

/** Work that yields how many bytes it has read, so that its caller can show progress, or stop. */
export type Task<Result> = Generator<number, Result>;

export function complete<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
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

/** The listener, with one more ear for the start of each message. */
export function overhearing(listener: FullListener, result: Overheard): FullListener {
  return {
    resume: listener.resume?.bind(listener),
    aside: listener.aside?.bind(listener),
    openBlock: listener.openBlock?.bind(listener),
    field: listener.field?.bind(listener),
    comment: listener.comment?.bind(listener),
    record: listener.record?.bind(listener),
    needsPlainRecords: listener.needsPlainRecords?.bind(listener),
    skipped: listener.skipped?.bind(listener),
    closeBlock: listener.closeBlock?.bind(listener),
    endMessage: listener.endMessage?.bind(listener),
    misfit: listener.misfit?.bind(listener),
    scanned: listener.scanned?.bind(listener),
    combined(item): void {
      result.isCombined = true;
      listener.combined?.(item);
    },
    beginMessage(message: Message): void {
      result.first ??= { table: message.table, version: message.version.text };
      result.messages++;
      listener.beginMessage?.(message);
    },
  };
}

export function* readTask(source: Source, options: ReadOptions = {}): Task<ReadResult> {
  const rules = options.rules ?? new RuleSet();
  const detection = detect(source);
  const { encoding } = detection;
  const result: ReadResult = {
    detection,
    encoding,
    first: undefined,
    messages: 0,
    isCombined: false,
    findings: [],
    accepted: 0,
  };
  if (detection.encoding === undefined) return { ...result, findings: notAMessage(detection.seems, rules) };
  const { caps, long, scratch, stride, slice = SLICE } = options;
  const findings = new Findings(caps);
  const listener = overhearing(options.listener ?? {}, result);
  const reading = new Reading(source, detection.encoding, {
    rules,
    findings,
    listener,
    long,
    scratch,
    stride,
  });
  for (reading.readTo(slice); !reading.isDone; reading.readTo(reading.offset + slice)) yield reading.offset;
  result.findings = findings.list();
  result.accepted = findings.accepted;
  return result;
}

export function readSource(source: Source, options: ReadOptions = {}): ReadResult {
  return complete(readTask(source, options));
}
