/** One revolution from the single state of an OPM or the mean elements of an OMM. */
import type { Body } from '../../astro/bodies';
import {
  DEGREE,
  elementsOf,
  meanFromTrue,
  stateOf,
  trueFromMean,
  wrapAngle,
  type Elements,
} from '../../astro/elements';
import { AstroError } from '../../astro/errors';
import { withoutSpin } from '../../astro/frames';
import { partInMetres } from '../../astro/plausibility';
import { isSgp4Theory, Sgp4 } from '../../astro/sgp4';
import type { State } from '../../astro/vector';
import { countsSeconds, frameOf, settingOf } from '../../model/views/setting';
import { meanSemiMajorAxis, readState } from '../../model/views/trajectory';
import type { Block } from '../../reading/events';
import { numberOf, timeOf } from '../../reading/values';
import type { Instant } from '../../values/instant';
import type { Board } from './board';
import { Motion } from './motion';
import { timelineOf } from './timeline';

const STEPS = 360;

/** An open orbit is followed to this share of the anomaly of its asymptote, or to its state if that is further. */
const OPEN_REACH = 0.85;

interface Sample extends State {
  /** Since the epoch. */
  seconds: number;
}

interface Arc {
  samples: Sample[];
  how: string;
  frame?: string;
}

function evenly(from: number, to: number): number[] {
  return Array.from({ length: STEPS + 1 }, (_, step) => from + ((to - from) * step) / STEPS);
}

/** Even steps of the eccentric anomaly suit both ends of a long ellipse. */
function conic(elements: Elements, gm: number): Sample[] {
  const { semiMajorAxis, eccentricity: e } = elements;
  const rate = Math.sqrt(gm / Math.abs(semiMajorAxis) ** 3);
  const start = wrapAngle(elements.trueAnomaly);
  const sample = (trueAnomaly: number, travelled: number): Sample => ({
    ...stateOf({ ...elements, trueAnomaly }, gm),
    seconds: travelled / rate,
  });
  if (e >= 1) {
    const reach = Math.max(Math.abs(start), OPEN_REACH * Math.acos(-1 / e));
    const anomalies = [...new Set([...evenly(-reach, reach), start])].sort((a, b) => a - b);
    return anomalies.map((each) => sample(each, meanFromTrue(each, e) - meanFromTrue(start, e)));
  }
  const first = 2 * Math.atan(Math.sqrt((1 - e) / (1 + e)) * Math.tan(start / 2));
  const means = evenly(first, first + 2 * Math.PI).map((each) => each - e * Math.sin(each));
  return means.map((mean) => sample(trueFromMean(mean, e), mean - means[0]));
}

function fromState(block: Block, body: Body): Arc | string {
  const [state, { spin }] = [readState(block)?.state, settingOf(block)];
  if (!state) return 'the state vector cannot be read';
  if (spin === undefined) return 'it is not known how this frame turns';
  if (partInMetres(state, body, spin)) return 'the state makes sense only in metres';
  const elements = elementsOf(withoutSpin(state, spin), body.gm);
  if (!elements) return 'the state moves along a line through the centre';
  const frame = spin ? `${frameOf(block)} frozen at the epoch` : undefined;
  return { samples: conic(elements, body.gm), how: 'two-body coast', frame };
}

function fromMeanElements(block: Block, body: Body, epoch: Instant): Arc | string {
  const value = (name: string): number => numberOf(block.find(name)) ?? NaN;
  const names = ['INCLINATION', 'RA_OF_ASC_NODE', 'ARG_OF_PERICENTER', 'MEAN_ANOMALY'];
  const [inclination, node, pericentre, mean] = names.map((name) => value(name) * DEGREE);
  const [semiMajorAxis = NaN, eccentricity] = [meanSemiMajorAxis(block, body.gm), value('ECCENTRICITY')];
  if (
    Number.isNaN(semiMajorAxis + inclination + node + pericentre + mean) ||
    !(eccentricity >= 0 && eccentricity < 1)
  )
    return 'the mean elements cannot be read as an ellipse';
  const trueAnomaly = trueFromMean(mean, eccentricity);
  const ellipse = conic({ semiMajorAxis, eccentricity, inclination, node, pericentre, trueAnomaly }, body.gm);
  const isSgp4 = isSgp4Theory(block.value('MEAN_ELEMENT_THEORY'));
  if (!isSgp4 || body.name !== 'the Earth' || !(value('MEAN_MOTION') > 0))
    return { samples: ellipse, how: 'the mean elements as a fixed ellipse' };

  const samples: Sample[] = [];
  try {
    const sgp4 = new Sgp4({
      epoch,
      meanMotion: value('MEAN_MOTION'),
      eccentricity,
      inclination: value('INCLINATION'),
      node: value('RA_OF_ASC_NODE'),
      pericentre: value('ARG_OF_PERICENTER'),
      meanAnomaly: value('MEAN_ANOMALY'),
      bstar: value('BSTAR') || 0,
    });
    for (const { seconds } of ellipse) samples.push({ seconds, ...sgp4.stateAfter(seconds) });
  } catch (error) {
    if (!(error instanceof AstroError)) throw error;
    return { samples, how: 'SGP4, until it finds the orbit decayed', frame: 'TEME' };
  }
  return { samples, how: 'one revolution by SGP4', frame: 'TEME' };
}

/** `block` is a state vector or a set of mean elements. Every point leads to its EPOCH. */
export function drawRevolution(board: Board, block: Block): void {
  const refuse = (reason: string): void => void board.notes.add(`No orbit is drawn: ${reason}.`);
  const [field, { body }] = [block.field('EPOCH'), settingOf(block)];
  const epoch = timeOf(field, block);
  if (!body) return refuse('the gravity of this centre is not known');
  if (!field || !epoch) return refuse('EPOCH cannot be read');
  const arc =
    block.group.id === 'stateVector' ? fromState(block, body) : fromMeanElements(block, body, epoch);
  if (typeof arc === 'string') return refuse(arc);
  if (arc.samples.length === 0) return refuse('SGP4 does not accept these elements');
  const timeline = countsSeconds(block) ? timelineOf(block, epoch) : undefined;
  const motion = new Motion(
    board,
    block,
    timeline?.clock ?? { name: 'seconds from the epoch', dated: false },
    arc,
  );
  const origin = timeline?.seconds(epoch) ?? 0;
  for (const { seconds, position, velocity } of arc.samples) {
    motion.add(field.start, origin + seconds, position, velocity);
    if (seconds === 0) motion.path?.mark('Epoch');
  }
}
