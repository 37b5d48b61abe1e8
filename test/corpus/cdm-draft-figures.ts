/** The example messages of the 2011 CDM draft. */
import { readFileSync } from 'node:fs';
import { sharedPath } from './shared';

const book = readFileSync(sharedPath('standards/drafts/cdm_508.0-W-8.txt'), 'utf8').split(/\r?\n/);

/** What stands between a message's first line and its caption, less the marks of the page. */
function figure(number, firstLine) {
  const end = book.findLastIndex((line) => line.startsWith(`Figure ${number}:`));
  const start = book.findLastIndex((line, at) => at < end && line.startsWith(firstLine));
  return book
    .slice(start, end)
    .filter((line) => line.trim() && !/^(?:```|CCSDS PROPOSED STANDARD)/.test(line))
    .map((line) => `${line.replaceAll('\t', ' ').trimEnd()}\n`)
    .join('');
}

export const obligatory = figure('3-1', 'CCSDS_CDM_VERS');
export const optional = figure('3-2', 'CCSDS_CDM_VERS');
// One comment wraps in its table cell.
export const geostationary = figure('3-3', 'CCSDS_CDM_VERS').replace(/\n(?=Coordinate Frame)/, ' ');
// The text conversion closed the open elements at the first page break.
export const xml = figure('4-2', '<?xml').replace(/<\/metadata>\s*<\/segment>\s*<\/body>\s*<\/cdm>\n/, '');
