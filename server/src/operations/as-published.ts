/** A draft in the published format. */
import type { Notes, Remarks } from '../formats/notes';
import { commentOf, partOf } from '../model/build';
import { changeBlocks, withComments, withContent } from '../model/edit';
import type { Content, Message, MessageFile } from '../model/message';
import type { Field } from '../reading/events';
import { planFor } from '../reading/plan';
import { ageIn, isAge } from '../rules/cdm/age-notation';
import { nearestTable } from '../standards/catalog';
import type { Encoding, Table } from '../standards/table';
import type { Task } from '../values/task';
import { changeMessages, type Operation } from './operation';
import { surveyed } from './surveyed';
import { counterpartsOf, Retabling } from './versions/retable';

function update(message: Message, table: Table, target: Encoding, notices: Notes): Message {
  // XML's demands are met only where XML is to be written, and its writer adapts the values of KVN.
  const encoding = target === 'xml' ? message.encoding : 'kvn';
  const plan = planFor(table, encoding);
  const forHeader: Field[] = [];
  const withoutRow = (field: Field): Content[] => {
    const { name, keyword, unit } = field;
    const text = keyword && isAge(keyword) ? ageIn(target, field.text, keyword) : field.text;
    const moved = counterpartsOf(field, partOf(plan, 'header').group);
    forHeader.push(...moved);
    const change =
      moved.length > 0
        ? 'moves to the header'
        : 'has no counterpart in the published format, so it becomes a comment';
    notices.add(`update ${keyword?.name}`, field, `${name} ${change}.`);
    return moved.length > 0 ? [] : [commentOf(`${name} = ${text}${unit ? ` [${unit}]` : ''}`, field)];
  };
  const destination = { title: 'The published format', plan, demands: planFor(table, target), withoutRow };
  const root = new Retabling(destination, notices).block(message.root, plan.root);
  const { version, versionKnown } = message;
  return changeBlocks({ table, encoding, version, versionKnown, root }, 'header', ({ node }) => [
    forHeader.reduce(withContent, node),
  ]);
}

export function* published(message: Message, target: Encoding, remarks: Remarks): Task<Message> {
  const { table: draft, version } = message;
  const table = nearestTable(draft.type, draft.version);
  if (draft.draft && table !== draft)
    return yield* surveyed(remarks, 'blocks', ({ notices }) => update(message, table, target, notices));
  remarks.notices.addOnce('no draft', version, `This ${draft.type} has no newer form to update to.`);
  return message;
}

/** `target` is the encoding that the result is to be written in. */
export function asPublished(target: Encoding): Operation {
  return {
    resultName: 'In the published format',
    *apply(file: MessageFile, remarks: Remarks): Task<MessageFile> {
      // An update may replace its source, so it keeps even what is no part of the message.
      const asides = file.asides.map(({ text }) => text.replace(/^<!--|-->$/g, '').trim());
      for (const aside of file.asides)
        remarks.notices.add('aside', aside, 'This becomes a COMMENT of the header.');
      return yield* changeMessages({ ...file, asides: [] }, remarks, function* (message, own, index) {
        const result = yield* published(message, target, own);
        yield message.root.end;
        if (index > 0 || asides.length === 0) return result;
        return changeBlocks(result, 'header', ({ node }) => [withComments(node, asides, 'first')]);
      });
    },
  };
}
