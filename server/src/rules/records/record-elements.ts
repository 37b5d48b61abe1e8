import { moveAfter, remove, rename, type Fix } from '../../reading/edits';
import type { Span } from '../../reading/events';
import type { Misfits } from '../../reading/items';
import { isObviousSlip } from '../../reading/slips';
import { closest } from '../../values/spelling';
import type { Rule } from '../rule';
import { listed } from '../wording';

function tags(path: string): string {
  return path
    .split('/')
    .map((name) => `<${name}>`)
    .join('');
}

function diagnose({ item, expected, layout }: Misfits['recordElements']): [Span, string, ...Fix[]] {
  const { cells, paths = [] } = item;
  let at = 0;
  while (at < paths.length && paths[at] === expected[at]) at++;
  const cell = cells.at(at);
  const wanted = expected.at(at);
  if (cell && at > 0 && paths[at] === paths[at - 1]) {
    const fix = {
      title: `Remove this ${cell.name}`,
      safe: cell.text === cells[at - 1].text && cell.unit === cells[at - 1].unit,
      edits: [remove(cell)],
    };
    return [cell.nameSpan, `<${cell.name}> is given too often in this record.`, fix];
  }
  const later = wanted === undefined ? -1 : paths.indexOf(wanted, at);
  if (cell && later > at && paths.length === expected.length) {
    const isNeighbour =
      later === at + 1 &&
      paths[at].slice(0, -cell.name.length) === paths[later].slice(0, -cells[later].name.length);
    const fix = {
      title: `Move ${cell.name} after ${cells[later].name}`,
      safe: true,
      edits: [moveAfter(cell, cells[later])],
    };
    return [
      cell.nameSpan,
      `<${cell.name}> must come after <${cells[later].name}>.`,
      ...(isNeighbour ? [fix] : []),
    ];
  }
  if (cell && !expected.includes(paths[at])) {
    if (wanted === undefined) return [cell.nameSpan, `This record has no place for <${cell.name}>.`];
    const name = wanted.slice(wanted.lastIndexOf('/') + 1);
    const isSlip = cell.name !== name && closest(cell.name, [name]) && paths.length === expected.length;
    // The name of another column says that the value is another quantity.
    const safe =
      isObviousSlip(cell.name, name) && !layout.columns.some((column) => column.name === cell.name);
    const fix = { title: `Change to ${name}`, safe, edits: rename(cell, name) };
    return [
      cell.nameSpan,
      `This record must have ${tags(wanted)} here, not ${tags(paths[at])}.`,
      ...(isSlip ? [fix] : []),
    ];
  }
  const missing =
    expected.length > paths.length ? expected.slice(at, at + expected.length - paths.length) : [wanted ?? ''];
  const place = cells.at(Math.max(0, at - 1))?.nameSpan ?? item;
  return [place, `This record lacks ${listed(missing.map(tags))}.`];
}

export const recordElements: Rule = {
  id: 'record-elements',
  severity: 'error',
  docs: {
    summary: 'A record in XML does not hold the elements that it should, in their order.',
    detail:
      'The schema fixes the elements of a state, an attitude or an observation, as KVN fixes its columns.',
    reference: 'CCSDS 502.0-B-3, 8.10',
    example: { file: 'ephemeris.oem', xml: true, good: '<X>-159.315800</X>', bad: '' },
  },
  misfits: {
    recordElements(misfit, _block, context): void {
      context.report(...diagnose(misfit));
    },
  },
};
