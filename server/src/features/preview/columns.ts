/** Which chart each column of a record goes on, and under what name. */
import { PATH_KEYWORDS } from '../../model/views/tracking';
import type { Block } from '../../reading/events';
import type { Keyword, RecordLayout } from '../../standards/table';
import { PARTICIPANT_NUMBERS } from '../../standards/tdm/participants';
import { angleName, participantName } from '../cards/values';
import type { ChartHead } from './board';

export interface Placing extends Omit<ChartHead, 'clock'> {
  /** Of the trace. */
  name: string;
}

/** Columns that are the components of one thing. */
const FAMILIES: readonly [RegExp, string][] = [
  [/^Q[123C]$/, 'Quaternion'],
  [/^Q[123C]_DOT$/, 'Quaternion rate'],
  [/^(?:ANGLE_[123]|[XYZ]_ANGLE)$/, 'Angles'],
  [/^(?:ANGLE_[123]_DOT|[XYZ]_RATE)$/, 'Angle rates'],
  [/^ANGVEL_[XYZ]$/, 'Angular velocity'],
  [/^GYRO_BIAS_[XYZ]$/, 'Gyro bias'],
  [/^DCM_\d\d$/, 'Direction cosines'],
  [/^SPIN_(?:ALPHA|DELTA)$/, 'Spin axis'],
  [/^MOMENTUM_(?:ALPHA|DELTA)$/, 'Momentum axis'],
  [/^[XYZ]$/, 'Position'],
  [/^[XYZ]_DOT$/, 'Velocity'],
  [/^[XYZ]_DDOT$/, 'Acceleration'],
  [/ magnitude$/, 'Error ellipsoid'],
];

export function familyOf(name: string): string {
  return FAMILIES.find(([pattern]) => pattern.test(name))?.[1] ?? name;
}

/** Attitudes between other frames, or by another sequence, cannot be compared. */
function rotationOf(block: Block, family: string): string | undefined {
  const frames = ['REF_FRAME_A', 'REF_FRAME_B'].map((name) => block.value(name));
  if (frames.includes(undefined)) return undefined;
  if (block.value('ATTITUDE_DIR') === 'B2A') frames.reverse();
  const sequence = family.startsWith('Angle') && block.value('EULER_ROT_SEQ');
  const axes = family === 'Angular velocity' && block.value('ANGVEL_FRAME');
  return [frames.join(' to '), sequence && `sequence ${sequence}`, axes && `in ${axes}`]
    .filter(Boolean)
    .join(', ');
}

/** The participants along the signal's path. */
function linkOf(block: Block): string {
  const participant = (number: number | string): string => participantName(block, Number(number)) ?? '';
  const paths = PATH_KEYWORDS.flatMap((name) => block.value(name) ?? []);
  if (paths.length === 0) return PARTICIPANT_NUMBERS.map(participant).filter(Boolean).join(', ');
  return paths.map((path) => path.split(',', 12).map(participant).join(' → ')).join('; ');
}

export function observationPlacing({ name, unit }: Keyword, block: Block): Placing {
  const link = linkOf(block);
  return { title: name, caption: angleName(name, block), unit, name: link || name, namesMatter: link !== '' };
}

/** An NHM gives no units, so values share a chart if they are of one mnemonic and one type. */
export function measurementPlacing({ key = '', columns }: RecordLayout, column: number): Placing {
  const kindOf = ({ type, range }: Keyword): string =>
    range ? 'flags' : type === 'integer' ? 'whole numbers' : 'values';
  const kind = kindOf(columns[Math.min(column, columns.length - 1)]);
  return {
    title: key,
    caption: kind === 'values' ? undefined : kind,
    name: `Value ${column}`,
    namesMatter: true,
  };
}

export function columnPlacing({ columns }: RecordLayout, column: number, block: Block): Placing {
  const { name, unit } = columns.at(column) ?? { name: `Column ${column + 1}`, unit: undefined };
  const title = familyOf(name);
  const caption = block.value('TRAJ_REF_FRAME') ?? rotationOf(block, title);
  // A symmetric Euler sequence names one axis twice.
  const isRepeated = columns.filter((each) => each.name === name).length > 1;
  return { title, caption, unit, name: isRepeated ? `${name} (column ${column + 1})` : name };
}
