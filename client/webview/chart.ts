/** Quantities against time. */
import uPlot from 'uplot';
import type { Chart, Interval, Trace } from '../../server/src/lsp/protocol';
import { CHART_HEIGHT, chartOptions } from './chart-options';
import { button, html, onKeys, onWheelZoom, pointerIn } from './dom';
import { number, time } from './format';
import { legend } from './legend';
import { clamp, heading, REACH, readout, stage, type Surroundings, type View } from './view';

/** In seconds. */
const LEAST_SPAN = 0.01;

interface Choice {
  trace: Trace;
  index: number;
}

/** The chosen point is kept by name, line and time, since its index changes when more points arrive. */
interface Memory {
  hidden: Set<string>;
  chosen?: { name: string; line: number; time: number };
}

export class ChartView implements View {
  readonly element: HTMLElement;
  private readonly stage: HTMLElement;
  private readonly marker = html('div', { class: 'marker', hidden: '' });
  private readonly reset = button({}, () => this.setTimes(undefined), 'Reset zoom');
  private readonly readout: HTMLElement;
  private readonly memory: Memory;
  private plot: uPlot | undefined;

  constructor(
    private readonly chart: Chart,
    private readonly around: Surroundings,
  ) {
    const { unit, caption, clock, traces } = chart;
    const title = unit ? `${chart.title} [${unit}]` : chart.title;

    this.readout = readout(
      `Drag to zoom. Click a point to ${around.places.action}.`,
      `Arrows choose a point, + and − zoom, 0 resets; Enter to ${around.places.action}.`,
    );
    this.memory = around.remembered(() => ({ hidden: new Set() }));
    this.stage = stage(around.key, `${title} against ${clock.name}`, 'chart');
    this.element = html(
      'figure',
      {},
      heading(title, caption, this.reset, html('span', { class: 'muted' }, clock.name)),
      (traces.length > 1 || chart.namesMatter || this.memory.hidden.size > 0) &&
        legend(traces, this.memory.hidden, around.key, () => this.draw()),
      this.stage,
      this.readout,
    );
    this.listenToKeys();
  }

  draw(): void {
    const { shown, whole } = this.around.times(this.chart.clock.name);
    const width = this.stage.clientWidth;
    // uPlot's types describe only its first mode.
    const data = [
      null,
      ...this.chart.traces.map(({ times, values }) => [times, values]),
    ] as unknown as uPlot.AlignedData;
    this.reset.hidden = shown === whole;
    if (!this.plot) return void (this.plot = this.makePlot(width, data));
    if (width !== this.plot.width) this.plot.setSize({ width, height: CHART_HEIGHT });
    this.plot.setData(data);
  }

  dispose(): void {
    this.plot?.destroy();
  }

  private get times(): Interval {
    return this.around.times(this.chart.clock.name).shown;
  }

  private get traces(): Trace[] {
    return this.chart.traces.filter(({ name }) => !this.memory.hidden.has(name));
  }

  private get choice(): Choice | undefined {
    const { chosen } = this.memory;
    const trace = this.traces.find(({ name }) => name === chosen?.name);
    const index =
      trace && chosen
        ? trace.lines.findIndex((line, at) => line === chosen.line && trace.times[at] === chosen.time)
        : -1;
    return trace && index >= 0 ? { trace, index } : undefined;
  }

  private makePlot(width: number, data: uPlot.AlignedData): uPlot {
    const options = chartOptions(this.chart, { times: () => this.times, traces: () => this.traces });
    const hooks: uPlot.Hooks.Arrays = {
      draw: [() => this.showChoice()],
      setSelect: [
        ({ select: { left, width } }) => {
          if (width < 5) return;
          plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
          this.setTimes([plot.posToVal(left, 'x'), plot.posToVal(left + width, 'x')]);
        },
      ],
    };
    const plot = new uPlot({ ...options, width, hooks }, data, this.stage);
    const { over } = plot;
    over.append(this.marker);
    over.addEventListener('mousemove', (event) => this.choose(this.nearest(event)));
    over.addEventListener('mouseleave', () => this.choose(undefined));
    over.addEventListener('dblclick', () => this.setTimes(undefined));
    // uPlot swallows the click that ends a drag.
    over.addEventListener('click', (event) => this.reveal(this.nearest(event)));
    onWheelZoom(over, (factor, event) => this.zoomBy(factor, plot.posToVal(pointerIn(over, event)[0], 'x')));
    return plot;
  }

  private listenToKeys(): void {
    const step = (by: number) => (event: KeyboardEvent) => this.step(event.shiftKey ? 10 * by : by);
    const zoom = (factor: number) => () => this.zoomBy(factor, this.choice?.trace.times[this.choice.index]);
    onKeys(this.stage, {
      ArrowRight: step(1),
      ArrowLeft: step(-1),
      Home: step(-Infinity),
      End: step(Infinity),
      ArrowDown: () => this.changeTrace(1),
      ArrowUp: () => this.changeTrace(-1),
      '+': zoom(2),
      '=': zoom(2),
      '-': zoom(0.5),
      '0': () => this.setTimes(undefined),
      Enter: () => this.reveal(this.choice),
      Escape: () => this.choose(undefined),
    });
  }

  private placeOf({ trace, index }: Choice): [x: number, y: number] {
    return [this.plot!.valToPos(trace.times[index], 'x'), this.plot!.valToPos(trace.values[index], 'y')];
  }

  private nearest(event: MouseEvent): Choice | undefined {
    const [[x, y], [from, to]] = [pointerIn(this.plot!.over, event), this.times];
    let [best, least]: [Choice | undefined, number] = [undefined, REACH];
    for (const trace of this.traces) {
      trace.times.forEach((each, index) => {
        if (each < from || each > to) return;
        const [pointX, pointY] = this.placeOf({ trace, index });
        const distance = Math.hypot(pointX - x, pointY - y);
        if (distance < least) [best, least] = [{ trace, index }, distance];
      });
    }
    return best;
  }

  private choose(choice: Choice | undefined): void {
    this.memory.chosen = choice && {
      name: choice.trace.name,
      line: choice.trace.lines[choice.index],
      time: choice.trace.times[choice.index],
    };
    this.showChoice();
  }

  private showChoice(): void {
    const { choice, marker, chart } = this;
    const [from, to] = this.times;
    const at = choice?.trace.times[choice.index] ?? NaN;
    marker.hidden = !(at >= from && at <= to);
    if (!choice || marker.hidden) return this.readout.replaceChildren();
    const { trace, index } = choice;
    [marker.style.left, marker.style.top] = this.placeOf(choice).map((pixels) => `${pixels}px`);
    const value = [
      chart.traces.length > 1 && trace.name,
      number(chart.logarithmic ? 10 ** trace.values[index] : trace.values[index], chart.digits),
      chart.unit,
    ];
    this.readout.textContent = `${value.filter(Boolean).join(' ')} · ${time(at, chart.clock)} · ${this.around.places.name(trace.lines[index])}`;
  }

  private reveal(choice: Choice | undefined): void {
    if (choice) this.around.reveal(choice.trace.lines[choice.index]);
  }

  /** The view follows the point. */
  private step(by: number): void {
    const [{ choice }, [from, to]] = [this, this.times];
    const trace = choice?.trace ?? this.traces.at(0);
    if (!trace) return;
    const wanted =
      choice || !Number.isFinite(by)
        ? (choice?.index ?? 0) + by
        : trace.times.findIndex((each) => each >= from);
    const index = clamp(wanted, 0, trace.times.length - 1);
    const at = trace.times[index];
    this.choose({ trace, index });
    if (at < from || at > to) this.setTimes([at - (to - from) / 2, at + (to - from) / 2]);
  }

  private changeTrace(by: number): void {
    const { choice, traces } = this;
    if (!choice) return this.step(1);
    const trace = traces.at((traces.indexOf(choice.trace) + by) % traces.length)!;
    const gaps = trace.times.map((each) => Math.abs(each - choice.trace.times[choice.index]));
    this.choose({ trace, index: gaps.indexOf(Math.min(...gaps)) });
  }

  private zoomBy(factor: number, about?: number): void {
    const [from, to] = this.times;
    const centre = about ?? (from + to) / 2;
    this.setTimes([centre - (centre - from) / factor, centre + (to - centre) / factor]);
  }

  private setTimes(times: Interval | undefined): void {
    const { name } = this.chart.clock;
    const [first, last] = this.around.times(name).whole;
    const span = times ? Math.max(LEAST_SPAN, times[1] - times[0]) : Infinity;
    if (!times || span >= last - first) return this.around.zoom(name, undefined);
    const from = clamp(times[0], first, last - span);
    this.around.zoom(name, [from, from + span]);
  }
}
