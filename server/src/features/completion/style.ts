/** How a new line is laid out, so that it looks like its neighbours. */
import type { TextStore } from '../../document/text-store';
import type { Encoding } from '../../standards/table';
import type { NameSite } from './site';

const MAX_LINES_AWAY = 12;
const NEIGHBOURS = 6;
const MAX_HEAD_LENGTH = 120;

export interface Style {
  encoding: Encoding;
  /** What a KVN keyword is padded to. */
  width: number;
  /** Of XML tags, with its colon. */
  prefix: string;
}

/** That of the nearest assignment, if it or one near it is padded to that width. */
function keywordWidth(text: TextStore, offset: number): number {
  const { line } = text.positionAt(offset);
  const near: { width: number; isPadded: boolean }[] = [];
  for (let away = 1; away <= MAX_LINES_AWAY && near.length < NEIGHBOURS; away++) {
    for (const other of [line - away, line + away].filter((each) => each >= 0)) {
      const start = text.lineStart(other);
      const match = /^ *((?!COMMENT)[\w.-]+)( *)=/.exec(text.slice(start, start + MAX_HEAD_LENGTH));
      if (match) near.push({ width: match[1].length + match[2].length - 1, isPadded: match[2].length > 1 });
    }
  }
  return near.some(({ width, isPadded }) => isPadded && width === near[0].width) ? near[0].width : 0;
}

export function styleAt(text: TextStore, { span, prefix }: NameSite, encoding: Encoding): Style {
  return { encoding, prefix, width: encoding === 'kvn' ? keywordWidth(text, span.start) : 0 };
}
