/** Names that one place in a message defines and others use: participants, mnemonics and the ids of blocks. */
import type { ChunkSummariser, OpenDocument } from '../document/open-document';
import { participantOf, PATH_KEYWORDS } from '../model/views/tracking';
import { isNowhere, type Block, type Field, type Span } from '../reading/events';
import type { FullListener } from '../rules/checker';
import { valueKey } from '../standards/registries';
import type { RecordLayout } from '../standards/table';
import type { Task } from '../values/task';

export const MAX_REFERENCES = 1000;

const PARTICIPANT = /^PARTICIPANT_([1-5])$/;
const BLOCK_ID = /^(TRAJ|COV|MAN|ATT|OD|AD)(_PREV|_NEXT|_BASIS)?_ID$/;

export interface Mention extends Span {
  /** Equal for all mentions of one thing. */
  target: string;
  defines: boolean;
}

type Take = (target: string, span: Span, defines: boolean) => void;

function participantIn(keyword: string): string | undefined {
  const number = participantOf(keyword) ?? PARTICIPANT.exec(keyword)?.[1];
  return number ? `participant ${number}` : undefined;
}

function mentionsIn({ name, text, nameSpan, valueSpan }: Field, take: Take): void {
  const participant = participantIn(name);
  const id = BLOCK_ID.exec(name);
  if (participant) take(participant, nameSpan, name.startsWith('PARTICIPANT'));
  else if (text === '') return;
  else if (name === 'DEFINE') take(`mnemonic ${text}`, valueSpan, true);
  else if (id) {
    const isSolution = id[2] === '_BASIS' || id[1] === 'OD' || id[1] === 'AD';
    take(`${isSolution ? 'solution' : id[1]} ${valueKey(text)}`, valueSpan, !id[2]);
  } else if (PATH_KEYWORDS.includes(name) && valueSpan.end - valueSpan.start === text.length) {
    for (const { 0: number, index } of text.matchAll(/\d+/g)) {
      const start = valueSpan.start + index;
      take(`participant ${number}`, { start, end: start + number.length }, false);
    }
  }
}

function hearingMentions(take: Take): FullListener {
  const targets = new Map<RecordLayout, string | undefined>();
  return {
    field: (field) => mentionsIn(field, take),
    batch(batch): void {
      if (batch.layouts[0].key === undefined) return;
      const isMnemonic = batch.records.form === 'mnemonic';
      for (let at = 0; at < batch.count; at++) {
        const layout = batch.layouts[batch.layoutIndexes[at]];
        if (!targets.has(layout))
          targets.set(layout, isMnemonic ? `mnemonic ${layout.key}` : participantIn(layout.key!));
        const target = targets.get(layout);
        if (target) take(target, batch.record(at).keySpan(), false);
      }
    },
  };
}

interface Index {
  /** Where each segment starts. A name means something only within its own; an OCM is all one segment. */
  segments: number[];
  defined: Set<string>;
  used: Set<string>;
}

const INDEX: ChunkSummariser<Index> = {
  listen(offset) {
    const index: Index = { segments: [], defined: new Set(), used: new Set() };
    const listener = hearingMentions((target, _, defines) =>
      (defines ? index.defined : index.used).add(target),
    );
    listener.openBlock = (block: Block): void => {
      if (block.group.id === 'segment' && !isNowhere(block)) index.segments.push(block.start - offset);
    };
    return { listener, value: () => index };
  },
};

export function mentionAt(document: OpenDocument, offset: number): Mention | undefined {
  let found: Mention | undefined;
  const listener = hearingMentions((target, { start, end }, defines) => {
    if (start <= offset && offset <= end) found = { start, end, target, defines };
  });
  document.replay(offset, offset, listener);
  return found;
}

/** The first `MAX_REFERENCES` mentions of the same thing. Only the chunks that have one are read. */
export function* mentionsTask(
  document: OpenDocument,
  { target, start: origin }: Mention,
  wanted: { definitions: boolean; uses: boolean },
): Task<Mention[]> {
  const chunks = yield* document.summarise(INDEX);
  const scope = { start: 0, end: document.text.size };
  for (const { offset, value } of chunks) {
    for (const start of value.segments) {
      if (start + offset <= origin) scope.start = start + offset;
      else scope.end = Math.min(scope.end, start + offset);
    }
  }
  const found: Mention[] = [];
  for (const [at, { offset, value }] of chunks.entries()) {
    const [from, to] = [
      Math.max(offset, scope.start),
      Math.min(chunks.at(at + 1)?.offset ?? Infinity, scope.end),
    ];
    const hasAny =
      (wanted.definitions && value.defined.has(target)) || (wanted.uses && value.used.has(target));
    if (from >= to || !hasAny) continue;
    const listener = hearingMentions((each, { start, end }, defines) => {
      if (each === target && start >= from && start < to && (defines ? wanted.definitions : wanted.uses))
        found.push({ start, end, target, defines });
    });
    document.replay(from, to, listener);
    if (found.length >= MAX_REFERENCES) break;
    yield from;
  }
  return found.sort((a, b) => a.start - b.start).slice(0, MAX_REFERENCES);
}
