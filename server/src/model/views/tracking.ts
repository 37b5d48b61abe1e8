/** What several TDM rules ask of a segment. */
import type { Block, Field } from '../../reading/events';

export const PATH_KEYWORDS = ['PATH', 'PATH_1', 'PATH_2'];

const INDEXED = /^(?:EPHEMERIS_NAME|(?:RECEIVE|TRANSMIT)_[A-Z_]+)_([1-5])$/;

/** The participant that a keyword such as RECEIVE_FREQ_2 belongs to. */
export function participantOf(keyword: string): number | undefined {
  const match = INDEXED.exec(keyword);
  return match ? Number(match[1]) : undefined;
}

/** The participants along a path, or none when it is absent or malformed. */
export function stopsOf(path: Field | undefined): number[] {
  return path?.keyword?.pattern?.regex.test(path.text) ? path.text.split(',').map(Number) : [];
}

/** The metadata of a data section's segment. */
export function metadataOf(data: Block): Block | undefined {
  return data.parent?.children.find(({ group }) => group.id === 'metadata');
}

/** The mode that the path keywords imply; undefined when there are none, or both kinds. */
export function modeOfPaths(metadata: Block): 'SEQUENTIAL' | 'SINGLE_DIFF' | undefined {
  const sequential = metadata.has('PATH');
  if (sequential === (metadata.has('PATH_1') || metadata.has('PATH_2'))) return undefined;
  return sequential ? 'SEQUENTIAL' : 'SINGLE_DIFF';
}
