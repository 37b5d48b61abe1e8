/** What an element's name makes it, in the message being read. */
import type { Plan } from '../../reading/plan';
import { draftPlanOf } from '../../reading/version';
import { messageType } from '../../standards/catalog';
import type { MessageType, Records } from '../../standards/table';

export type Role = 'leaf' | 'group' | 'record' | 'root' | 'unknown';

const COMBINED = 'ndm';

export function typeOfRoot(name: string): MessageType | undefined {
  return name.length === 3 ? messageType(name.toUpperCase()) : undefined;
}

export function isRootName(name: string): boolean {
  return typeOfRoot(name) !== undefined || name.toLowerCase() === COMBINED;
}

function roleIn(plan: Plan, name: string): Role | undefined {
  if (plan.fields.has(name)) return 'leaf';
  if (plan.opens.has(name)) return 'group';
  return plan.records.some((slot) => slot.name === name) ? 'record' : undefined;
}

export function roleOf(plan: Plan | undefined, name: string): Role {
  const role = plan && roleIn(plan, name);
  if (role) return role;
  if (name === 'COMMENT') return 'leaf';
  if (isRootName(name)) return 'root';
  const draft = plan && draftPlanOf(plan);
  return (draft && roleIn(draft, name)) ?? 'unknown';
}

export function recordsNamed(plan: Plan, name: string): Records | undefined {
  const find = (each: Plan | undefined): Records | undefined =>
    each?.records.find((slot) => slot.name === name)?.node;
  return find(plan) ?? find(draftPlanOf(plan));
}
