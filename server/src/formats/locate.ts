/** Lines and columns for the few offsets that are shown, found in one more pass over the bytes. */
import type { Span } from '../reading/events';
import { characterLength, CR, LF } from '../values/bytes';
import { readBytes, type Source } from './source';

const PAGE = 1 << 18;

/** From 0, with columns in UTF-16 units, as editors count them. */
export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

/** Whether lines end in LF-CR, which is then one break and not two. */
function endsLinesBackwards(source: Source): boolean {
  const head = readBytes(source, 0, Math.min(source.size + 1, 4096));
  const first = head.findIndex((byte) => byte === LF || byte === CR);
  return head[first] === LF && head[first + 1] === CR && head[first + 2] !== LF;
}

function positionsOf(source: Source, offsets: readonly number[]): Map<number, Position> {
  const positions = new Map<number, Position>();
  const [lead, tail] = endsLinesBackwards(source) ? [LF, CR] : [CR, LF];
  const buffer = new Uint8Array(Math.min(PAGE, Math.max(...offsets.slice(-1))) + 4);
  let [base, at, end, line, character, previous] = [0, 0, 0, 0, 0, 0];
  for (const offset of offsets) {
    while (base + at < offset) {
      if (at + 4 > end) {
        base += at;
        at = 0;
        end = source.read(buffer, base);
        if (end === 0) break;
        if (base === 0 && buffer[0] === 0xef && buffer[1] === 0xbb && buffer[2] === 0xbf) at = 3;
      }
      for (const stop = Math.min(offset - base, end < buffer.length ? end : end - 3); at < stop; at++) {
        const byte = buffer[at];
        if (byte >= 0x80) {
          const length = characterLength(buffer, at, end);
          character += length === 4 ? 2 : 1;
          at += length - 1;
        } else if (byte !== LF && byte !== CR) character++;
        else if (byte === tail && previous === lead) {
          previous = 0;
          continue;
        } else {
          line++;
          character = 0;
        }
        previous = byte;
      }
    }
    positions.set(offset, { line, character });
  }
  return positions;
}

export function locate(source: Source, spans: readonly Span[]): Range[] {
  if (spans.length === 0) return [];
  const offsets = [...new Set(spans.flatMap(({ start, end }) => [start, end]))].sort((a, b) => a - b);
  const positions = positionsOf(source, offsets);
  return spans.map(({ start, end }) => ({ start: positions.get(start)!, end: positions.get(end)! }));
}
