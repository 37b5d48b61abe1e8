/** An object's covariance in its own RTN frame, whichever form its CDM gives. */
import type { TrackedObject } from '../../astro/collision/assessment';
import {
  covarianceFromEigenvectors,
  covarianceInRtn,
  matrixOf,
  type Triangle,
} from '../../astro/collision/covariance-forms';
import { isPositiveDefinite } from '../../astro/covariance';
import { EarthOrientation } from '../../astro/earth/orientation';
import { AstroError } from '../../astro/errors';
import { frameSpin } from '../../astro/frames';
import { j2000Seconds } from '../../astro/time/scales';
import { frameNamed, localFrameNamed } from '../../astro/transforms/frame-names';
import { transformState } from '../../astro/transforms/transform';
import { FrameTransformer } from '../../astro/transforms/transformer';
import type { State } from '../../astro/vector';
import type { Block } from '../../reading/events';
import { timeOf } from '../../reading/values';
import type { ConjunctionObject } from './conjunction';
import { triangleOf, type Triangle as PrintedTriangle } from './covariance-layout';
import { numbersOf, roundingOf } from './printed';
import { centreOf, frameOf } from './setting';

export interface ObjectCovariance extends Omit<TrackedObject, 'state'> {
  /** Why a covariance that is there cannot be used: a clause. `covariance` is then empty. */
  problem?: string;
}

const POSITION_ENTRIES = 6;
const STATE_ENTRIES = 21;

/** The built-in table never changes, and is unpacked only if a frame has to be changed. */
const EARTH = new EarthOrientation();

function entriesOf(segment: Block, groupId: string): PrintedTriangle | undefined {
  const block = segment.blocks(groupId).at(0);
  const triangle = block && triangleOf(block);
  return triangle && triangle.numbers.length >= POSITION_ENTRIES ? triangle : undefined;
}

/** The rounding matters only to a matrix that is not plainly sound. */
function printedCovariance({ numbers, fields }: PrintedTriangle): ObjectCovariance {
  const covariance = numbers.slice(0, STATE_ENTRIES);
  const size = covariance.length < STATE_ENTRIES ? 3 : 6;
  const isSound = isPositiveDefinite(new Float64Array(matrixOf(covariance, size).flat()), size);
  return {
    covariance,
    rounding: isSound ? undefined : covariance.map((_, at) => roundingOf(fields[at].text)),
  };
}

/** A string says why there is none. */
function stateIn(frame: string, segment: Block, state: State): State | string {
  if (frame === frameOf(segment)) return state;
  const tca = timeOf(segment.find('TCA'), segment);
  if (!tca) return `it is in ${frame}, and there is no TCA at which to leave that frame`;
  const centre = centreOf(segment) ?? 'EARTH';
  try {
    const [from, to] = [frameOf(segment), frame].map((name) => frameNamed(name, centre));
    return transformState(new FrameTransformer(from, to, EARTH).at(j2000Seconds(tca, 'UTC', EARTH)), state);
  } catch (error) {
    if (error instanceof AstroError)
      return `it is in ${frame}, which cannot be related to ${frameOf(segment)}`;
    throw error;
  }
}

function alternateInRtn(triangle: Triangle, segment: Block, object: ConjunctionObject): Triangle | string {
  const frame = segment.value('ALT_COV_REF_FRAME');
  if (!frame) return 'no ALT_COV_REF_FRAME names its axes';
  if (localFrameNamed(frame) === 'RTN') return triangle;
  const state = stateIn(frame, segment, object.state);
  if (typeof state === 'string') return state;
  return covarianceInRtn(triangle, state, frameSpin(frame, object.body)) ?? 'the state has no orbit plane';
}

function alternateForm(segment: Block): Triangle | string | undefined {
  const matrix = entriesOf(segment, 'xyzCovariance');
  if (matrix) return matrix.numbers.slice(0, STATE_ENTRIES);
  const field = segment.blocks('eigenvectorCovariance').at(0)?.field('CSIG3EIGVEC3');
  return field && (covarianceFromEigenvectors(numbersOf(field)) ?? 'CSIG3EIGVEC3 describes no ellipsoid');
}

/** The RTN form comes first. Without any, `covariance` is empty. */
export function objectCovariance(segment: Block, object: ConjunctionObject): ObjectCovariance {
  const rtn = entriesOf(segment, 'covarianceMatrix');
  const own = rtn && printedCovariance(rtn);
  // Zeros may only fill the place of the mandatory form.
  if (own?.covariance.some((entry) => entry !== 0)) return own;
  const given = alternateForm(segment);
  if (given === undefined) return own ?? { covariance: [] };
  const covariance = typeof given === 'string' ? given : alternateInRtn(given, segment, object);
  return typeof covariance === 'string' ? { covariance: [], problem: covariance } : { covariance };
}
