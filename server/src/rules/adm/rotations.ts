import type { Block, Field } from '../../reading/events';
import { axesOf } from '../../standards/adm/quantities';

/** The three angles or rates of an APM 1.0, beside the names that EULER_ROT_SEQ calls for. */
interface Rotations {
  fields: Field[];
  expected: string[];
  sequence: string;
  /** They stand as X, Y, Z, as in table 3-3, and the sequence has the same axes in another order. */
  inTableOrder: boolean;
}

/** Undefined when they agree with the sequence, or when another rule has something to report. */
export function rotationsOutOfSequence(block: Block): Rotations | undefined {
  const sequence = block.value('EULER_ROT_SEQ');
  const axes = axesOf(sequence);
  const { fields } = block;
  if (!sequence || !axes || fields.length !== 3 || fields.some((field) => field.fault)) return undefined;
  const quantity = block.group.id === 'rotationAngles' ? 'ANGLE' : 'RATE';
  const expected = axes.map((axis) => `${axis}_${quantity}`);
  if (fields.every((field, at) => field.name === expected[at])) return undefined;
  const inTableOrder = new Set(axes).size === 3 && fields.every((field, at) => field.name[0] === 'XYZ'[at]);
  return { fields, expected, sequence, inTableOrder };
}
