import { countsSeconds, frameOf, settingOf } from '../../model/views/setting';
import { cartesianColumns, placedState } from '../../model/views/trajectory';
import { relabel } from '../fixes';
import { recordCheck, type Rule } from '../rule';
import { recordSeconds, timelineOf, type Timeline } from '../spans/timeline';
import { shown } from '../wording';
import { arcVerdict, doomedState, spinsOf, type Spins } from './frame-motion';
import { coarsestPlace, fillRow, timedState, unknownRow, type Row } from './timed-state';

/** Arcs that suit neither reading, as in a burn, are passed over, up to this many. */
const MAX_ARCS = 10;

/** So many arcs in a row must suit the other reading. */
const ARCS_NEEDED = 2;

interface Run {
  spins: Spins;
  timeline: Timeline;
  /** Undefined once the frame is judged, so that nothing after depends on the first lines. */
  trial: { frame: string; from: Row | undefined; arcs: number; contrary: number } | undefined;
}

function likelyFrame({ body, other }: Spins): string {
  if (body.name === 'the Earth') return other === 0 ? 'EME2000' : 'ITRF';
  return other === 0 ? 'MCI' : 'FIXED_CB';
}

function kindOf(spin: number, { body }: Spins): string {
  return spin === 0 ? 'is inertial' : `turns with ${body.name}`;
}

function statedFrame(frame: string, spins: Spins): string {
  return `The frame is given as ${shown(frame)}, which ${kindOf(spins.stated, spins)}`;
}

function otherFrame(spins: Spins): string {
  return `one that ${kindOf(spins.other, spins)}, such as ${likelyFrame(spins)}`;
}

export const frameMotionMismatch: Rule = {
  id: 'frame-motion-mismatch',
  severity: 'warning',
  types: ['OEM', 'OCM', 'OPM', 'CDM'],
  docs: {
    summary: 'The motion is inertial under the name of a body-fixed frame, or the other way round.',
    detail:
      'A receiver then puts the object thousands of km from where it is. The first steps of each segment round the ' +
      'Earth or Mars are flown in both kinds of frame, and two in a row must fit the other kind ten times better. A lone ' +
      'state is reported only in a high orbit that is circular in the other kind of frame, and falls or escapes as named. ' +
      'The motion does not show which inertial or fixed frame is the right one.',
    example: {
      file: 'comprehensive.ocm',
      good: 'TRAJ_REF_FRAME = EME2000',
      bad: 'TRAJ_REF_FRAME = ITRF2020',
    },
  },
  blocks: {
    stateVector(block, context) {
      const { found, setting } = context.view(placedState, block);
      const spins = spinsOf(setting);
      const fate = found && spins && doomedState(found.state, spins);
      const frame = fate && block.find('REF_FRAME');
      if (!spins || !frame) return;
      const outcome = fate === 'falls' ? 'fall to the surface' : 'escape';
      context.report(
        frame.valueSpan,
        `${statedFrame(frame.text, spins)}, and in it the object would ${outcome}; the state is a circular orbit in ${otherFrame(spins)}.`,
        relabel(frame, likelyFrame(spins)),
      );
    },
  },
  records: recordCheck<Run>({
    start(block, [layout], _records, context) {
      if (!layout || cartesianColumns(layout, block) < 6 || !countsSeconds(block)) return undefined;
      const spins = spinsOf(context.view(settingOf, block));
      const trial = { frame: frameOf(block) ?? '', from: undefined, arcs: 0, contrary: 0 };
      return spins && { spins, timeline: timelineOf(block), trial };
    },
    check(batch, run, context) {
      const { spins } = run;
      for (let at = 0; run.trial && at < batch.count; at++) {
        const { trial } = run;
        const row = fillRow(unknownRow(), batch, at, recordSeconds(batch, at, run.timeline));
        const first = batch.firstCells[at];
        const places = {
          position: coarsestPlace(batch, first + 1),
          velocity: coarsestPlace(batch, first + 4),
        };
        const verdict = trial.from && arcVerdict(timedState(trial.from), timedState(row), spins, places);
        if (verdict === 'tooShort') continue;
        trial.from = row;
        trial.contrary = verdict === 'other' ? trial.contrary + 1 : 0;
        const isContradicted = trial.contrary === ARCS_NEEDED;
        if (isContradicted)
          context
            .on(at)
            .report(
              batch.place(at),
              `${statedFrame(trial.frame, spins)}, but the motion of these states fits ${otherFrame(spins)}.`,
            );
        if (isContradicted || verdict === 'stated' || trial.arcs++ === MAX_ARCS) run.trial = undefined;
      }
    },
  }),
};
