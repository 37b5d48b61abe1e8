import { commentOf } from '../../model/build';
import { sequence, type MessageFile } from '../../model/message';
import type { Marker } from '../../reading/events';

const START = { start: 0, end: 0 };
const OPENING: Marker = {
  kind: 'open',
  name: 'ndm',
  written: 'ndm',
  ...START,
  nameSpan: START,
  partner: undefined,
};

/** All their messages in one `<ndm>`. The MESSAGE_ID of an `<ndm>` among them names that file, so it becomes a comment. */
export function combine(files: readonly MessageFile[]): MessageFile {
  const comments = files
    .flatMap(({ combined }) => combined)
    .flatMap((item) => {
      if (item.kind === 'field')
        return commentOf(`Includes the messages of ${item.name} ${item.text}.`, item);
      return item.kind === 'comment' ? item : [];
    });
  return {
    messages: sequence(function* () {
      for (const { messages } of files) yield* messages;
    }),
    combined: [OPENING, ...comments],
    asides: files.flatMap(({ asides }) => asides),
  };
}
