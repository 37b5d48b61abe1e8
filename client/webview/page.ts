import type { Lead, Preview } from '../../server/src/lsp/protocol';
import { button, html, keepingPlace } from './dom';
import { Figures } from './figures';
import { leadElement, radiusField } from './lead';
import type { FromPage, ToPage } from './messages';
import { tablesElement } from './table';

/** The whole page. Each preview replaces the last, keeping the zoom, the cameras, the focus and the scroll. */
export class Page {
  private shown: ToPage = { problem: 'Reading…' };
  private readonly figures: Figures;
  private chosenRadius: number | undefined;

  constructor(
    private readonly root: HTMLElement,
    private readonly post: (message: FromPage) => void,
  ) {
    this.figures = new Figures(root, {
      reveal: (line) => post({ kind: 'reveal', line }),
      zoomed: (zoom) => post({ kind: 'zoom', zoom }),
    });
    this.redraw();
  }

  show(message: ToPage): void {
    const among = (each: ToPage): string | undefined =>
      'preview' in each ? each.preview.among?.text : undefined;
    if (among(message) !== among(this.shown)) this.figures.forgetChoices();
    this.shown = message;
    this.redraw();
  }

  redraw(): void {
    const { root, shown, figures } = this;
    keepingPlace(root, () => {
      const grid = figures.build('preview' in shown ? shown.preview.figures : []);
      root.replaceChildren(
        ...('preview' in shown
          ? this.build(shown.preview, grid)
          : [html('p', { class: 'muted' }, shown.problem)]),
      );
      figures.draw();
    });
  }

  private build({ title, subtitle, among, lead, notes, tables }: Preview, figures: HTMLElement): Node[] {
    const reveal = (line: number): void => this.post({ kind: 'reveal', line });
    const step = (text: string, line: number | undefined): HTMLElement =>
      button(
        { 'data-key': text, 'aria-disabled': `${line === undefined}` },
        () => line !== undefined && this.post({ kind: 'reveal', line, keepFocus: true }),
        text,
      );
    return [
      html(
        'header',
        {},
        html('div', {}, html('h1', {}, title), html('p', { class: 'muted' }, subtitle)),
        among && html('nav', {}, step('Previous', among.previous), among.text, step('Next', among.next)),
      ),
      ...(lead ? [leadElement(lead, ...this.radiusControls(lead))] : []),
      html('ul', { class: 'notes' }, ...notes.map((note) => html('li', {}, note))),
      figures,
      tablesElement(tables, reveal),
    ];
  }

  private radiusControls({ radius }: Lead): Node[] {
    if (!radius) return [];
    const field = radiusField(this.chosenRadius, `${radius.metres ?? ''}`, (metres) => {
      this.chosenRadius = metres;
      this.post({ kind: 'radius', metres });
    });
    const own = radius.source ? `from ${radius.source}` : 'of both objects together';
    return [
      field,
      html('span', { class: 'muted' }, this.chosenRadius ? "empty it for the message's own" : own),
    ];
  }
}
