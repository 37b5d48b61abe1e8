/** What a misspelt keyword may have been meant for, and whether that is sure. */
import { allClosest, editDistance } from '../values/spelling';
import { exactSlots, hasSameLetters, nearSlots } from './candidates';
import type { Field } from './events';
import type { Guess, Item } from './items';
import type { Alignment, Plan, Slot } from './plan';
import { route } from './routes';

/** TRANSMIT_DELAY_6 is spelt right, and says nothing of which participant was meant. */
function changesIndex(written: string, meant: string): boolean {
  const [given, wanted] = [written, meant].map((name) => /\d{1,9}$/.exec(name)?.[0]);
  return given !== wanted && (wanted !== undefined || written.length > meant.length);
}

/** Two slips may make another word: CORRECTION_RATE is not CORRECTION_RANGE. */
export function isObviousSlip(written: string, meant: string): boolean {
  return (
    !changesIndex(written, meant) && (editDistance(written, meant, 1) <= 1 || hasSameLetters(written, meant))
  );
}

/** The slots that are filled around an item, nearest first. */
function* filledSlots(slots: Alignment, from: number, step: 1 | -1): Generator<Slot, undefined> {
  for (let at = from + step; at >= 0 && at < slots.length; at += step) {
    const slot = slots[at];
    if (slot) yield slot;
  }
}

/** A slot that is already filled still fits only where keywords may stand in any order. */
function isTaken(slot: Slot, slots: Alignment, at: number): boolean {
  const { anyOrder, repeats } = slot.keyword!;
  if (!anyOrder || repeats) return false;
  for (const step of [-1, 1] as const) {
    for (const other of filledSlots(slots, at, step)) {
      if (other === slot) return true;
      if (other.keyword?.anyOrder !== anyOrder) break;
    }
  }
  return false;
}

function namesFor(plan: Plan, { name }: Field, slot: Slot): string[] {
  const names = allClosest(name, plan.spellings(slot.keyword!));
  return names.length > 0 ? names : [slot.name];
}

/** Guesses the name of each unknown keyword that the alignment gave a slot. One without a guess loses its slot. */
export function guessNames(
  plan: Plan,
  from: Slot,
  items: readonly Item[],
  slots: Alignment,
): Map<Field, Guess> {
  const guesses = new Map<Field, Guess>();
  items.forEach((item, at) => {
    const chosen = slots[at];
    if (!chosen || item.kind !== 'field' || exactSlots(plan, item).length > 0) return;
    const previous = filledSlots(slots, at, -1).next().value ?? from;
    const next = filledSlots(slots, at, 1).next().value;
    const costVia = (slot: Slot): number =>
      route(plan, previous, slot).cost + (next ? route(plan, slot, next).cost : 0);
    const fitting = [...new Set([chosen, ...nearSlots(plan, item, true)])].filter(
      (slot) => costVia(slot) <= costVia(chosen) && !isTaken(slot, slots, at),
    );
    slots[at] = fitting.at(0);
    const names = [...new Set(fitting.flatMap((slot) => namesFor(plan, item, slot)))];
    const isLikely = (meant: string): boolean =>
      plan.renamed.has(item.name) ||
      (fitting[0].keyword?.required ? !changesIndex(item.name, meant) : isObviousSlip(item.name, meant));
    guesses.set(item, { names, isSure: names.length === 1 && isLikely(names[0]) });
  });
  return guesses;
}
