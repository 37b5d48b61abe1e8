import type { Chart, Figure, Interval, Preview, Zoom } from '../../server/src/lsp/protocol';
import { ChartView } from './chart';
import { button, html } from './dom';
import type { FromPage, ToPage } from './messages';
import { PlaneView } from './plane';
import { SceneView } from './scene';
import { tablesElement } from './table';
import { extent, type Surroundings, type View } from './view';

/** The whole page. Each preview replaces the last, keeping the zoom, the cameras, the focus and the scroll. */
export class Page {
  private shown: ToPage = { problem: 'Reading…' };
  private views: View[] = [];
  private zoom: Zoom = {};
  private wholes = new Map<string, Interval>();
  private readonly memory = new Map<string, unknown>();

  constructor(
    private readonly root: HTMLElement,
    private readonly post: (message: FromPage) => void,
  ) {
    let width = root.clientWidth;
    new ResizeObserver(() => {
      if (width === root.clientWidth) return;
      width = root.clientWidth;
      requestAnimationFrame(() => this.views.forEach((view) => view.draw()));
    }).observe(root);
    this.redraw();
  }

  show(message: ToPage): void {
    const among = (each: ToPage): string | undefined =>
      'preview' in each ? each.preview.among?.text : undefined;
    if (among(message) !== among(this.shown)) {
      this.zoom = {};
      this.memory.clear();
    }
    this.shown = message;
    this.redraw();
  }

  redraw(): void {
    const { root, shown } = this;
    // To take the focus while the user types in the editor would steal it.
    const focused = document.hasFocus() && document.activeElement?.getAttribute('data-key');
    const top = window.scrollY;
    this.views.splice(0).forEach((view) => view.dispose?.());
    root.replaceChildren(
      ...('preview' in shown ? this.build(shown.preview) : [html('p', { class: 'muted' }, shown.problem)]),
    );
    this.views.forEach((view) => view.draw());
    window.scrollTo({ top });
    const keyed = [...root.querySelectorAll<HTMLElement>('[data-key]')];
    keyed.find(({ dataset }) => dataset.key === focused)?.focus({ preventScroll: true });
  }

  private build({ title, subtitle, among, notes, figures, tables }: Preview): Node[] {
    const charts = figures.filter((figure) => figure.kind === 'chart');
    this.wholes = wholeTimes(charts);
    this.views = figures.map((figure) => this.viewOf(figure, charts));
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
      html('ul', { class: 'notes' }, ...notes.map((note) => html('li', {}, note))),
      html('div', { class: 'grid' }, ...this.views.map(({ element }) => element)),
      tablesElement(tables, reveal),
    ];
  }

  private viewOf(figure: Figure, charts: Chart[]): View {
    // A plane's caption holds a number that changes with an edit.
    const key = JSON.stringify([figure.title, figure.kind !== 'plane' && figure.caption, figure.unit]);
    const surroundings: Surroundings = {
      key,
      reveal: (line) => this.post({ kind: 'reveal', line }),
      remembered: <State>(initial: () => State): State => {
        if (!this.memory.has(key)) this.memory.set(key, initial());
        return this.memory.get(key) as State;
      },
      times: (clock) => {
        const whole = this.wholes.get(clock)!;
        return { whole, shown: this.zoom[clock] ?? whole };
      },
      zoom: (clock, shown) => {
        if (shown) this.zoom[clock] = shown;
        else delete this.zoom[clock];
        for (const view of this.views) if (view instanceof ChartView) view.draw();
        const isThinned = charts.some(({ traces }) => traces.some(({ thinned }) => thinned));
        if (isThinned) this.post({ kind: 'zoom', zoom: this.zoom });
      },
    };
    if (figure.kind === 'chart') return new ChartView(figure, surroundings);
    return figure.kind === 'scene'
      ? new SceneView(figure, surroundings)
      : new PlaneView(figure, surroundings);
  }
}

/** For each clock, all that its charts hold, with a margin so that the end points can be seen. */
function wholeTimes(charts: Chart[]): Map<string, Interval> {
  const ends = new Map<string, number[]>();
  for (const { clock, traces } of charts) {
    ends.set(clock.name, [
      ...(ends.get(clock.name) ?? []),
      ...traces.flatMap(({ times }) => extent(times) ?? []),
    ]);
  }
  return new Map(
    [...ends].map(([name, times]) => {
      const [from, to] = extent(times) ?? [0, 0];
      const margin = (to - from) / 80 || 1;
      return [name, [from - margin, to + margin]];
    }),
  );
}
