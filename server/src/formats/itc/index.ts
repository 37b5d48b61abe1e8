import type { Format } from '../format';
import { exportMessage } from '../imported/exporter';
import { opensWith } from '../imported/signature';
import { readItc } from './reader';
import { itcExporter } from './writer';

/** Up to three lines of text, the name of a frame, and the time of the first state. */
const SIGNATURE =
  /^(?:[^\r\n]*(?:\r\n|\r(?!\n)|\n)){1,4}[ \t]*[A-Za-z]\w{1,15}[ \t]*[\r\n]\s*\d{13}\.\d+[ \t]+[-+\d]/;

export const itc: Format<'itc'> = {
  id: 'itc',
  title: 'Modified ITC',
  extension: () => 'txt',
  dropsHeader: true,
  signature: SIGNATURE,
  detect: (source) => opensWith(source, SIGNATURE, 2048),
  read: readItc,
  write: (input, settings, write) => exportMessage(input, settings, write, itcExporter),
};
