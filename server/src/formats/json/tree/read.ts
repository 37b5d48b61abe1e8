/** Reads the tree that mirrors the XML. Messages are built from the source again each time that they are wanted. */
import { fieldOf } from '../../../model/build';
import { fileOf, sequence, type BlockNode, type Message, type MessageFile } from '../../../model/message';
import type { Marker } from '../../../reading/events';
import { planFor } from '../../../reading/plan';
import { isSameVersion, versionKeyword, versionName } from '../../../reading/version';
import { draftOf, messageType, nearestTable } from '../../../standards/catalog';
import { pass, type Task } from '../../../values/task';
import { headOf } from '../../head';
import { inputOf, type Input } from '../../input';
import { Remarks } from '../../notes';
import type { Source } from '../../source';
import { BlockReader, commentsIn } from './blocks';
import { quoted, TreeReading } from './leaves';
import { KEYS } from './names';
import { JsonScanner } from './scanner';
import { checkSyntax } from './syntax';
import { JsonValues, type JsonValue, type Member } from './values';

const ATTRIBUTES: readonly string[] = [KEYS.id, KEYS.version, KEYS.draft];

/** The member that names what the object holds: a message, or `ndm`. */
function soleMember(reading: TreeReading, object: JsonValue): Member | undefined {
  const members = reading.members(object, KEYS.messages)?.filter(({ key }) => key !== KEYS.schema);
  if (members?.length === 0)
    reading.lose('message', object, 'This object must hold a message, under a key such as "opm".');
  for (const member of members?.slice(1) ?? []) reading.loseMember(member, 'an object that holds a message');
  return members?.[0];
}

function messageIn(reading: TreeReading, { key, keySpan, value }: Member): Message | undefined {
  const type = key === key.toLowerCase() ? messageType(key.toUpperCase()) : undefined;
  if (!type) return reading.lose('message', keySpan, `${quoted(key)} is no type of message, as "opm" is.`);
  const members = reading.members(value, key);
  if (!members) return undefined;
  const isAttribute = (member: Member): boolean => ATTRIBUTES.includes(member.key);
  const [id, version, draft] = reading.only(members.filter(isAttribute), ATTRIBUTES, quoted(key));
  if (!version?.text || !reading.scalar(version, KEYS.version))
    return reading.lose(
      'version',
      version ?? keySpan,
      `${quoted(key)} must have a "version", such as "1.0".`,
    );
  const name = versionName(type);
  if (id && id.text !== name)
    reading.remarks.obstacles.add('id', id, `The id of ${quoted(key)} must be ${name}.`);
  const published = nearestTable(type, version.text);
  const table = draft ? draftOf(published) : published;
  if (!table || table.draft !== draft?.text)
    return reading.lose('draft', draft!, `${type} ${published.version} has no such draft.`);
  const plan = planFor(table, 'xml');
  return {
    table,
    encoding: 'xml',
    version: fieldOf((plan.versionKeyword ??= versionKeyword(table)), name, version),
    versionKnown: isSameVersion(version.text, table),
    root: new BlockReader(reading, plan).block(
      plan.root,
      value,
      members.filter((member) => !isAttribute(member)),
    ),
  };
}

function combinedFile(reading: TreeReading, { key, keySpan, value }: Member): MessageFile {
  const members = reading.members(value, key) ?? [];
  const [id, comments, messages] = reading.only(
    members,
    ['MESSAGE_ID', KEYS.comment, KEYS.messages],
    quoted(key),
  );
  const open: Marker = {
    ...keySpan,
    kind: 'open',
    name: key,
    written: key,
    nameSpan: keySpan,
    partner: undefined,
  };
  return {
    combined: [
      open,
      ...(id && reading.scalar(id, 'MESSAGE_ID') ? [fieldOf(undefined, 'MESSAGE_ID', id)] : []),
      ...(comments ? commentsIn(reading, comments) : []),
    ],
    asides: [],
    messages: sequence(function* () {
      for (const each of messages ? reading.json.elements(messages) : []) {
        const member = soleMember(reading, each);
        const message = member && messageIn(reading, member);
        if (message) yield message;
      }
    }),
  };
}

function fileIn(reading: TreeReading, root: JsonValue): MessageFile {
  const member = soleMember(reading, root);
  if (member?.key === 'ndm') return combinedFile(reading, member);
  const message = member && messageIn(reading, member);
  return fileOf(message ? [message] : []);
}

/** Opens all that is read on demand, so that every fault is noted. */
function* visit({ contents, end }: BlockNode): Task<void> {
  for (const content of contents) {
    if (content.kind === 'block') yield* visit(content);
    else if (content.kind === 'records') for (const batch of content.batches) yield batch.end;
    else if (content.kind === 'blocks') for (const block of content.blocks) yield* visit(block);
  }
  if (contents.length > 1) yield end;
}

function* visitAll({ messages }: MessageFile): Task<void> {
  for (const { root } of messages) yield* visit(root);
}

export function* readTree(source: Source): Task<Input> {
  const [, start] = headOf(source);
  const scanner = new JsonScanner(source);
  const ends = yield* pass(source, 1, 2, checkSyntax(scanner, start));
  if ('message' in ends)
    return inputOf(fileOf([]), source.size, { notices: [], losses: [ends], obstacles: [] });
  const json = new JsonValues(scanner, ends);
  const remarks = new Remarks();
  const file = fileIn(new TreeReading(json, remarks), json.at(start));
  yield* pass(source, 2, 2, visitAll(file));
  return inputOf(file, source.size, {
    notices: [],
    losses: remarks.losses.list(),
    obstacles: remarks.obstacles.list(),
  });
}
