/** The table of events. It sorts by a click on a heading, and the arrows move the choice. */
import type { EventColumn, EventsTable } from '../../server/src/lsp/events-protocol';
import { button, html, keepingPlace, onKeys } from './dom';
import { visibleRows, type Row, type Sorting } from './events-rows';
import { clamp } from './view';

const PAGE_OF_ROWS = 10;

export class EventsTableView {
  readonly element = html('div', { class: 'events' });
  /** Those that pass the filter, in order. */
  rows: Row[] = [];
  chosen: string | undefined;
  private table: Pick<EventsTable, 'columns' | 'rows'> = { columns: [], rows: [] };
  private filter = '';
  private sorting: Sorting | undefined;
  private lines: HTMLElement[] = [];

  /** `onChoice` hears of each change of the chosen event; `onOpen` of Enter or a double click on it. */
  constructor(
    private readonly onChoice: () => void,
    private readonly onOpen: (row: Row) => void,
  ) {}

  show(table: EventsTable): void {
    this.table = table;
    this.render();
  }

  filterBy(filter: string): void {
    this.filter = filter;
    this.render();
  }

  private render(): void {
    const { element, table } = this;
    this.rows = visibleRows(table.rows, this.filter, this.sorting);
    this.lines = this.rows.map((row) => this.lineOf(row));
    const body = html('tbody', {}, ...this.lines);
    const move = (by: number) => () => this.move(by);
    onKeys(body, {
      ArrowDown: move(1),
      ArrowUp: move(-1),
      PageDown: move(PAGE_OF_ROWS),
      PageUp: move(-PAGE_OF_ROWS),
      Home: move(-Infinity),
      End: move(Infinity),
    });
    const head = html(
      'thead',
      {},
      html('tr', {}, ...table.columns.map((column, at) => this.headingOf(column, at))),
    );
    keepingPlace(element, () => {
      const { scrollTop, scrollLeft } = element;
      element.replaceChildren(
        html('table', { role: 'grid', 'aria-label': 'Conjunction events' }, head, body),
      );
      element.scrollTo(scrollLeft, scrollTop);
    });
    element.hidden = table.rows.length === 0;
    this.choose((this.rows.find(({ key }) => key === this.chosen) ?? this.rows.at(0))?.key);
  }

  private headingOf({ title, isNumeric, isDescending = false }: EventColumn, column: number): HTMLElement {
    const sorting = this.sorting?.column === column ? this.sorting : undefined;
    const sort = (): void => {
      this.sorting = { column, isDescending: sorting ? !sorting.isDescending : isDescending };
      this.render();
    };
    const order = sorting && (sorting.isDescending ? 'descending' : 'ascending');
    return html(
      'th',
      { scope: 'col', class: isNumeric ? 'numeric' : undefined, 'aria-sort': order },
      button({ 'data-key': `sort ${title}`, title: `Sort by ${title}` }, sort, title),
    );
  }

  private lineOf(row: Row): HTMLElement {
    const [{ key, cells }, { columns }] = [row, this.table];
    const line = html(
      'tr',
      { 'data-key': key, tabindex: -1 },
      ...cells.map(({ text }, at) =>
        html('td', { class: columns[at].isNumeric ? 'numeric' : undefined }, text),
      ),
    );
    line.addEventListener('click', () => this.choose(key));
    line.addEventListener('dblclick', () => this.onOpen(row));
    onKeys(line, { Enter: () => this.onOpen(row) });
    return line;
  }

  private choose(key: string | undefined): void {
    for (const [at, line] of this.lines.entries()) {
      const isChosen = this.rows[at].key === key;
      line.ariaSelected = `${isChosen}`;
      line.tabIndex = isChosen ? 0 : -1;
    }
    if (key === this.chosen) return;
    this.chosen = key;
    this.onChoice();
  }

  private move(by: number): void {
    const at = clamp(this.rows.findIndex(({ key }) => key === this.chosen) + by, 0, this.rows.length - 1);
    this.choose(this.rows[at].key);
    this.lines[at].focus({ preventScroll: true });
    this.lines[at].scrollIntoView({ block: 'nearest' });
  }
}
