/** What one CDM comes to: its figures recomputed, and the probability to act on. */
import { NEGLIGIBLE, type Advice } from '../../astro/collision/advice';
import { assessConjunction, type Assessment, type MissComponent } from '../../astro/collision/assessment';
import type { EncounterPlane } from '../../astro/encounter';
import type { ConjunctionData, ObservationAge, StatedFigures } from '../../model/views/conjunction-data';
import type { HardBody } from '../../model/views/hard-body';
import { duration, figure } from '../../values/figures';

export type MissComponents = Record<
  'radial' | 'inTrack' | 'crossTrack',
  { miss: number; sigma: number | null }
>;

/** In metres and seconds, computed from the states. What cannot be computed is null, and `notes` say why. */
export interface ConjunctionReport {
  /** The probability to act on. */
  recommended: NonNullable<Advice['recommended']> | null;
  /** Why that one, or why none. Whole sentences. */
  reason: string;
  tca?: string;
  missDistance: number | null;
  relativeSpeed: number | null;
  /** The second object less the first, on the first one's RTN axes, with the sigmas of both together. */
  components: MissComponents | null;
  /** Of both objects together. */
  hardBodyRadius: number | null;
  /** To follow "from": "the HBR comment". */
  hardBodyRadiusSource?: string;
  probability: Record<'disc' | 'square' | 'threeD' | 'maximum', number | null>;
  twoDHolds: boolean | null;
  /** A smaller covariance would give a greater probability. */
  diluted: boolean | null;
  /** The factor on the combined covariance that gives the maximum. */
  maximumScale: number | null;
  stated: StatedFigures;
  /** The stated probability is less than a tenth of the one to act on. */
  understated: boolean;
  /** Of each object. */
  lastObservationAges: (ObservationAge | null)[];
  plane?: EncounterPlane;
  duration?: number;
  /** The paths curve within the encounter. `twoDHolds` says whether that matters. */
  tooSlow?: boolean;
  /** Whole sentences. */
  notes: string[];
}

const FAR_BELOW = 10;

const NO_MOTION = 'Nothing is recomputed: that takes two readable states in one known frame.';

/** `radius`, in metres, overrides the message's own. */
function hardBodyFor({ hardBody }: ConjunctionData, radius: number | undefined): HardBody | undefined {
  return radius ? { radius, source: 'the user' } : hardBody;
}

export function assessmentOf(data: ConjunctionData, radius?: number): Assessment | undefined {
  return data.motion && assessConjunction({ ...data.motion, radius: hardBodyFor(data, radius)?.radius });
}

function componentsOf({ components }: Partial<Assessment>): MissComponents | null {
  if (!components) return null;
  const plain = ({ miss, sigma }: MissComponent): MissComponents['radial'] => ({
    miss,
    sigma: sigma ?? null,
  });
  const { radial, inTrack, crossTrack } = components;
  return { radial: plain(radial), inTrack: plain(inTrack), crossTrack: plain(crossTrack) };
}

function understatement(stated: number | undefined, ours: number | undefined): string | undefined {
  if (stated === undefined || ours === undefined || ours < NEGLIGIBLE || stated * FAR_BELOW >= ours)
    return undefined;
  const gap = stated > 0 ? `${figure(ours / stated, 2)} times too low` : 'too low';
  return `The stated probability, ${figure(stated)}, is far below the ${ours.toExponential(3)} computed here: ${gap}.`;
}

function slowness({
  isSlow,
  twoDHolds,
  relativeSpeed = 0,
  duration: seconds = 0,
}: Partial<Assessment>): string | undefined {
  if (!isSlow || twoDHolds) return undefined;
  return `The encounter is too slow for the 2D method (${figure(relativeSpeed, 3)} m/s, lasting ${duration(seconds)}), so its probability is not to be relied on.`;
}

export function conjunctionReport(data: ConjunctionData, radius?: number): ConjunctionReport {
  const hardBody = hardBodyFor(data, radius);
  const found: Partial<Assessment> = assessmentOf(data, radius) ?? {};
  const { reason = NO_MOTION, recommended, threeD, maximum } = found;
  const understated = understatement(data.stated.probability, recommended?.probability);
  const notes = [
    understated,
    hardBody?.partial && 'Only one object has a radius; the other is taken as a point.',
    ...data.notes,
    slowness(found),
    !threeD && reason,
  ];
  return {
    recommended: recommended ?? null,
    reason,
    tca: data.tca?.text,
    missDistance: found.missDistance ?? null,
    relativeSpeed: found.relativeSpeed ?? null,
    components: componentsOf(found),
    hardBodyRadius: hardBody?.radius ?? null,
    hardBodyRadiusSource: hardBody?.source,
    probability: {
      disc: found.disc ?? null,
      square: found.square ?? null,
      threeD: threeD?.probability ?? null,
      maximum: maximum?.probability ?? null,
    },
    twoDHolds: found.twoDHolds ?? null,
    diluted: found.diluted ?? null,
    maximumScale: maximum?.scale ?? null,
    stated: data.stated,
    understated: understated !== undefined,
    lastObservationAges: data.objects.map(({ lastObservation }) => lastObservation ?? null),
    plane: found.plane,
    duration: found.duration,
    tooSlow: found.isSlow,
    notes: notes.filter((note) => typeof note === 'string'),
  };
}
