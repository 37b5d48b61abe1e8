/** A message in another version of its type. */
import type { Remarks } from '../../formats/notes';
import { blockOf, messageOf, partOf } from '../../model/build';
import { changeBlocks, withContent } from '../../model/edit';
import type { Message } from '../../model/message';
import { planFor } from '../../reading/plan';
import { alternatives } from '../../rules/wording';
import { nearestTable, versionsOf } from '../../standards/catalog';
import type { Encoding, MessageType, Table } from '../../standards/table';
import type { Task } from '../../values/task';
import { published } from '../as-published';
import { changeMessages, type Operation } from '../operation';
import { surveyed } from '../surveyed';
import { aemTerms } from './aem';
import { apmTerms } from './apm';
import { VersionChange } from './change';
import { withFittedRecords } from './records';
import { Retabling, type Destination } from './retable';
import { tdmTerms } from './tdm';

/** What the tables alone do not tell of a type's versions. */
const TERMS: Partial<Record<MessageType, (message: Message, change: VersionChange) => Message>> = {
  AEM: aemTerms,
  APM: apmTerms,
  TDM: tdmTerms,
};

/** "2" stands for "2.0". */
function tableFor(type: MessageType, version: string): Table | undefined {
  const known = versionsOf(type).find((each) => each === version || each === `${version}.0`);
  return known === undefined ? undefined : nearestTable(type, known);
}

/** OPM 1.0 demands the spacecraft parameters. With their empty block, each is asked for by name. */
function withSpacecraftParameters(message: Message): Message {
  const part = partOf(planFor(message.table, message.encoding), 'spacecraftParameters');
  return changeBlocks(message, 'data', (data) => {
    const { node, end } = data;
    return [data.hasHad(part.group.id) ? node : withContent(node, blockOf(part, { start: end, end }, []))];
  });
}

function changed(message: Message, change: VersionChange, target: Encoding): Message {
  const { plan, title, remarks } = change;
  const { type, version } = plan.table;
  const destination: Destination = {
    title,
    plan,
    demands: planFor(plan.table, target),
    withoutRow(field) {
      if (field.text !== '') change.noPlaceFor(field.name, field);
      return [];
    },
    withoutGroup: (blocks) =>
      change.noPlaceFor(`the ${blocks.part.group.title}`, blocks.kind === 'block' ? blocks : message.version),
  };
  const { root } = TERMS[type]?.(message, change) ?? message;
  const result = {
    ...messageOf(plan, { start: message.version.start, end: message.version.end }, []),
    root: new Retabling(destination, remarks.notices).block(root, plan.root),
    keywordWidth: TERMS[type] ? undefined : message.keywordWidth,
  };
  const isFirstOpm = type === 'OPM' && version === '1.0';
  return withFittedRecords(isFirstOpm ? withSpacecraftParameters(result) : result, change);
}

function* inVersion(
  given: Message,
  version: string,
  target: Encoding,
  force: boolean,
  remarks: Remarks,
): Task<Message> {
  const { type, draft } = given.table;
  const table = tableFor(type, version);
  if (!table || !given.versionKnown) {
    const known = `the ${type} has version ${alternatives(versionsOf(type))}`;
    const text = table ? `This version is not known: ${known}.` : `There is no ${type} ${version}: ${known}.`;
    remarks.losses.addOnce(`version ${type}`, given.version, text);
    return given;
  }
  const message = draft ? yield* published(given, target, remarks) : given;
  if (message.table === table) return message;
  // New keywords are made as KVN has them, and the XML writer adapts those.
  const plan = planFor(table, 'kvn');
  return yield* surveyed(remarks, 'records', (own) =>
    changed(message, new VersionChange(plan, own, force), target),
  );
}

/** `target` is the encoding that the result is to be written in. */
export function toVersion(version: string, target: Encoding, force = false): Operation {
  return {
    resultName: `In version ${version}`,
    apply: (file, remarks) =>
      changeMessages(file, remarks, (message, own) => inVersion(message, version, target, force, own)),
  };
}
