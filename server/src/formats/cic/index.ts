import type { Format } from '../format';
import { nearMissAmong, type NearMiss } from '../head';
import { exportMessage } from '../imported/exporter';
import { opensWith } from '../imported/signature';
import { readCic } from './reader';
import { cicExporter } from './writer';

const SIGNATURE = /^\s*CIC_[OA]EM_VERS[ \t]*=/;

const NEAR_MISSES: readonly NearMiss[] = [
  [
    /^\s*CIC_M[EP]M_VERS/,
    'This CIC file holds mission data, which no CCSDS message stands for. CIC orbits and attitudes are read.',
  ],
];

export const cic: Format<'cic'> = {
  id: 'cic',
  title: 'CIC',
  extension: () => 'txt',
  signature: SIGNATURE,
  detect: (source) => opensWith(source, SIGNATURE, 256),
  nearMiss: (source) => nearMissAmong(NEAR_MISSES, source),
  read: readCic,
  write: (input, settings, write) => exportMessage(input, settings, write, cicExporter),
};
