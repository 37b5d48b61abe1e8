/** The page of conjunction events: the table, and under it the history of the chosen one. */
import type { EventHistory, EventsTable, MessagePlace } from '../../server/src/lsp/events-protocol';
import { button, html, keepingPlace } from './dom';
import type { FromEventsPage, ToEventsPage } from './events-messages';
import { EventsTableView } from './events-table';
import { Figures } from './figures';
import { leadElement, radiusField } from './lead';

function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export class EventsPage {
  private readonly subtitle = html('p', { class: 'muted' });
  private readonly status = html('span', { role: 'status' });
  private readonly bar = html('progress', { max: 100, 'aria-label': 'Progress' });
  private readonly cancel = button({}, () => this.post({ kind: 'cancel' }), 'Cancel');
  private readonly refresh = button({}, () => this.post({ kind: 'refresh' }), 'Refresh');
  private readonly skipped = html('details', { class: 'skipped', hidden: '' });
  private readonly details = html('div', { class: 'details' });
  private readonly view = new EventsTableView(
    () => this.askForHistory(),
    ({ newest }) => this.open(newest),
  );
  private readonly figures: Figures;
  private shown: { place: string; table: EventsTable } | undefined;
  private history: EventHistory | undefined;

  constructor(
    root: HTMLElement,
    private readonly post: (message: FromEventsPage) => void,
  ) {
    this.figures = new Figures(root, {
      reveal: (index) => this.open(this.history?.messages[index]),
      places: { action: 'open its message', name: (index) => this.history?.messages[index].name ?? '' },
    });
    const filter = html('input', { type: 'search', size: 28, placeholder: 'name, number, rising, >1e-5' });
    filter.addEventListener('input', () => {
      this.view.filterBy(filter.value);
      this.count();
    });
    root.replaceChildren(
      html(
        'header',
        {},
        html('div', {}, html('h1', {}, 'Conjunction events'), this.subtitle),
        html('nav', {}, this.status, this.bar, this.cancel, this.refresh),
      ),
      html(
        'p',
        { class: 'fields' },
        html('label', {}, 'Filter', filter),
        radiusField(undefined, 'as given', (metres) => post({ kind: 'radius', metres })),
      ),
      this.skipped,
      this.view.element,
      this.details,
    );
    this.report('Reading…', 0);
  }

  show(message: ToEventsPage): void {
    if (message.kind === 'progress') this.report(message.text, message.percentage);
    else if (message.kind === 'stopped') this.report(message.text);
    else if (message.kind === 'table') this.showTable(message);
    else if (message.history.key === this.view.chosen) this.showHistory(message.history);
  }

  redraw(): void {
    const { details, history, figures } = this;
    keepingPlace(details, () => {
      const charts = figures.build(history?.charts ?? []);
      details.replaceChildren(...(history ? this.historyElements(history, charts) : []));
      figures.draw();
    });
  }

  /** Work goes on while there is a percentage. */
  private report(text: string, percentage?: number): void {
    this.status.textContent = text;
    this.bar.value = percentage ?? 0;
    this.bar.hidden = this.cancel.hidden = percentage === undefined;
    this.refresh.hidden = percentage !== undefined;
  }

  private count(): void {
    if (!this.shown) return;
    const [{ place, table }, visible] = [this.shown, this.view.rows.length];
    const share = visible < table.rows.length ? `${visible} of ` : '';
    this.subtitle.textContent =
      table.rows.length === 0
        ? `There is no CDM in ${place} yet.`
        : `${share}${counted(table.rows.length, 'event')}, from ${counted(table.messages, 'message')} in ${place}`;
  }

  private showTable(shown: { place: string; table: EventsTable }): void {
    const [{ skipped }, chosen] = [shown.table, this.view.chosen];
    this.shown = shown;
    this.report('');
    this.view.show(shown.table);
    this.count();
    this.skipped.hidden = skipped.length === 0;
    const entries = skipped.map((each) =>
      html(
        'li',
        {},
        button({}, () => this.open(each), each.name),
        `: ${each.reason}`,
      ),
    );
    const files = new Set(skipped.map(({ uri }) => uri)).size;
    this.skipped.replaceChildren(
      html('summary', {}, `Left out: ${counted(files, 'damaged file')}`),
      html('ul', {}, ...entries),
    );
    // The event may have new messages.
    if (chosen === this.view.chosen) this.askForHistory();
  }

  private askForHistory(): void {
    const { chosen } = this.view;
    this.details.ariaBusy = `${chosen !== undefined && chosen !== this.history?.key}`;
    if (chosen === undefined) this.showHistory(undefined);
    else this.post({ kind: 'choose', key: chosen });
  }

  private showHistory(history: EventHistory | undefined): void {
    if (history?.key !== this.history?.key) this.figures.forgetChoices();
    this.history = history;
    this.details.ariaBusy = 'false';
    this.redraw();
  }

  private historyElements({ title, lead, notes, messages }: EventHistory, charts: HTMLElement): Node[] {
    const entries = messages.map(({ name, facts }, at) =>
      html(
        'li',
        {},
        button({ 'data-key': `message ${at}` }, () => this.open(messages[at]), name),
        html('span', { class: 'muted' }, ` ${facts}`),
      ),
    );
    return [
      html('h2', { class: 'event' }, title),
      leadElement(lead),
      html('ul', { class: 'notes' }, ...notes.map((note) => html('li', {}, note))),
      charts,
      html('h2', {}, 'Messages, the newest first'),
      html('ul', { class: 'messages' }, ...entries.reverse()),
    ];
  }

  private open(place: MessagePlace | undefined): void {
    if (place) this.post({ kind: 'open', uri: place.uri, line: place.line });
  }
}
