/** States in another frame: the records of an OEM or OCM, and an OPM's state vector with its Keplerian elements. */
import { DEGREE, elementsOf, stateOf } from '../../astro/elements';
import { AstroError } from '../../astro/errors';
import { transformState, transformValues, type Transform } from '../../astro/transforms/transform';
import type { Remarks } from '../../formats/notes';
import { ComputedBatchBuilder, fixedText, STATE_DECIMALS } from '../../model/computed-cells';
import { withChanged, withValues } from '../../model/edit';
import type { BlockNode } from '../../model/message';
import { ScopedBlock } from '../../model/scoped-block';
import type { TrajectorySegment } from '../../model/views/ephemeris';
import { readAll } from '../../model/views/printed';
import { leadingColumns } from '../../model/views/record-feed';
import { stateWidthOf } from '../../model/views/sampler';
import { readState, STATE_KEYWORDS } from '../../model/views/trajectory';
import { emptyInstant } from '../../values/instant';
import { mapBatches, withRecords } from './changes';
import { isEarthFixed, type FrameChange } from './frame-change';

const ANGLES = ['INCLINATION', 'RA_OF_ASC_NODE', 'ARG_OF_PERICENTER'];
/** Of a degree: under a micrometre at the geostationary radius. */
const ANGLE_DECIMALS = 12;

function recordsInFrame(segment: TrajectorySegment, frame: string, change: FrameChange): ScopedBlock {
  const transformer = change.transformer(segment, { frame });
  const batches = mapBatches(segment.batches, () => {
    const [builder, values, time] = [new ComputedBatchBuilder(), new Float64Array(9), emptyInstant()];
    return (batch) => {
      for (let record = 0; record < batch.count; record++) {
        const width = stateWidthOf(batch.width(record) - 1);
        leadingColumns(batch, record, values);
        transformer.transform(change.secondsOf(segment.dateAt(batch, record, time)), values, 0, width);
        if (Number.isNaN(values[0] + values[width - 1]))
          throw new AstroError(
            `The state at ${batch.text(record, 0)} lacks a number, or has one in another unit.`,
          );
        builder.beginAs(batch, record);
        builder.addState(values, width);
      }
      return builder.take(batch);
    };
  });
  return withRecords(segment.block, batches);
}

/** Only the three angles that place the orbit change. They are those of any ellipse that lies as it does. */
function turnedElements(elements: ScopedBlock, transform: Transform): BlockNode {
  const [inclination, node, pericentre] = readAll(elements, ANGLES)?.map(({ value }) => value * DEGREE) ?? [];
  const ellipse = { semiMajorAxis: 1, eccentricity: 0.5, inclination, node, pericentre, trueAnomaly: 0 };
  const turned = elementsOf(transformState(transform, stateOf(ellipse, 1)), 1);
  if (!turned) throw new AstroError('The Keplerian elements lack an angle.');
  const texts = [turned.inclination, turned.node, turned.pericentre].map((angle) =>
    fixedText(angle / DEGREE, ANGLE_DECIMALS).replace(/^360\./, '0.'),
  );
  return withValues(elements.node, Object.fromEntries(ANGLES.map((name, at) => [name, texts[at]])));
}

/** The values of X to Z_DOT. */
export function stateTexts(values: ArrayLike<number>): Record<string, string> {
  return Object.fromEntries(
    STATE_KEYWORDS.map((name, at) => [name, fixedText(values[at], STATE_DECIMALS[at])]),
  );
}

function vectorInFrame(
  segment: TrajectorySegment,
  frame: string,
  change: FrameChange,
  remarks: Remarks,
): ScopedBlock {
  const { block } = segment;
  const [epoch, found] = [segment.dateNamed('EPOCH'), readState(block.blocks('stateVector')[0])];
  if (!epoch || !found) throw new AstroError('The state vector needs its epoch and all six numbers.');
  const transform = change.transformer(segment, { frame }).at(change.secondsOf(epoch));
  const values = found.readings.map(({ value }) => value);
  transformValues(transform, values, 0, 6);
  const parent = block.parent as ScopedBlock;
  const moved = withChanged(block, 'stateVector', ({ node }) => [withValues(node, stateTexts(values))]);
  const node = withChanged(new ScopedBlock(moved, parent), 'keplerianElements', (elements) => {
    const turning = [segment, { frame }].find(isEarthFixed);
    if (!turning) return [turnedElements(elements, transform)];
    const reason = `Keplerian elements have no meaning in ${turning.frame}, which turns; a forced conversion leaves them out.`;
    remarks.obstacles.addOnce('elements', elements.fields[0] ?? elements, reason);
    return [];
  });
  return new ScopedBlock(node, parent);
}

export function statesInFrame(
  segment: TrajectorySegment,
  frame: string,
  change: FrameChange,
  remarks: Remarks,
): ScopedBlock {
  segment.requireCartesian();
  return segment.block.blocks('stateVector').length > 0
    ? vectorInFrame(segment, frame, change, remarks)
    : recordsInFrame(segment, frame, change);
}
