/** Which probability to act on, and why. */
import type { ThreeD, ThreeDFailure } from './three-d';

/** These leave no probability of any kind. Each follows "There is no probability:". */
const GENERAL_OBSTACLES = {
  noOrbit: 'a state has no orbit plane',
  noCovariance: 'a position covariance is missing, or both are zero',
  impossibleCovariance: 'a position covariance is not positive semi-definite',
  noRadius: 'no hard-body radius is given',
};

/** These leave the 2D figure, but nothing to check it by. */
const THREE_D_OBSTACLES = {
  noVelocityCovariance: 'an object has no velocity covariance',
  impossibleVelocityCovariance: 'a covariance of position and velocity is not positive semi-definite',
  unknownBody: 'the central body is not known',
  openOrbit: 'an orbit is not closed',
};

/** These come of the encounter itself, and count against the 2D method too. */
const NONLINEAR_OBSTACLES: Record<ThreeDFailure, string> = {
  tooUncertain: 'a covariance is too large to describe an orbit',
  noConvergence: 'the computation does not converge',
  alreadyTouching: 'the objects fly together, and may already touch when the window opens',
};

export type Obstacle = keyof typeof GENERAL_OBSTACLES | keyof typeof THREE_D_OBSTACLES | ThreeDFailure;

/** Each as a clause, to stand in a sentence. */
export const OBSTACLES: Readonly<Record<Obstacle, string>> = {
  ...GENERAL_OBSTACLES,
  ...THREE_D_OBSTACLES,
  ...NONLINEAR_OBSTACLES,
};

export interface Advice {
  /** The figure to act on. Undefined when none can be trusted. */
  recommended?: { method: 'threeD' | 'disc'; probability: number };
  /** Undefined when there is nothing to judge it by. */
  twoDHolds?: boolean;
  /** Why that figure, or why none: whole sentences. */
  reason: string;
}

/** 2D holds if it is within this share of 3D, or if both are negligible. */
const AGREEMENT = 0.1;
export const NEGLIGIBLE = 1e-10;

function comparison(threeD: number, disc: number | undefined): Required<Omit<Advice, 'recommended'>> {
  if (disc === undefined)
    return {
      twoDHolds: false,
      reason: 'Use the 3D probability: this encounter has no plane for the 2D method.',
    };
  if (Math.abs(disc - threeD) <= AGREEMENT * threeD && threeD > 0)
    return { twoDHolds: true, reason: 'The 2D and 3D probabilities agree within 10%.' };
  if (Math.max(disc, threeD) < NEGLIGIBLE)
    return { twoDHolds: true, reason: 'The 2D and 3D probabilities are both below 1e-10.' };
  return {
    twoDHolds: false,
    reason: `Use the 3D probability: the 2D method takes the paths as straight and the covariance as fixed, and comes out too ${disc < threeD ? 'low' : 'high'} here.`,
  };
}

function caveats({ probability, approaches, outlastsWindow, touchingAtStart }: ThreeD): string[] {
  if (probability < NEGLIGIBLE) return [];
  return [
    ...(approaches.length > 1
      ? [`The 3D figure is the sum over ${approaches.length} approaches, and so an upper bound.`]
      : []),
    ...(touchingAtStart > AGREEMENT * probability
      ? [
          `The 3D figure leaves out a chance of ${touchingAtStart.toExponential(1)} that the objects already touch as the window opens.`,
        ]
      : []),
    ...(outlastsWindow
      ? ['The objects are still close at an end of the window, so the risk goes on beyond it.']
      : []),
  ];
}

/** `isSlow` says that the paths curve within the encounter. It counts only where 3D cannot settle the matter. */
export function adviceOn(threeD: ThreeD | Obstacle, disc?: number, isSlow = false): Advice {
  if (typeof threeD !== 'string') {
    const { probability } = threeD;
    const { twoDHolds, reason } = comparison(probability, disc);
    return {
      recommended: { method: 'threeD', probability },
      twoDHolds,
      reason: [reason, ...caveats(threeD)].join(' '),
    };
  }
  const obstacle = OBSTACLES[threeD];
  if (threeD in GENERAL_OBSTACLES) return { reason: `There is no probability: ${obstacle}.` };
  if (disc === undefined)
    return {
      reason: `There is no probability: the encounter has no plane for the 2D method, and ${obstacle}.`,
    };
  if (threeD in NONLINEAR_OBSTACLES)
    return {
      reason: `No probability can be trusted: there is no 3D figure because ${obstacle}, and the 2D method is no better there.`,
    };
  if (isSlow) {
    const reason = `No probability can be trusted: the encounter lasts too long for the 2D method, and there is no 3D figure because ${obstacle}.`;
    return { twoDHolds: false, reason };
  }
  return {
    recommended: { method: 'disc', probability: disc },
    reason: `Only the 2D probability is known, and it may be far off: there is no 3D figure to check it by, because ${obstacle}.`,
  };
}
