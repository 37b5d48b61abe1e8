import type { Cell, Table } from '../../server/src/lsp/protocol';
import { button, html } from './dom';

/** Roughly, in ems: a keyword's capitals are wider than the letters of a phrase. */
function widthOf(label: string): number {
  return label.length * (label === label.toUpperCase() ? 0.64 : 0.52);
}

/** All the tables give their labels one width, so that their values line up down the page. */
export function tablesElement(tables: Table[], reveal: (line: number) => void): HTMLElement {
  const grid = html('div', { class: 'grid' }, ...tables.map((table) => tableElement(table, reveal)));
  const longest = tables
    .flatMap(({ rows }) => rows)
    .reduce((most, { label }) => Math.max(most, widthOf(label)), 0);
  grid.style.setProperty('--label-width', `${longest}em`);
  return grid;
}

function tableElement({ title, headings, rows }: Table, reveal: (line: number) => void): HTMLElement {
  const content = ({ text, line }: Cell): Node | string =>
    line === undefined || !text
      ? text
      : button({ class: 'link', title: `Go to line ${line + 1}` }, () => reveal(line), text);
  const head = headings?.map((cell) => html('th', { scope: 'col' }, content(cell)));
  const body = rows.map(({ label, cells }) =>
    html(
      'tr',
      {},
      html('th', { scope: 'row' }, label),
      ...cells.map((cell) => html('td', {}, content(cell))),
    ),
  );
  return html(
    'section',
    {},
    html('h2', {}, content(title)),
    html(
      'table',
      {},
      head && html('thead', {}, html('tr', {}, html('td'), ...head)),
      html('tbody', {}, ...body),
    ),
  );
}
