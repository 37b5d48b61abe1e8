/** A normal distribution of the relative state, and the sphere of the hard-body radius about the origin. */
import { toAxes, type Axes } from '../frames';
import { density, upperTail } from '../normal';
import { discProbability } from '../probability';
import { gaussLegendre, type Interval } from '../quadrature';
import { norm, subtract, type Vector } from '../vector';

/** A normal distribution of the relative position, on its principal axes, the thinnest first. */
export interface RelativePosition {
  mean: Vector;
  sigmas: Vector;
}

/** The relative velocity on the same axes, for a given relative position. */
export interface RelativeVelocity {
  /** At the mean position. */
  mean: Vector;
  /** Row by row: how the mean changes with the position. */
  gradient: Axes;
  covariance: Axes;
}

/** On the sphere, the density is exactly a bell of these widths about its likeliest point. */
export interface SpherePeak {
  point: Vector;
  /** One over the width along each axis; it may be zero. */
  sharpness: Vector;
  /** From the mean to that point, in sigmas; negative if the mean is inside. */
  distance: number;
}

/** Widths from the peak, beyond which the density is left out. */
const REACH = 5;
const DISCS = 24;
const SIGNS = [1, -1];

/**
 * With a Lagrange multiplier ν, the point is mean / (1 + νσ²) along each axis. Newton's method finds the
 * divisor of the widest axis, from below, where it cannot overshoot.
 */
export function peakOnSphere({ mean, sigmas }: RelativePosition, radius: number): SpherePeak {
  // A mean on the plane of symmetry has two likeliest points. A nudge chooses one.
  const widest = (mean[2] < 0 ? -1 : 1) * Math.max(Math.abs(mean[2]), 1e-9 * Math.min(radius, sigmas[2]));
  const [shareX, shareY] = [(sigmas[0] / sigmas[2]) ** 2, (sigmas[1] / sigmas[2]) ** 2];
  let divisor = Math.abs(widest) / radius;
  for (let round = 0; ; round++) {
    const divisorX = 1 - shareX + divisor * shareX;
    const divisorY = 1 - shareY + divisor * shareY;
    const x = mean[0] / divisorX;
    const y = mean[1] / divisorY;
    const z = widest / divisor;
    const squared = x * x + y * y + z * z;
    const excess = Math.sqrt(squared) / radius - 1;
    if (excess > 1e-12 && round < 100) {
      divisor +=
        (excess * squared) / ((x * x * shareX) / divisorX + (y * y * shareY) / divisorY + (z * z) / divisor);
      continue;
    }
    const distance = Math.hypot(
      (x - mean[0]) / sigmas[0],
      (y - mean[1]) / sigmas[1],
      (z - widest) / sigmas[2],
    );
    return {
      point: [x, y, z],
      sharpness: [
        Math.sqrt(divisorX) / sigmas[0],
        Math.sqrt(divisorY) / sigmas[1],
        Math.sqrt(divisor) / sigmas[2],
      ],
      distance: divisor < 1 ? -distance : distance,
    };
  }
}

/** The probability of lying inside the sphere, as discs stacked along the thinnest axis. */
export function insideProbability({ mean, sigmas }: RelativePosition, radius: number): number {
  const from = Math.max(-radius, mean[0] - REACH * sigmas[0]);
  const to = Math.min(radius, mean[0] + REACH * sigmas[0]);
  if (to <= from) return 0;
  const ellipse = { major: sigmas[2], minor: sigmas[1], angle: Math.atan2(mean[1], mean[2]) };
  const plane = { miss: Math.hypot(mean[1], mean[2]), ellipse };
  const { nodes, weights } = gaussLegendre(DISCS);
  return nodes.reduce((sum, node, index) => {
    const x = from + node * (to - from);
    const weight = (weights[index] * (to - from) * density((x - mean[0]) / sigmas[0])) / sigmas[0];
    return sum + weight * discProbability(plane, Math.sqrt(radius * radius - x * x));
  }, 0);
}

/** In sigmas: a speed that is further than this from zero has a certain sign. */
const CERTAIN = 5;

/** The mean of the inward speed, counting an outward one as zero. */
function meanInflow(mean: number, variance: number): number {
  if (mean * mean >= CERTAIN * CERTAIN * variance) return Math.max(0, mean);
  const sigma = Math.sqrt(variance);
  return sigma * density(mean / sigma) + mean * upperTail(-mean / sigma);
}

/** The sizes that a coordinate of that sign can have within reach of the peak; the second is negative if none. */
function reachOf({ point, sharpness }: SpherePeak, axis: number, sign: number): Interval {
  const reach = REACH / sharpness[axis];
  return [Math.max(0, sign * point[axis] - reach), sign * point[axis] + reach];
}

/** The part of a quarter circle whose height and whose run lie in those intervals, as angles. */
function arcWithin(radius: number, height: Interval, run: Interval): Interval {
  return [
    Math.max(Math.asin(Math.min(1, height[0] / radius)), Math.acos(Math.min(1, run[1] / radius))),
    Math.min(Math.asin(Math.min(1, height[1] / radius)), Math.acos(Math.min(1, run[0] / radius))),
  ];
}

/** The most that the inward speed can exceed that of the mean velocity, anywhere on the sphere. */
function inflowMargin({ gradient, covariance }: RelativeVelocity, radius: number): number {
  const variance = covariance[0][0] + covariance[1][1] + covariance[2][2];
  return radius * Math.hypot(...gradient.map(norm)) + CERTAIN * Math.sqrt(Math.max(0, variance));
}

/**
 * The parts of an arc where the cosine of the angle from `ahead` exceeds `least`. In a fast encounter the inflow
 * ends in a sharp edge, which a quadrature takes well only at an end of its interval.
 */
function partsFacing(arc: Interval, ahead: number, least: number): Interval[] {
  if (!(least > -1)) return [arc];
  const half = Math.acos(Math.min(1, least));
  return [
    [Math.max(arc[0], ahead - half), Math.min(arc[1], ahead + half)],
    [Math.max(arc[0], ahead - half + 2 * Math.PI), arc[1]],
  ];
}

/** Enough nodes for an arc, by the number of widths that it can cross. */
function nodeCount(radius: number, [from, to]: Interval, sharpness: number, fineness: number): number {
  return Math.ceil(fineness * (3 + Math.min(2 * REACH, radius * (to - from) * sharpness)));
}

/** The integral of bell times inflow over one octant of the unit sphere, in rings about the thinnest axis. */
function octantFlow(
  peak: SpherePeak,
  { mean, gradient, covariance }: RelativeVelocity,
  margin: number,
  signs: Vector,
  radius: number,
  fineness: number,
): number {
  const { point, sharpness } = peak;
  const reachX = reachOf(peak, 0, signs[0]);
  const reachY = reachOf(peak, 1, signs[1]);
  const reachZ = reachOf(peak, 2, signs[2]);
  if (reachX[1] < 0 || reachY[1] < 0 || reachZ[1] < 0) return 0;
  const latitudes = arcWithin(radius, reachX, [
    Math.hypot(reachY[0], reachZ[0]),
    Math.hypot(reachY[1], reachZ[1]),
  ]);
  if (latitudes[1] <= latitudes[0]) return 0;
  const rings = gaussLegendre(nodeCount(radius, latitudes, sharpness[0], fineness));
  const ahead = Math.atan2(-signs[1] * mean[1], -signs[2] * mean[2]);
  const speedAcross = Math.hypot(mean[1], mean[2]);
  let flow = 0;
  for (let ring = 0; ring < rings.nodes.length; ring++) {
    const latitude = latitudes[0] + rings.nodes[ring] * (latitudes[1] - latitudes[0]);
    const x = signs[0] * Math.sin(latitude);
    const across = Math.cos(latitude);
    const least = (x * mean[0] - margin) / (across * speedAcross);
    for (const arc of partsFacing(arcWithin(radius * across, reachY, reachZ), ahead, least)) {
      if (arc[1] <= arc[0]) continue;
      const { nodes, weights } = gaussLegendre(nodeCount(radius * across, arc, sharpness[1], fineness));
      const offX = (radius * x - point[0]) * sharpness[0];
      let sum = 0;
      for (let node = 0; node < nodes.length; node++) {
        const sin = Math.sin(arc[0] + nodes[node] * (arc[1] - arc[0]));
        const y = signs[1] * across * sin;
        const z = signs[2] * across * Math.sqrt(1 - sin * sin);
        const inward = -(x * mean[0] + y * mean[1] + z * mean[2]) - radius * quadraticForm(gradient, x, y, z);
        const inflow = meanInflow(inward, quadraticForm(covariance, x, y, z));
        if (inflow === 0) continue;
        const offY = (radius * y - point[1]) * sharpness[1];
        const offZ = (radius * z - point[2]) * sharpness[2];
        sum += weights[node] * inflow * Math.exp(-(offX * offX + offY * offY + offZ * offZ) / 2);
      }
      flow += rings.weights[ring] * across * (arc[1] - arc[0]) * sum;
    }
  }
  return flow * (latitudes[1] - latitudes[0]);
}

function quadraticForm(rows: Axes, x: number, y: number, z: number): number {
  const first = rows[0];
  const second = rows[1];
  const third = rows[2];
  return (
    x * (first[0] * x + first[1] * y + first[2] * z) +
    y * (second[0] * x + second[1] * y + second[2] * z) +
    z * (third[0] * x + third[1] * y + third[2] * z)
  );
}

/** The probability that enters the sphere in a second. `fineness` multiplies the nodes along each angle. */
export function collisionRate(
  position: RelativePosition,
  velocity: RelativeVelocity,
  radius: number,
  fineness: number,
): number {
  const peak = peakOnSphere(position, radius);
  const atOrigin = { ...velocity, mean: subtract(velocity.mean, toAxes(velocity.gradient, position.mean)) };
  const margin = inflowMargin(velocity, radius);
  let flow = 0;
  for (const x of SIGNS)
    for (const y of SIGNS)
      for (const z of SIGNS) flow += octantFlow(peak, atOrigin, margin, [x, y, z], radius, fineness);
  const { sigmas } = position;
  return (
    (radius * radius * flow * density(peak.distance)) / (2 * Math.PI * sigmas[0] * sigmas[1] * sigmas[2])
  );
}
