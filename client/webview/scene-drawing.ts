/** Paints a scene: the paths, the body over them, and then again whatever passes in front of it. */
import type { Path, Scene } from '../../server/src/lsp/protocol';
import type { Projected, Projection } from './camera';
import { roundStep, tick } from './format';
import { colour, font, isDashed, seriesName } from './theme';
import { isAlone } from './view';

type Context = CanvasRenderingContext2D;

export interface Drawn {
  path: Path;
  points: Projected[];
}

const TURN = 2 * Math.PI;

/** In pixels: a smaller body is drawn at this size, as a mark of the origin. */
const LEAST_RADIUS = 3;

function dot(context: Context, [x, y]: Projected, radius: number): void {
  context.moveTo(x + radius, y);
  context.arc(x, y, radius, 0, TURN);
}

function paintPath(context: Context, { path, points }: Drawn, isShown: (point: Projected) => boolean): void {
  const isDense = points.length > 1500;
  context.strokeStyle = context.fillStyle = colour(seriesName(path.pen));
  context.lineWidth = isDense ? 0.8 : 1.8;
  context.setLineDash(isDashed(path.pen) ? [6, 4] : []);
  context.beginPath();
  points.forEach((point, at) => {
    if (path.runs[at] === path.runs[at - 1] && isShown(point) && isShown(points[at - 1]))
      context.lineTo(point[0], point[1]);
    else context.moveTo(point[0], point[1]);
  });
  context.stroke();
  context.setLineDash([]);
  context.beginPath();
  const alone = points.filter((_, at) => isAlone(path.runs, at));
  for (const point of alone) if (isShown(point)) dot(context, point, alone.length > 300 ? 0.9 : 2.2);
  context.fill();
}

function paintCircle(context: Context, pointAt: (angle: number) => Projected): void {
  context.beginPath();
  for (let step = 0, isDown = false; step <= 96; step++) {
    const [x, y, depth] = pointAt((step * TURN) / 96);
    if (isDown && depth >= 0) context.lineTo(x, y);
    else context.moveTo(x, y);
    isDown = depth >= 0;
  }
  context.stroke();
}

/** Deepens towards the limb, so that the disc reads as a ball. */
function shading(context: Context, [x, y]: Projected, size: number): CanvasGradient {
  const gradient = context.createRadialGradient(x - size / 3, y - size / 3, 0, x, y, size);
  gradient.addColorStop(0, 'white');
  gradient.addColorStop(1, colour(seriesName(0)));
  return gradient;
}

function paintBody(context: Context, { project, scale }: Projection, radius: number): void {
  const [centre, size] = [project(0, 0, 0), radius * scale];
  context.beginPath();
  context.arc(centre[0], centre[1], Math.max(size, LEAST_RADIUS), 0, TURN);
  context.fillStyle = colour('background');
  context.globalAlpha = 0.72;
  context.fill();
  context.strokeStyle = colour('foreground');
  const isGlobe = size > 4 * LEAST_RADIUS;
  context.fillStyle = isGlobe ? shading(context, centre, size) : colour('foreground');
  context.globalAlpha = isGlobe ? 0.2 : 0.7;
  context.fill();
  context.lineWidth = 1;
  context.globalAlpha = 0.45;
  context.stroke();
  const on = (latitude: number, longitude: number): Projected => {
    const across = radius * Math.cos(latitude);
    return project(across * Math.cos(longitude), across * Math.sin(longitude), radius * Math.sin(latitude));
  };
  for (let line = 0; line < 6 && size > 20; line++) {
    context.globalAlpha = 0.12;
    paintCircle(context, (angle) => on(angle, (line * TURN) / 12));
    if (line === 3) context.globalAlpha = 0.4;
    paintCircle(context, (angle) => on(((line - 3) * TURN) / 12, angle));
  }
  context.globalAlpha = 1;
}

/** The axes in one corner and the scale in the other. */
function paintKey(
  context: Context,
  { project, scale }: Projection,
  unit: string,
  width: number,
  height: number,
): void {
  const origin = project(0, 0, 0);
  const [left, top, arm] = [34, height - 34, 22 / scale];
  context.strokeStyle = context.fillStyle = colour('muted');
  context.lineWidth = 1;
  context.textAlign = 'center';
  context.beginPath();
  [project(arm, 0, 0), project(0, arm, 0), project(0, 0, arm)].forEach(([x, y], axis) => {
    const [across, down] = [x - origin[0], y - origin[1]];
    const reach = 1 + 7 / Math.max(1, Math.hypot(across, down));
    context.moveTo(left, top);
    context.lineTo(left + across, top + down);
    context.fillText('XYZ'[axis], left + across * reach, top + down * reach);
  });
  const length = roundStep(36 / scale);
  const [from, to] = [width - 8 - length * scale, width - 8];
  context.moveTo(from, height - 12.5);
  for (const [x, y] of [
    [from, 8.5],
    [to, 8.5],
    [to, 12.5],
  ])
    context.lineTo(x, height - y);
  context.stroke();
  context.textAlign = 'right';
  context.fillText(`${tick(length, length)} ${unit}`, to, height - 21);
}

function paintMark(context: Context, { path, points }: Drawn, hasLabel: boolean, width: number): void {
  const point = points[path.marked.index];
  context.fillStyle = colour(seriesName(path.pen));
  context.beginPath();
  dot(context, point, 4);
  context.fill();
  if (!hasLabel) return;
  const side = point[0] > width / 2 === Math.abs(point[0] - width / 2) < width / 2 - 80 ? 1 : -1;
  context.textAlign = side > 0 ? 'left' : 'right';
  context.lineWidth = 3;
  context.strokeStyle = colour('background');
  context.fillStyle = colour('foreground');
  context.strokeText(path.marked.label, point[0] + 9 * side, point[1]);
  context.fillText(path.marked.label, point[0] + 9 * side, point[1]);
}

export function paintScene(canvas: HTMLCanvasElement, scene: Scene, view: Projection, paths: Drawn[]): void {
  const { clientWidth: width, clientHeight: height } = canvas;
  [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
  const context = canvas.getContext('2d')!;
  context.scale(devicePixelRatio, devicePixelRatio);
  context.font = font();
  context.textBaseline = 'middle';
  context.lineJoin = 'round';
  const [[left, top], size] = [view.project(0, 0, 0), (scene.radius ?? 0) * view.scale];
  const isInFront = ([x, y, depth]: Projected): boolean =>
    depth >= 0 && Math.hypot(x - left, y - top, depth) >= 0.99 * size;
  for (const path of paths) paintPath(context, path, () => true);
  paintBody(context, view, scene.radius ?? 0);
  for (const path of paths) paintPath(context, path, isInFront);
  paths.forEach((path, at) => paintMark(context, path, at === 0, width));
  paintKey(context, view, scene.unit, width, height);
}
