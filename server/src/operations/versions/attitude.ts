/** What an APM and an AEM share in a change between versions 1.0 and 2.0 (CCSDS 504.0-B-2, annex J). */
import { fieldOf, type PlacedText } from '../../model/build';
import type { ScopedBlock } from '../../model/scoped-block';
import type { Field, Span } from '../../reading/events';
import type { Part } from '../../reading/plan';
import { registry } from '../../standards/registries';
import type { VersionChange } from './change';

const AXES = 'XYZ';

/** A keyword of the new version, with the value and the place of an old one. */
export function fieldIn(part: Part, name: string, from: PlacedText | undefined, text = from?.text): Field[] {
  if (!from || text === undefined) return [];
  return [
    fieldOf(part.keywords.get(name), name, { start: from.start, end: from.end, unit: from.unit, text }),
  ];
}

export function sequenceInLetters(sequence: string): string {
  return sequence.replace(/[123]/g, (digit) => AXES[Number(digit) - 1]);
}

export function sequenceInDigits(sequence: string): string {
  return sequence.toUpperCase().replace(/[XYZ]/g, (axis) => String(AXES.indexOf(axis) + 1));
}

type Frames = [from: Field | undefined, to: Field | undefined];

/** Version 2.0 always rotates from A to B. For B2A the frames change places, so that no number changes. */
export function framesInOrder(
  block: ScopedBlock,
  prefix: string,
  direction: string,
  change: VersionChange,
): Frames {
  const [a, b] = [block.field(`${prefix}_FRAME_A`), block.field(`${prefix}_FRAME_B`)];
  const { notices, losses } = change.remarks;
  const field = block.field(direction);
  const value = field?.text.toUpperCase();
  if (value === 'A2B') return [a, b];
  if (value === 'B2A')
    notices.add(
      direction,
      field!,
      `${change.title} always rotates from A to B, so the frames change places.`,
    );
  else
    losses.add(
      direction,
      field ?? block.first,
      `Without ${direction}, the rotation's direction is not known.`,
    );
  return [b, a];
}

/** In version 2.0, spin data place the body's frame, B, in a reference frame, A (annex F5.1). */
export function checkSpinFrames([from, to]: Frames, at: Span, { title, remarks }: VersionChange): void {
  const isBody = (frame: Field | undefined): boolean => registry('spacecraftFrame').has(frame?.text ?? '');
  if (isBody(from) && !isBody(to))
    remarks.losses.add(
      'spin',
      at,
      `In ${title}, spin data go from a reference frame to the body, not the other way.`,
    );
  else
    remarks.notices.addOnce(
      'spin',
      at,
      `The spin's phases keep their values. ${title} defines where they count from (annex F5), and version 1.0 does not.`,
    );
}

/**
 * For A2B, version 1.0 has the rates of A with respect to B (3.2.5.2.4) and version 2.0 those of B with respect to A
 * (annex F4); and version 1.0 calls them Euler rates, though it gives them along a frame's axes.
 */
export function leaveOutRates(at: Span, change: VersionChange): void {
  change.leaveOut(
    'rates',
    at,
    'Versions 1.0 and 2.0 define rates differently, and 1.0 too loosely to convert them',
  );
}
