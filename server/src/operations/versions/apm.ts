/** An APM's blocks in the terms of the other version. */
import { blockOf, fieldOf, partOf } from '../../model/build';
import { changeBlocks } from '../../model/edit';
import type { BlockNode, Content, Message } from '../../model/message';
import type { ScopedBlock } from '../../model/scoped-block';
import type { Field } from '../../reading/events';
import type { Keyword } from '../../standards/table';
import {
  checkSpinFrames,
  fieldIn,
  framesInOrder,
  leaveOutRates,
  sequenceInDigits,
  sequenceInLetters,
} from './attitude';
import type { VersionChange } from './change';

/** How version 1.0 begins the names of a block's frames and direction, by the block's group. */
const PREFIXES: Readonly<Record<string, string | undefined>> = {
  quaternionState: 'Q',
  eulerAngleState: 'EULER',
  spin: 'SPIN',
};

const REWRITTEN = /_FRAME_[AB]$|_DIR$|^(?:EPOCH|EULER_ROT_SEQ|RATE_FRAME|ANGLE_[123](?:_DOT)?)$/;

function untouched({ node }: ScopedBlock): Content[] {
  return node.contents.filter((each) =>
    each.kind === 'field'
      ? !REWRITTEN.test(each.name)
      : !('part' in each && each.part.group.id.startsWith('rotation')),
  );
}

/** The angles in the order of the rotations. Where an axis comes twice, only their own order tells them apart. */
function anglesInOrder({ fields }: ScopedBlock, axes: string): (Field | undefined)[] {
  if (new Set(axes).size < 3) return fields;
  return Array.from(axes, (axis) => fields.find(({ name }) => name.startsWith(axis)));
}

function eulerUp(block: ScopedBlock, change: VersionChange): Field[] | undefined {
  const part = partOf(change.plan, block.group.id);
  const [[angles], [rates]] = [block.each('rotationAngles'), block.each('rotationRates')];
  if (rates) leaveOutRates(rates.fields[0] ?? rates.first, change);
  if (!angles && rates) return undefined;
  const sequence = block.field('EULER_ROT_SEQ');
  const axes = sequenceInLetters(sequence?.text ?? '');
  return [
    ...fieldIn(part, 'EULER_ROT_SEQ', sequence, axes),
    ...(angles ? anglesInOrder(angles, axes) : []).flatMap((angle, at) =>
      fieldIn(part, `ANGLE_${at + 1}`, angle),
    ),
  ];
}

function eulerDown(block: ScopedBlock, change: VersionChange): Content[] {
  const [part, anglesPart] = [partOf(change.plan, block.group.id), partOf(change.plan, 'rotationAngles')];
  const rate = block.fields.find(({ name }) => name.endsWith('_DOT'));
  if (rate) change.noPlaceFor("the Euler angles' derivatives", rate);
  const sequence = block.field('EULER_ROT_SEQ');
  const axes = sequence?.text.toUpperCase() ?? '';
  const rows = anglesPart.group.children.filter((row): row is Keyword => row.kind === 'keyword');
  const angles = rows.flatMap((row, at) => {
    const angle = block.field(`ANGLE_${at + 1}`);
    return angle ? fieldOf(row, `${axes[at]}_ANGLE`, angle) : [];
  });
  return [
    ...fieldIn(part, 'EULER_ROT_SEQ', sequence, sequenceInDigits(axes)),
    blockOf(anglesPart, block, angles),
  ];
}

/**
 * Version 1.0 gives the matrix's own entries (3.2.5.2.5). The matrix of version 2.0 negates its keywords (annex F6),
 * yet its example has the numbers of version 1.0 unchanged.
 */
function inertiaIn(block: ScopedBlock, change: VersionChange): BlockNode[] {
  const product = block.fields.find(
    ({ name, text }) => /^I(?:12|13|23|XY|XZ|YZ)$/.test(name) && Number(text) !== 0,
  );
  if (!product) return [block.node];
  const reason =
    'The two books leave in doubt whether products of inertia change sign, so the inertia block cannot be converted';
  change.leaveOut('inertia', product, reason);
  return [];
}

function blockUp(block: ScopedBlock, prefix: string, change: VersionChange): BlockNode[] {
  const part = partOf(change.plan, block.group.id);
  const euler = prefix === 'EULER' ? eulerUp(block, change) : [];
  if (!euler) return [];
  const [a, b] = framesInOrder(block, prefix, `${prefix}_DIR`, change);
  if (prefix === 'SPIN') checkSpinFrames([a, b], a ?? block.first, change);
  const frames = [...fieldIn(part, 'REF_FRAME_A', a), ...fieldIn(part, 'REF_FRAME_B', b)];
  return [{ ...block.node, contents: [...untouched(block), ...frames, ...euler] }];
}

function blockDown(block: ScopedBlock, prefix: string, change: VersionChange): BlockNode[] {
  const part = partOf(change.plan, block.group.id);
  const b = block.field('REF_FRAME_B');
  const contents = [
    ...untouched(block),
    ...(prefix === 'Q' ? fieldIn(part, 'EPOCH', block.find('EPOCH')) : []),
    ...fieldIn(part, `${prefix}_FRAME_A`, block.field('REF_FRAME_A')),
    ...fieldIn(part, `${prefix}_FRAME_B`, b),
    ...fieldIn(part, `${prefix}_DIR`, b, 'A2B'),
    ...(prefix === 'EULER' ? eulerDown(block, change) : []),
  ];
  return [{ ...block.node, contents }];
}

function dataIn(data: ScopedBlock, change: VersionChange): BlockNode {
  const isUp = change.plan.table.version === '2.0';
  const blockIn = (block: ScopedBlock): BlockNode[] => {
    const { id, title } = block.group;
    if (id === 'angularVelocity') leaveOutRates(block.first, change);
    else if (data.children.find(({ group }) => group.id === id) !== block)
      change.noPlaceFor(`a second ${title}`, block.first);
    else if (id === 'inertia') return inertiaIn(block, change);
    else return PREFIXES[id] ? (isUp ? blockUp : blockDown)(block, PREFIXES[id], change) : [block.node];
    return [];
  };
  if (!isUp && !data.hasHad('quaternionState'))
    change.remarks.losses.add(
      'quaternion',
      data.first,
      `${change.title} needs a quaternion, and this has none.`,
    );
  const contents = [
    ...data.node.contents.filter(
      (each) => each.kind !== 'block' && !(each.kind === 'field' && each.name === 'EPOCH'),
    ),
    ...(isUp ? fieldIn(partOf(change.plan, 'data'), 'EPOCH', data.find('EPOCH')) : []),
    ...data.children.flatMap(blockIn),
  ];
  return { ...data.node, contents };
}

export function apmTerms(message: Message, change: VersionChange): Message {
  return changeBlocks(message, 'data', (data) => [dataIn(data, change)]);
}
