/** A ground track on a map with equal steps of longitude and latitude. It shows the times that the charts do. */
import type { GroundTrack } from '../../server/src/lsp/protocol';
import { landPath, unwrapped } from './coastlines';
import { html, onKeys, pointerIn, svg } from './dom';
import { time } from './format';
import './map.css';
import { clamp, heading, REACH, readout, stage, type Surroundings, type View } from './view';

const GRATICULE = [
  ...[-150, -120, -90, -60, -30, 0, 30, 60, 90, 120, 150].map((x) => `M${x} -90V90`),
  ...[-60, -30, 0, 30, 60].map((y) => `M-180 ${y}H180`),
].join('');

/** What leaves the map at one side comes in at the other. */
function thrice(kind: string, d: string): SVGElement[] {
  return [-360, 0, 360].map((shift) => svg('path', { class: kind, d, transform: `translate(${shift})` }));
}

function angleText(degrees: number, positive: string, negative: string): string {
  return `${Math.abs(degrees).toFixed(2)}° ${degrees < 0 ? negative : positive}`;
}

export class MapView implements View {
  readonly element: HTMLElement;
  private readonly stage: HTMLElement;
  private readonly marker = html('div', { class: 'marker', hidden: '' });
  private readonly readout = readout(
    'Click a point to go to its line.',
    'Arrows choose a point, Enter goes to the line.',
  );
  /** The indexes of the points in view. */
  private shown: number[] = [];
  private chosen: number | undefined;

  constructor(
    private readonly track: GroundTrack,
    private readonly around: Surroundings,
  ) {
    this.stage = stage(around.key, track.title, 'map');
    const key = (pen: number, label: string): HTMLElement =>
      html('span', {}, html('span', { class: `swatch round series-${pen}` }), label);
    const legend = [key(2, 'Start'), ...(track.marks.length > 0 ? [key(1, 'Burns')] : [])];
    this.element = html(
      'figure',
      {},
      heading(track.title, track.caption, ...legend),
      this.stage,
      this.readout,
    );
    this.stage.addEventListener('mousemove', (event) => this.choose(this.nearest(event)));
    this.stage.addEventListener('mouseleave', () => this.choose(undefined));
    this.stage.addEventListener('click', (event) => this.reveal(this.nearest(event)));
    const step = (by: number) => (event: KeyboardEvent) => this.step(event.shiftKey ? 10 * by : by);
    onKeys(this.stage, {
      ArrowRight: step(1),
      ArrowLeft: step(-1),
      Home: () => this.choose(this.shown.at(0)),
      End: () => this.choose(this.shown.at(-1)),
      Enter: () => this.reveal(this.chosen),
      Escape: () => this.choose(undefined),
    });
  }

  draw(): void {
    const { times, longitudes, latitudes, runs, marks, clock } = this.track;
    const [from, to] = this.around.times(clock.name).shown;
    this.shown = [...times.keys()].filter((at) => times[at] >= from && times[at] <= to);
    const dot = (at: number): string => `M${longitudes[at]} ${-latitudes[at]}h0`;
    const lines = this.shown.map((at, place) => {
      if (this.shown[place - 1] !== at - 1 || runs[at] !== runs[at - 1]) return dot(at);
      const x = unwrapped(longitudes[at], longitudes[at - 1]);
      return `L${x} ${-latitudes[at]}${x === longitudes[at] ? '' : dot(at)}`;
    });
    const burns = marks.filter(({ index }) => this.shown.includes(index));
    const picture = svg(
      'svg',
      { viewBox: '-180 -90 360 180', 'aria-hidden': 'true' },
      ...thrice('land', landPath()),
      svg('path', { class: 'rule', d: GRATICULE }),
      ...thrice('track series-0', lines.join('')),
      svg('path', { class: 'dots series-2', d: this.shown.slice(0, 1).map(dot).join('') }),
      svg('path', { class: 'dots burns series-1', d: burns.map(({ index }) => dot(index)).join('') }),
    );
    this.stage.replaceChildren(picture, this.marker);
    this.choose(this.shown.find((at) => at === this.chosen));
  }

  /** As shares of the width and the height. */
  private placeOf(at: number): [x: number, y: number] {
    return [this.track.longitudes[at] / 360 + 0.5, 0.5 - this.track.latitudes[at] / 180];
  }

  private nearest(event: MouseEvent): number | undefined {
    const [[x, y], { clientWidth, clientHeight }] = [pointerIn(this.stage, event), this.stage];
    let [best, least]: [number | undefined, number] = [undefined, REACH];
    for (const at of this.shown) {
      const [across, down] = this.placeOf(at);
      const distance = Math.hypot(across * clientWidth - x, down * clientHeight - y);
      if (distance < least) [best, least] = [at, distance];
    }
    return best;
  }

  private step(by: number): void {
    const { shown, chosen } = this;
    this.choose(shown.at(chosen === undefined ? 0 : clamp(shown.indexOf(chosen) + by, 0, shown.length - 1)));
  }

  private choose(at: number | undefined): void {
    const { marker, track } = this;
    this.chosen = at;
    marker.hidden = at === undefined;
    if (at === undefined) return this.readout.replaceChildren();
    [marker.style.left, marker.style.top] = this.placeOf(at).map((share) => `${100 * share}%`);
    const parts = [
      track.marks.find(({ index }) => index === at)?.label,
      `${angleText(track.latitudes[at], 'N', 'S')}, ${angleText(track.longitudes[at], 'E', 'W')}`,
      time(track.times[at], track.clock),
      this.around.places.name(track.lines[at]),
    ];
    this.readout.textContent = parts.filter(Boolean).join(' · ');
  }

  private reveal(at: number | undefined): void {
    if (at !== undefined) this.around.reveal(this.track.lines[at]);
  }
}
