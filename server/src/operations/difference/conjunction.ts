/** What happened to the miss and the probability between two CDMs. */
import type { Message } from '../../model/message';
import { rootOf, type ScopedBlock } from '../../model/scoped-block';
import { conjunctionData } from '../../model/views/conjunction-data';
import { timeOf } from '../../reading/values';
import { secondsBetween } from '../../values/time-arithmetic';
import { conjunctionReport, type ConjunctionReport } from '../conjunction/report';

export interface Both<Value> {
  a: Value | null;
  b: Value | null;
}

/** In metres and seconds, computed from the states. What cannot be computed is null. */
export interface ConjunctionDifference {
  tca: Both<string>;
  /** B's TCA minus A's. */
  tcaShift: number | null;
  missDistance: Both<number>;
  /** The second object less the first, on the first one's axes. */
  components: Record<'radial' | 'inTrack' | 'crossTrack', Both<number>>;
  hardBodyRadius: Both<number>;
  /** `recommended` is the one to act on. */
  probability: Record<'recommended' | 'threeD' | 'disc' | 'stated', Both<number>>;
}

function designators(root: ScopedBlock): string[] {
  return [...root.each('segment')].map((segment) =>
    (segment.value('OBJECT_DESIGNATOR') ?? '').replace(/^0+/, ''),
  );
}

function objectsNote(roots: ScopedBlock[]): string[] {
  const [a, b] = roots.map(designators);
  if (a.join() === b.join()) return [];
  return a.join() === b.toReversed().join()
    ? ['The two have their objects in opposite order, so the parts of the miss are on different axes.']
    : [`The two are about different objects: ${a.join(' and ')}, and ${b.join(' and ')}.`];
}

/** `radius`, in metres, overrides the messages' own. */
export function conjunctionDifference(
  a: Message,
  b: Message,
  radius?: number,
): { conjunction: ConjunctionDifference; notes: string[] } {
  const roots = [rootOf(a), rootOf(b)];
  const reports = roots.map((root) => conjunctionReport(conjunctionData(root), radius));
  const both = <Value>(of: (report: ConjunctionReport) => Value | null | undefined): Both<Value> => ({
    a: of(reports[0]) ?? null,
    b: of(reports[1]) ?? null,
  });
  const [tcaA, tcaB] = roots.map((root) => timeOf(root.find('TCA'), root));
  const conjunction: ConjunctionDifference = {
    tca: both(({ tca }) => tca),
    tcaShift: tcaA && tcaB ? secondsBetween(tcaA, tcaB, 'UTC') : null,
    missDistance: both(({ missDistance }) => missDistance),
    components: {
      radial: both(({ components }) => components?.radial.miss),
      inTrack: both(({ components }) => components?.inTrack.miss),
      crossTrack: both(({ components }) => components?.crossTrack.miss),
    },
    hardBodyRadius: both(({ hardBodyRadius }) => hardBodyRadius),
    probability: {
      recommended: both(({ recommended }) => recommended?.probability),
      threeD: both(({ probability }) => probability.threeD),
      disc: both(({ probability }) => probability.disc),
      stated: both(({ stated }) => stated.probability),
    },
  };
  const reasons = reports.flatMap(({ recommended, reason }, at) =>
    recommended ? [] : `${'AB'[at]}: ${reason}`,
  );
  return { conjunction, notes: [...objectsNote(roots), ...reasons] };
}
