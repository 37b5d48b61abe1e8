import type { Format } from '../format';
import { opensWith } from '../imported/signature';
import { readSp3 } from './reader';

const SIGNATURE = /^\s*#[a-d][PV]\d{4}\s/;

export const sp3: Format<'sp3'> = {
  id: 'sp3',
  title: 'SP3',
  extension: () => 'sp3',
  signature: SIGNATURE,
  detect: (source) => opensWith(source, SIGNATURE, 256),
  read: readSp3,
};
