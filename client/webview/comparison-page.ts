/** The differences of two files: charts beside tables. Each result replaces the last, keeping the zoom and the scroll. */
import type { Comparison, ComparisonTable, Side, SidedCell } from '../../server/src/lsp/comparison-protocol';
import type { ComparisonState, FromComparisonPage, ToComparisonPage } from './comparison-messages';
import { button, html, keepingPlace } from './dom';
import { Figures } from './figures';
import { leadElement } from './lead';

export class ComparisonPage {
  private shown: ComparisonState | undefined;
  private readonly figures: Figures;
  private readonly percentage = html('span', { role: 'status' }, 'Comparing…');
  private readonly progress = html(
    'span',
    { class: 'field muted' },
    this.percentage,
    button({}, () => this.post({ kind: 'cancel' }), 'Cancel'),
  );

  constructor(
    private readonly root: HTMLElement,
    private readonly post: (message: FromComparisonPage) => void,
  ) {
    this.figures = new Figures(root, {
      reveal: (line) => post({ kind: 'reveal', side: this.chartSide, line }),
      zoomed: (zoom) => post({ kind: 'zoom', zoom }),
      places: {
        action: 'go to its line',
        name: (line) => `line ${line + 1} of ${this.chartSide.toUpperCase()}`,
      },
    });
    this.redraw();
  }

  show(message: ToComparisonPage): void {
    this.progress.hidden = !('percentage' in message);
    if ('percentage' in message) return this.percentage.replaceChildren(`Comparing… ${message.percentage}%`);
    this.shown = message;
    this.redraw();
  }

  redraw(): void {
    const { root, shown, figures, comparison } = this;
    keepingPlace(root, () => {
      const charts = figures.build(comparison?.charts ?? []);
      if (!shown) return root.replaceChildren(this.progress);
      const body = 'problem' in shown ? [this.problem(shown.problem)] : this.body(shown.comparison, charts);
      root.replaceChildren(this.header(shown.names), ...body);
      figures.draw();
    });
  }

  private get comparison(): Comparison | undefined {
    return this.shown && 'comparison' in this.shown ? this.shown.comparison : undefined;
  }

  private get chartSide(): Side {
    return this.comparison?.chartSide ?? 'b';
  }

  private header(names: Record<Side, string>): HTMLElement {
    const file = (side: Side): HTMLElement =>
      html(
        'span',
        {},
        html('b', {}, side.toUpperCase()),
        button({ 'data-key': side, title: 'Open' }, () => this.post({ kind: 'reveal', side }), names[side]),
      );
    const swap = (): void => {
      this.figures.forgetChoices();
      this.post({ kind: 'swap' });
    };
    return html(
      'header',
      {},
      html('div', { class: 'files' }, file('a'), file('b')),
      html('nav', {}, this.progress, button({ 'data-key': 'swap' }, swap, 'Swap A and B')),
    );
  }

  private problem(text: string): HTMLElement {
    const again = button({ 'data-key': 'again' }, () => this.post({ kind: 'again' }), 'Compare again');
    return leadElement({ headline: 'Not compared', text, isWarning: true }, again);
  }

  private body({ lead, notes, tables }: Comparison, charts: HTMLElement): Node[] {
    return [
      leadElement(lead),
      html('ul', { class: 'notes' }, ...notes.map((note) => html('li', {}, note))),
      html('div', { class: 'columns' }, charts, html('div', {}, ...tables.map((table) => this.table(table)))),
    ];
  }

  private table({ title, headings, rows }: ComparisonTable): HTMLElement {
    const head = html(
      'thead',
      {},
      html('tr', {}, ...headings.map((text) => html('th', { scope: 'col' }, text))),
    );
    const body = rows.map(({ label, aside, cells }, row) =>
      html(
        'tr',
        {},
        html('th', { scope: 'row' }, label, aside && html('span', { class: 'aside' }, aside)),
        ...cells.map((cell, column) => html('td', {}, this.cell(cell, `${title} ${row} ${column}`))),
      ),
    );
    const kind = headings.length > 0 ? undefined : 'sided';
    return html(
      'section',
      {},
      html('h2', {}, title),
      html('table', { class: kind }, !kind && head, html('tbody', {}, ...body)),
    );
  }

  private cell({ text, place }: SidedCell, key: string): Node | string {
    if (!place) return text;
    const title = `Go to line ${place.line + 1} of ${place.side.toUpperCase()}`;
    return button(
      { class: 'link', title, 'data-key': key },
      () => this.post({ kind: 'reveal', ...place }),
      text,
    );
  }
}
