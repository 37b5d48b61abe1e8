/** Ellipses, a disc and an arrow in a plane. */
import type { Interval, Plane, Spot } from '../../server/src/lsp/protocol';
import { button, html, onKeys, onWheelZoom, svg } from './dom';
import { roundStep, tick } from './format';
import { clamp, heading, readout, stage, type Surroundings, type View } from './view';

const MARGIN = { left: 62, right: 10, top: 8, bottom: 38 };

/** A picture more drawn out than this is hard to read to scale. */
const MOST_ELONGATION = 8;

interface Axis {
  /** In pixels. */
  ends: Interval;
  shown: Interval;
  /** Pixels for each unit of length. */
  scale: number;
  place(value: number): number;
}

/** What must be in view along one axis. */
function reach({ ellipses, target, disc }: Plane, axis: 'x' | 'y'): Interval {
  const [size, radius] = [Math.max(...ellipses.map((each) => each[axis])), disc?.radius ?? 0];
  return [Math.min(-size, target[axis] - radius), Math.max(size, target[axis] + radius)];
}

function axisOf(middle: number, scale: number, ends: Interval): Axis {
  const half = Math.abs(ends[1] - ends[0]) / 2 / scale;
  const place = (value: number): number =>
    (ends[0] + ends[1]) / 2 + Math.sign(ends[1] - ends[0]) * scale * (value - middle);
  return { ends, shown: [middle - half, middle + half], scale, place };
}

function ticksOf(
  { shown: [from, to], scale, place }: Axis,
  spacing: number,
): [place: number, label: string][] {
  const step = roundStep(spacing / scale);
  const first = Math.ceil(from / step);
  const values = Array.from({ length: Math.floor(to / step) - first + 1 }, (_, at) => (first + at) * step);
  return values.map((value) => [Math.round(place(value)) + 0.5, tick(value, step)]);
}

function grid({ axes, unit }: Plane, x: Axis, y: Axis): SVGElement[] {
  const [[left, right], [bottom, top]] = [x.ends, y.ends];
  return [
    ...ticksOf(x, 64).flatMap(([at, label]) => [
      svg('path', { class: 'rule', d: `M${at} ${top}V${bottom}` }),
      svg('text', { class: 'muted middle', x: at, y: bottom + 14 }, label),
    ]),
    ...ticksOf(y, 36).flatMap(([at, label]) => [
      svg('path', { class: 'rule', d: `M${left} ${at}H${right}` }),
      svg('text', { class: 'muted end', x: left - 5, y: at + 4 }, label),
    ]),
    svg('text', { class: 'muted middle', x: (left + right) / 2, y: bottom + 32 }, `${axes[0]} [${unit}]`),
    svg(
      'text',
      { class: 'muted middle', transform: `translate(11 ${(top + bottom) / 2}) rotate(-90)` },
      `${axes[1]} [${unit}]`,
    ),
  ];
}

function arrow([fromX, fromY]: number[], [toX, toY]: number[]): SVGElement[] {
  const length = Math.hypot(toX - fromX, toY - fromY);
  const turn = `translate(${toX} ${toY}) rotate(${(Math.atan2(toY - fromY, toX - fromX) * 180) / Math.PI})`;
  if (length < 16) return [svg('path', { class: 'arrow', d: `M${fromX} ${fromY}L${toX} ${toY}` })];
  return [svg('path', { class: 'arrow', transform: turn, d: `M${-length} 0H-5M-12 -4L-5 0L-12 4` })];
}

export class PlaneView implements View {
  readonly element: HTMLElement;
  private readonly stage: HTMLElement;
  private readonly memory: { toScale: boolean; zoom: number };

  constructor(
    private readonly plane: Plane,
    private readonly around: Surroundings,
  ) {
    const [across, up] = [reach(plane, 'x'), reach(plane, 'y')].map(([from, to]) => to - from);
    const toScale = Math.max(across / up, up / across) < MOST_ELONGATION;
    this.memory = around.remembered(() => ({ toScale, zoom: 1 }));
    this.stage = stage(around.key, `${plane.title}: ${plane.arrow.label}`, 'plane');
    const box = html('input', { type: 'checkbox', 'data-key': `${around.key}scale` });
    box.checked = this.memory.toScale;
    box.addEventListener('change', () => {
      this.memory.toScale = box.checked;
      this.draw();
    });
    const entry = (kind: string, { label, line }: { label: string; line: number }): HTMLElement =>
      button(
        { title: `Go to line ${line + 1}` },
        () => around.reveal(line),
        html('span', { class: `swatch ${kind}` }),
        label,
      );
    this.element = html(
      'figure',
      {},
      heading(plane.title, plane.caption, html('label', {}, box, 'Equal scales')),
      html(
        'div',
        { class: 'legend' },
        entry('target', {
          ...plane.target,
          label: [plane.target.label, plane.disc?.label].filter(Boolean).join(', '),
        }),
        entry('origin', plane.origin),
        entry('miss', plane.arrow),
      ),
      this.stage,
      readout('Ctrl+wheel to zoom. Click an object to go to its line.', '+ and − zoom, 0 resets.'),
    );
    const zoom = (factor: number) => () => this.zoomBy(factor);
    onKeys(this.stage, { '+': zoom(2), '=': zoom(2), '-': zoom(0.5), '0': zoom(0) });
    onWheelZoom(this.stage, (factor) => this.zoomBy(factor));
  }

  draw(): void {
    const { plane } = this;
    const { clientWidth: width, clientHeight: height } = this.stage;
    if (width <= MARGIN.left + MARGIN.right) return;
    const [x, y] = this.axes([MARGIN.left, width - MARGIN.right], [height - MARGIN.bottom, MARGIN.top]);
    const [origin, target] = [plane.origin, plane.target].map((spot) => [x.place(spot.x), y.place(spot.y)]);
    const oval = (kind: string, [cx, cy]: number[], across: number, up: number): SVGElement =>
      svg('ellipse', { class: kind, cx, cy, rx: across * x.scale, ry: up * y.scale });
    const labels = plane.ellipses.map(({ label, x: across, y: up }) => {
      const [side, above] = [plane.target.x > 0 ? -1 : 1, plane.target.y > 0 ? -1 : 1];
      const place = { x: x.place(side * across * 0.8), y: y.place(above * up * 0.6) + 4 };
      return svg('text', { class: 'label middle sigma', ...place }, label);
    });
    const frame = { x: x.ends[0], y: y.ends[1], width: x.ends[1] - x.ends[0], height: y.ends[0] - y.ends[1] };
    const picture = svg(
      'svg',
      { ...frame, viewBox: Object.values(frame).join(' ') },
      ...plane.ellipses.map((each) => oval('ellipse', origin, each.x, each.y)),
      plane.disc && oval('disc', target, plane.disc.radius, plane.disc.radius),
      ...arrow(target, origin),
      ...labels,
      this.spot('origin', plane.origin, origin),
      this.spot('target', plane.target, target),
    );
    this.stage.replaceChildren(
      svg('svg', { width, height, 'aria-hidden': 'true' }, ...grid(plane, x, y), picture),
    );
  }

  /** Zooming in closes on the target. */
  private axes(...ends: [Interval, Interval]): Axis[] {
    const { plane, memory } = this;
    const reaches = [reach(plane, 'x'), reach(plane, 'y')];
    const scales = reaches.map(
      ([from, to], at) => (0.88 * Math.abs(ends[at][1] - ends[at][0])) / (to - from),
    );
    return [plane.target.x, plane.target.y].map((target, at) => {
      const middle = target + ((reaches[at][0] + reaches[at][1]) / 2 - target) / memory.zoom ** 2;
      return axisOf(middle, memory.zoom * (memory.toScale ? Math.min(...scales) : scales[at]), ends[at]);
    });
  }

  private spot(kind: string, { label, line }: Spot, [cx, cy]: number[]): SVGElement {
    const spot = svg(
      'circle',
      { class: `spot ${kind}`, cx, cy, r: 3 },
      svg('title', {}, `${label}: line ${line + 1}`),
    );
    spot.addEventListener('click', () => this.around.reveal(line));
    return spot;
  }

  private zoomBy(factor: number): void {
    this.memory.zoom = clamp(this.memory.zoom * factor, 1, 4096);
    this.draw();
  }
}
