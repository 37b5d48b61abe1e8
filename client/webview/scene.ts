/** Paths round a body, which can be turned. */
import type { Scene } from '../../server/src/lsp/protocol';
import { boundsOf, firstCamera, projection, type Bounds, type Camera } from './camera';
import { button, html, onKeys, onWheelZoom, pointerIn } from './dom';
import { number, time } from './format';
import { legend } from './legend';
import { paintScene, type Drawn } from './scene-drawing';
import { clamp, heading, REACH, readout, stage, type Surroundings, type View } from './view';

/** In radians. */
const KEY_TURN = Math.PI / 24;
const PIXEL_TURN = 0.01;

export class SceneView implements View {
  readonly element: HTMLElement;
  private readonly canvas = html('canvas');
  private readonly marker = html('div', { class: 'marker', hidden: '' });
  private readonly readout = readout(
    'Drag to turn, Ctrl+wheel to zoom. Click a point to go to its line.',
    'Arrows turn, + and − zoom, comma and full stop choose a point, Enter goes to the line.',
  );
  private readonly memory: { camera: Camera; hidden: Set<string> };
  private readonly bounds: Bounds;
  private drawn: Drawn[] = [];
  /** Counted through all the paths that are drawn. */
  private chosen: number | undefined;

  constructor(
    private readonly scene: Scene,
    private readonly around: Surroundings,
  ) {
    const area = stage(around.key, scene.title, 'scene');
    this.memory = around.remembered(() => ({ camera: firstCamera(scene), hidden: new Set() }));
    this.bounds = boundsOf(scene);
    area.append(this.canvas, this.marker);
    this.element = html(
      'figure',
      {},
      heading(
        scene.title,
        scene.caption,
        button({}, () => this.reset(), 'Reset view'),
      ),
      (scene.paths.length > 1 || this.memory.hidden.size > 0) &&
        legend(scene.paths, this.memory.hidden, around.key, () => this.draw()),
      area,
      this.readout,
    );
    this.listenToPointer(area);
    this.listenToKeys(area);
  }

  draw(): void {
    const { canvas, scene, memory } = this;
    const view = projection(memory.camera, this.bounds, canvas.clientWidth, canvas.clientHeight);
    this.drawn = scene.paths.flatMap((path) => {
      const p = path.positions;
      const points = path.lines.map((_, at) => view.project(p[3 * at], p[3 * at + 1], p[3 * at + 2]));
      return memory.hidden.has(path.name) ? [] : [{ path, points }];
    });
    paintScene(canvas, scene, view, this.drawn);
    this.choose(this.chosen);
  }

  private listenToPointer(area: HTMLElement): void {
    let dragged: number | undefined;
    area.addEventListener('pointerdown', ({ pointerId, button }) => {
      if (button !== 0) return;
      dragged = 0;
      area.setPointerCapture(pointerId);
    });
    area.addEventListener('pointermove', (event) => {
      if (dragged === undefined) return this.choose(this.nearest(event));
      dragged += Math.hypot(event.movementX, event.movementY);
      this.turn(-event.movementX * PIXEL_TURN, event.movementY * PIXEL_TURN);
    });
    area.addEventListener('pointerup', (event) => {
      if (dragged !== undefined && dragged < 4) this.reveal(this.nearest(event));
    });
    area.addEventListener('lostpointercapture', () => (dragged = undefined));
    area.addEventListener('pointerleave', () => this.choose(undefined));
    onWheelZoom(area, (factor) => this.zoomBy(factor));
  }

  private listenToKeys(area: HTMLElement): void {
    onKeys(area, {
      ArrowLeft: () => this.turn(KEY_TURN, 0),
      ArrowRight: () => this.turn(-KEY_TURN, 0),
      ArrowUp: () => this.turn(0, -KEY_TURN),
      ArrowDown: () => this.turn(0, KEY_TURN),
      '+': () => this.zoomBy(1.4),
      '=': () => this.zoomBy(1.4),
      '-': () => this.zoomBy(1 / 1.4),
      '0': () => this.reset(),
      '.': () => this.step(1),
      ',': () => this.step(-1),
      '>': () => this.step(10),
      '<': () => this.step(-10),
      Enter: () => this.reveal(this.chosen),
      Escape: () => this.choose(undefined),
    });
  }

  private reset(): void {
    this.memory.camera = firstCamera(this.scene);
    this.draw();
  }

  private turn(azimuth: number, elevation: number): void {
    const { camera } = this.memory;
    camera.azimuth += azimuth;
    camera.elevation = clamp(camera.elevation + elevation, -Math.PI / 2, Math.PI / 2);
    this.draw();
  }

  private zoomBy(factor: number): void {
    this.memory.camera.zoom = clamp(this.memory.camera.zoom * factor, 0.5, 1000);
    this.draw();
  }

  private step(by: number): void {
    const count = this.drawn.reduce((sum, { points }) => sum + points.length, 0);
    this.choose(this.chosen === undefined ? 0 : clamp(this.chosen + by, 0, count - 1));
  }

  private nearest(event: MouseEvent): number | undefined {
    const [x, y] = pointerIn(this.canvas, event);
    const distances = this.drawn.flatMap(({ points }) =>
      points.map((point) => Math.hypot(point[0] - x, point[1] - y)),
    );
    const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
    return least < REACH ? distances.indexOf(least) : undefined;
  }

  private pointAt(place: number | undefined): [Drawn, number] | undefined {
    if (place === undefined) return undefined;
    for (const drawn of this.drawn) {
      if (place < drawn.points.length) return [drawn, place];
      place -= drawn.points.length;
    }
    return undefined;
  }

  private choose(place: number | undefined): void {
    const found = this.pointAt(place);
    this.chosen = found && place;
    this.marker.hidden = !found;
    if (!found) return this.readout.replaceChildren();
    const [{ path, points }, at] = found;
    [this.marker.style.left, this.marker.style.top] = points[at].map((pixels) => `${pixels}px`);
    const position = path.positions.slice(3 * at, 3 * at + 3).map((each) => number(each, 6));
    this.readout.textContent = `(${position.join(', ')}) ${this.scene.unit} · ${time(path.times[at], path.clock)} · line ${path.lines[at] + 1}`;
  }

  private reveal(place: number | undefined): void {
    const found = this.pointAt(place);
    if (found) this.around.reveal(found[0].path.lines[found[1]]);
  }
}
