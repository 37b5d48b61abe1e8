/** The differences of two orbits against time. */
import type { ArcPair, OrbitSample } from '../../operations/difference/arc-pair';
import { Sgp4Arc } from '../../operations/difference/arcs';
import type { Chart, Zoom } from '../preview/model';
import { timelineOf, type Timeline } from '../preview/timeline';
import { TraceBuilder } from '../preview/trace';
import type { Side } from './model';
import { PARTS } from './words';

export class DifferencePlotter {
  /** B, unless only A has a line for each state. */
  side: Side = 'b';
  private timeline: Timeline | undefined;
  private distance!: TraceBuilder;
  private parts: TraceBuilder[] = [];
  private sigmas: TraceBuilder[] = [];

  constructor(private readonly zoom: Zoom = {}) {}

  add(sample: OrbitSample, pair: ArcPair): void {
    const date = pair.clock.dateOf(sample.seconds);
    const time = (this.timeline ??= this.begin(pair, timelineOf(pair.a.segment.block, date))).seconds(date);
    const { offset } = pair[this.side];
    const { parts, sigmas } = this;
    if (Number.isNaN(sample.alongTrack)) this.distance.add(pair, offset, time, sample.distance);
    parts[0].add(pair, offset, time, sample.radial);
    parts[1].add(pair, offset, time, sample.alongTrack);
    parts[2].add(pair, offset, time, sample.crossTrack);
    if (sample.sigmas)
      PARTS.forEach(([key], at) => sigmas[at].add(pair, offset, time, sample.sigmas![key] ?? NaN));
  }

  /** Their `lines` are still offsets in the file of `side`. */
  charts(sigmasOf: Side | undefined): Chart[] {
    const chart = (
      title: string,
      unit: string | undefined,
      caption: string,
      traces: TraceBuilder[],
    ): Chart[] => {
      if (traces[0].isEmpty) return [];
      const { clock } = this.timeline!;
      return [
        {
          kind: 'chart',
          title,
          unit,
          caption,
          clock,
          digits: 6,
          traces: traces.map((each) => each.finish((offset) => offset)),
        },
      ];
    };
    if (!this.timeline) return [];
    return [
      ...PARTS.flatMap(([, title], at) => chart(title, 'm', 'B minus A', [this.parts[at]])),
      ...chart('Distance', 'm', 'from A to B', [this.distance]),
      ...chart('In sigmas', undefined, `by the covariances of ${sigmasOf?.toUpperCase()}`, this.sigmas),
    ];
  }

  private begin({ a, b }: ArcPair, timeline: Timeline): Timeline {
    const zoom = this.zoom[timeline.clock.name];
    if (b instanceof Sgp4Arc && !(a instanceof Sgp4Arc)) this.side = 'a';
    [this.parts, this.sigmas] = [0, 1].map(() =>
      PARTS.map(([, name], pen) => new TraceBuilder(name, pen, zoom)),
    );
    this.distance = new TraceBuilder('Distance', PARTS.length, zoom);
    return timeline;
  }
}
