import type { Format } from '../format';
import { headText } from '../head';
import { exportMessage } from '../imported/exporter';
import { opensWith } from '../imported/signature';
import { readStk } from './reader';
import { stkExporter } from './writer';

const SIGNATURE = /^\s*stk\.v\.[^]*?BEGIN[ \t]+Ephemeris\b/i;

export const stk: Format<'stk'> = {
  id: 'stk',
  title: 'STK ephemeris',
  extension: () => 'e',
  dropsHeader: true,
  signature: SIGNATURE,
  detect: (source) => opensWith(source, /stk\.v\./i, 256) && SIGNATURE.test(headText(source)),
  read: readStk,
  write: (input, settings, write) => exportMessage(input, settings, write, stkExporter),
};
