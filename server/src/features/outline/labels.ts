/** What a block is called in the outline. */
import { isNowhere, type Block, type Field, type MessageContext, type Span } from '../../reading/events';
import type { Group } from '../../standards/table';
import { keptWith, remembered } from '../../values/memo';
import { capitalised, joined, shortened } from '../../values/text';

const MAX_VALUE_LENGTH = 60;

export interface Label {
  /** A wrapper, such as `<body>`, can be folded but has no symbol. */
  role: 'message' | 'segment' | 'object' | 'block' | 'matrices' | 'wrapper';
  name: string;
  detail: string;
  /** The line that tells most about it, which sticky scroll shows. */
  head: Span | undefined;
  /** Where a type has only one, it is a wrapper. */
  isSegment?: boolean;
}

export const WRAPPER: Label = { role: 'wrapper', name: '', detail: '', head: undefined };
const ONLY_SEGMENT: Label = { ...WRAPPER, isSegment: true };

/** In each list, the first that is given. */
const OBJECTS = ['OBJECT_NAME', 'OBJECT_ID', 'INTERNATIONAL_DESIGNATOR', 'OBJECT_DESIGNATOR'];
const NAMES = /^(?:(?:TRAJ|COV|MAN|OD|ATT|AD)_ID|DEFINE|SENSOR_NUMBER)$/;
const KINDS = /^(?:(?:TRAJ|COV|ATT|ATTITUDE)_TYPE|MAN_PURPOSE|(?:OD|AD)_METHOD|SENSOR_USED|ORIGINATOR)$/;
const TIMES = /^(?:EPOCH|TCA|OD_EPOCH|MAN_EPOCH_\w+|CREATION_DATE|NOMINAL_REENTRY_EPOCH)$/;
const FRAMES = /^(?:(?:COV_|TRAJ_)?REF_FRAME|TIME_SYSTEM|CENTER_NAME)$/;
const PARTICIPANTS = /^PARTICIPANT_\d$/;

/** In the order that they are shown: the first in a block's name, the others in its detail. */
const FACTS = [NAMES, KINDS, TIMES, FRAMES];
/** By keyword: its place in `FACTS`, or -1. */
const factsIn = keptWith<Group, (name: string) => number>(() =>
  remembered((name) => FACTS.findIndex((pattern) => pattern.test(name))),
);

function shown(field: Field | undefined): string {
  return shortened(field?.text.replace(/\s+/g, ' ') ?? '', MAX_VALUE_LENGTH);
}

function headOf(field: Field | undefined): Span | undefined {
  return field && !isNowhere(field) ? field : undefined;
}

/** The object of a segment, or its participants. */
function subjectsOf(segment: Block | undefined): Field[] {
  const metadata = segment?.children.find(({ group }) => group.id === 'metadata');
  const object = OBJECTS.map((name) => metadata?.field(name)).find((field) => field?.text);
  return object
    ? [object]
    : (metadata?.fields.filter(({ name, text }) => text !== '' && PARTICIPANTS.test(name)) ?? []);
}

function messageLabel({ root, table, version }: MessageContext): Label {
  const segments = root.blocks('segment');
  const isConjunction = table.type === 'CDM';
  const subjects = isConjunction ? segments.slice(0, 2).flatMap(subjectsOf) : subjectsOf(segments[0]);
  const time = table.type === 'OEM' ? undefined : (root.find('TCA') ?? root.find('EPOCH'));
  return {
    role: 'message',
    name: joined(' ', table.type, joined(isConjunction ? ' × ' : ', ', ...subjects.map(shown))),
    detail: joined(' · ', `version ${shown(version)}`, shown(time)),
    head: undefined,
  };
}

function segmentLabel(segment: Block, { table }: MessageContext): Label {
  const subjects = subjectsOf(segment);
  return {
    role: table.type === 'CDM' ? 'object' : 'segment',
    name: joined(', ', ...subjects.map(shown)),
    detail: '',
    head: headOf(subjects.at(0)),
    isSegment: true,
  };
}

function blockLabel(block: Block): Label {
  const { id, title } = block.group;
  const [from, to] = [block.field('REF_FRAME_A'), block.field('REF_FRAME_B')];
  const factOf = factsIn(block.group);
  const facts = block.fields
    .filter(({ name, text }) => text !== '' && factOf(name) >= 0)
    .sort((a, b) => factOf(a.name) - factOf(b.name));
  const own = facts.length > 0 && factOf(facts[0].name) === 0 ? ` ${shown(facts[0])}` : '';
  const details = facts.filter(({ name }) => factOf(name) > 0).map(shown);
  if (from && to) details.push(`${shown(from)} → ${shown(to)}`);
  return {
    role: id === 'covarianceSection' ? 'matrices' : 'block',
    name: capitalised(title) + own,
    detail: details.join(' · '),
    // With its segment's head, so that sticky scroll does not show META_START below a later line.
    head:
      id === 'metadata' && block.parent!.group.max > 1 ? headOf(subjectsOf(block.parent).at(0)) : undefined,
  };
}

export function labelOf(block: Block, message: MessageContext): Label {
  const { id, max, children, streamed } = block.group;
  if (!block.parent) return messageLabel(message);
  if (id === 'segment') return max > 1 ? segmentLabel(block, message) : ONLY_SEGMENT;
  // An ephemeris may have as many matrices as records, so they are only counted.
  const isWrapper =
    (id === 'covarianceMatrix' && streamed) ||
    id === 'body' ||
    (id === 'data' && !children.some(({ kind }) => kind === 'records'));
  return isWrapper ? WRAPPER : blockLabel(block);
}
