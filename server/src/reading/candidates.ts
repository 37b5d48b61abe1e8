/** The slots that an item could fill. */
import { tablesOf } from '../standards/catalog';
import type { Table } from '../standards/table';
import { allClosest } from '../values/spelling';
import type { Field, Marker } from './events';
import type { Content, RecordItem } from './items';
import { planFor, type Plan, type Slot } from './plan';

const NONE: readonly Slot[] = [];

function namedSlots(plan: Plan, item: Field | Marker): Map<string, Slot[]> {
  return item.kind === 'field' ? plan.fields : item.kind === 'open' ? plan.opens : plan.closes;
}

function slotsByPrefix(plan: Plan, name: string): readonly Slot[] {
  return plan.prefixed.filter((slot) => name.startsWith(slot.name) && name !== slot.name);
}

function slotsByValue(slots: readonly Slot[], text: string): readonly Slot[] {
  const suited = slots.filter((slot) => slot.keyword?.whenValue?.test(text) ?? true);
  return suited.length > 0 ? suited : slots;
}

function fieldSlots(plan: Plan, { name, text }: Field): readonly Slot[] {
  const slots = plan.fields.get(name);
  if (!slots) return slotsByPrefix(plan, name);
  return slots.length === 1 || plan.encoding === 'xml' ? slots : slotsByValue(slots, text);
}

function recordSlots(plan: Plan, item: RecordItem): readonly Slot[] {
  if (item.name !== undefined) return plan.records.filter((slot) => slot.name === item.name);
  if (item.dated || plan.rows.length === 0) return plan.records;
  return plan.rows.filter((slot) => slot.row.length === item.cells.length);
}

export function exactSlots(plan: Plan, item: Content): readonly Slot[] {
  if (item.kind === 'field') return fieldSlots(plan, item);
  return item.kind === 'record' ? recordSlots(plan, item) : (namedSlots(plan, item).get(item.name) ?? NONE);
}

/** The other versions and drafts of the same message that have this name. */
export function otherTablesWith(plan: Plan, name: string): Table[] {
  return tablesOf(plan.table.type).filter((table) => {
    const other = planFor(table, plan.encoding);
    return other !== plan && (other.knows(name) || other.prefixed.some((slot) => name.startsWith(slot.name)));
  });
}

/** As SYSTEM TIME and TIME_SYSTEM have, or CR_T and CT_R. */
export function hasSameLetters(a: string, b: string): boolean {
  const letters = (name: string): string => name.toUpperCase().replaceAll(' ', '_').split('').sort().join('');
  return a.length === b.length && letters(a) === letters(b);
}

export function nearNames(written: string, names: readonly string[]): string[] {
  return [
    ...new Set([...names.filter((name) => hasSameLetters(written, name)), ...allClosest(written, names)]),
  ];
}

/** Where an item may belong if it was written wrongly: a misspelt name, or a row of the wrong length. */
export function nearSlots(plan: Plan, item: Content, versionKnown: boolean): readonly Slot[] {
  if (item.kind === 'record') {
    if (item.name === undefined) return item.dated ? NONE : [...plan.rows, ...plan.records];
    return plan.records;
  }
  if (!versionKnown || exactSlots(plan, item).length > 0) return NONE;
  const index = namedSlots(plan, item);
  const today = plan.renamed.get(item.name);
  if (!today && otherTablesWith(plan, item.name).length > 0) return NONE;
  return (today ?? nearNames(item.name, [...index.keys()])).flatMap((name) => index.get(name) ?? NONE);
}
