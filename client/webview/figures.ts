/** The figures of a page. Each set replaces the last, keeping the zoom and the cameras. */
import type { Chart, Figure, Interval, Zoom } from '../../server/src/lsp/protocol';
import { ChartView } from './chart';
import { html } from './dom';
import { MapView } from './map';
import { PlaneView } from './plane';
import { SceneView } from './scene';
import { extent, LINES, type Places, type Surroundings, type View } from './view';

export interface FigureActions {
  reveal(line: number): void;
  /** A thinned chart was zoomed, so more points are wanted. */
  zoomed?(zoom: Zoom): void;
  /** What a point's `line` stands for, if not a line. */
  places?: Places;
}

export class Figures {
  private views: View[] = [];
  private zoom: Zoom = {};
  private isThinned = false;
  private wholes = new Map<string, Interval>();
  private readonly memory = new Map<string, unknown>();

  /** They are drawn again whenever the width of `root` changes. */
  constructor(
    root: HTMLElement,
    private readonly actions: FigureActions,
  ) {
    let width = root.clientWidth;
    new ResizeObserver(() => {
      if (width === root.clientWidth) return;
      width = root.clientWidth;
      requestAnimationFrame(() => this.draw());
    }).observe(root);
  }

  /** Call `draw` once the result is on the page. */
  build(figures: Figure[]): HTMLElement {
    const charts = figures.filter((figure) => figure.kind === 'chart');
    this.views.forEach((view) => view.dispose?.());
    this.wholes = wholeTimes(charts);
    this.views = figures.map((figure) => this.viewOf(figure));
    this.isThinned =
      charts.some(({ traces }) => traces.some(({ thinned }) => thinned)) ||
      figures.some((figure) => figure.kind === 'map' && figure.thinned);
    return html('div', { class: 'grid' }, ...this.views.map(({ element }) => element));
  }

  draw(): void {
    this.views.forEach((view) => view.draw());
  }

  /** For when the next figures are of something else. */
  forgetChoices(): void {
    this.zoom = {};
    this.memory.clear();
  }

  private viewOf(figure: Figure): View {
    // A plane's caption holds a number that changes with an edit.
    const key = JSON.stringify([
      figure.title,
      figure.kind !== 'plane' && figure.caption,
      'unit' in figure && figure.unit,
    ]);
    const surroundings: Surroundings = {
      key,
      places: this.actions.places ?? LINES,
      reveal: (line) => this.actions.reveal(line),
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
        for (const view of this.views) if (view instanceof ChartView || view instanceof MapView) view.draw();
        if (this.isThinned) this.actions.zoomed?.(this.zoom);
      },
    };
    if (figure.kind === 'chart') return new ChartView(figure, surroundings);
    if (figure.kind === 'map') return new MapView(figure, surroundings);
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
