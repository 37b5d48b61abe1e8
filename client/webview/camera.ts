/** A view without perspective, with the z axis upwards. */
import type { Scene } from '../../server/src/lsp/protocol';
import { clamp, extent } from './view';

export interface Camera {
  /** Of the viewer, in radians. */
  azimuth: number;
  elevation: number;
  zoom: number;
}

/** In pixels from the top left corner; `depth` grows towards the viewer, from the origin. */
export type Projected = [x: number, y: number, depth: number];

export interface Projection {
  /** Pixels for each unit of length. */
  scale: number;
  project(x: number, y: number, z: number): Projected;
}

/** A sphere that holds the paths and the body. */
export interface Bounds {
  centre: number[];
  radius: number;
}

/** A little off the pole of the first path, so that it is seen as a ring and not edge on. */
export function firstCamera({ paths: [{ positions: p }] }: Scene): Camera {
  const pole = [p[1] * p[5] - p[2] * p[4], p[2] * p[3] - p[0] * p[5], p[0] * p[4] - p[1] * p[3]];
  const [x, y, z] = pole.map((each) => (pole[2] < 0 ? -each : each) || 0);
  const tilt = Math.atan2(z, Math.hypot(x, y));
  return { azimuth: Math.atan2(y, x) + 0.5, elevation: clamp(tilt - 0.3, 0.3, 0.6), zoom: 1 };
}

export function boundsOf({ paths, radius: body = 0 }: Scene): Bounds {
  const all = paths.flatMap(({ positions }) => positions);
  const centre = [0, 1, 2].map((axis) => {
    const [least, most] = extent([-body, body, ...all.filter((_, at) => at % 3 === axis)])!;
    return (least + most) / 2;
  });
  let radius = Math.hypot(...centre) + body;
  for (let at = 0; at < all.length; at += 3)
    radius = Math.max(
      radius,
      Math.hypot(all[at] - centre[0], all[at + 1] - centre[1], all[at + 2] - centre[2]),
    );
  return { centre, radius: radius || 1 };
}

export function projection(camera: Camera, bounds: Bounds, width: number, height: number): Projection {
  const [sinA, cosA] = [Math.sin(camera.azimuth), Math.cos(camera.azimuth)];
  const [sinE, cosE] = [Math.sin(camera.elevation), Math.cos(camera.elevation)];
  const scale = (camera.zoom * (Math.min(width, height) / 2 - 12)) / bounds.radius;
  const turned = (x: number, y: number, z: number): Projected => {
    const towards = x * cosA + y * sinA;
    return [
      scale * (y * cosA - x * sinA),
      scale * (towards * sinE - z * cosE),
      scale * (towards * cosE + z * sinE),
    ];
  };
  // The middle of the view moves to the origin as the view closes in.
  const [x, y, z] = bounds.centre.map((each) => each / Math.max(1, camera.zoom) ** 2);
  const [left, top] = turned(x, y, z);
  return {
    scale,
    project(...point): Projected {
      const [across, down, depth] = turned(...point);
      return [width / 2 + across - left, height / 2 + down - top, depth];
    },
  };
}
