/** Collects the figures of one message. Data that may be compared share a figure; no other data do. */
import { EarthOrientation } from '../../astro/earth/orientation';
import type { Task } from '../../values/task';
import type { GroundTrackBuilder } from './ground-track';
import type { Chart, Clock, Figure, Scene, Zoom } from './model';
import { PathBuilder } from './path';
import { TraceBuilder, type LineOf } from './trace';

export type ChartHead = Omit<Chart, 'kind' | 'traces'>;
export type SceneHead = Omit<Scene, 'kind' | 'paths'>;

/** These bound what is sent, whatever the file. */
export const MAX_TRACES = 60;
const MAX_PATHS = 8;

export class Board {
  readonly notes = new Set<string>();
  /** That of the first trajectory that can have one. */
  groundTrack: GroundTrackBuilder | undefined;
  readonly orientation = new EarthOrientation();
  private readonly charts = new Map<string, { head: ChartHead; traces: Map<string, TraceBuilder> }>();
  private readonly scenes = new Map<string, { head: SceneHead; paths: Map<string, PathBuilder> }>();
  private readonly pens = new Map<string, number>();
  private traceCount = 0;
  private pathCount = 0;

  constructor(readonly zoom: Zoom = {}) {}

  /** Undefined once there is no more room. */
  trace(head: ChartHead, name: string): TraceBuilder | undefined {
    const key = JSON.stringify([head.title, head.caption, head.unit, head.clock]);
    const chart = this.charts.get(key) ?? { head, traces: new Map<string, TraceBuilder>() };
    if (chart.traces.has(name)) return chart.traces.get(name);
    if (this.traceCount === MAX_TRACES)
      return void this.notes.add(`Only the first ${MAX_TRACES} quantities are drawn.`);
    const pen = head.namesMatter ? this.penFor(name) : chart.traces.size;
    const trace = new TraceBuilder(
      name,
      pen,
      this.zoom[head.clock.name],
      head.unit === 'deg' ? 360 : undefined,
    );
    this.traceCount++;
    this.charts.set(key, chart);
    chart.traces.set(name, trace);
    return trace;
  }

  path(head: SceneHead, name: string, clock: Clock): PathBuilder | undefined {
    const [key, pathKey] = [JSON.stringify(head), JSON.stringify([name, clock])];
    const scene = this.scenes.get(key) ?? { head, paths: new Map<string, PathBuilder>() };
    if (scene.paths.has(pathKey)) return scene.paths.get(pathKey);
    if (this.pathCount === MAX_PATHS)
      return void this.notes.add(`Only the first ${MAX_PATHS} trajectories are drawn.`);
    const path = new PathBuilder(name, scene.paths.size, clock);
    this.pathCount++;
    this.scenes.set(key, scene);
    scene.paths.set(pathKey, path);
    return path;
  }

  *figures(lineOf: LineOf): Task<Figure[]> {
    const figures: Figure[] = [];
    for (const { head, paths: builders } of this.scenes.values()) {
      const paths = yield* finishAll(builders.values(), lineOf);
      if (paths.length > 0) figures.push({ kind: 'scene', ...head, paths });
    }
    // What is given only once, such as a pass's uplink frequency, has least to show and so comes last.
    const lone: Chart[] = [];
    for (const { head, traces: builders } of this.charts.values()) {
      const traces = yield* finishAll(builders.values(), lineOf);
      const isLone = traces.every(({ times }) => times.length === 1);
      if (traces.length > 0) (isLone ? lone : figures).push({ kind: 'chart', ...head, traces });
    }
    const track = this.groundTrack?.finish(lineOf);
    return [...figures, ...(track ? [track] : []), ...lone];
  }

  /** So that a station has one colour on every chart. */
  private penFor(name: string): number {
    if (!this.pens.has(name)) this.pens.set(name, this.pens.size);
    return this.pens.get(name)!;
  }
}

function* finishAll<Result>(
  builders: Iterable<{ isEmpty: boolean; finish(lineOf: LineOf): Result }>,
  lineOf: LineOf,
): Task<Result[]> {
  const results: Result[] = [];
  for (const builder of builders) {
    if (!builder.isEmpty) results.push(builder.finish(lineOf));
    yield results.length;
  }
  return results;
}
