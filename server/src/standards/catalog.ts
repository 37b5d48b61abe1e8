/** Every table that we have, and the choice of one for a message. */
import { keptWith } from '../values/memo';
import { admTables } from './adm';
import { cdmTables } from './cdm';
import { nhmTables } from './nhm';
import { ocmTables } from './ocm';
import { odmTables } from './odm';
import { rdmTables } from './rdm';
import type { MessageType, Table, TableEntry } from './table';
import { tdmTables } from './tdm';

const ENTRIES: readonly TableEntry[] = [
  ...odmTables,
  ...ocmTables,
  ...tdmTables,
  ...admTables,
  ...cdmTables,
  ...rdmTables,
  ...nhmTables,
];

export const MESSAGE_TYPES: readonly MessageType[] = [...new Set(ENTRIES.map((entry) => entry.type))];

const tableOf = keptWith((entry: TableEntry) => entry.build());

export function allTables(): Table[] {
  return ENTRIES.map(tableOf);
}

/** Oldest first, and drafts last. */
export function tablesOf(type: MessageType): Table[] {
  return ENTRIES.filter((entry) => entry.type === type).map(tableOf);
}

export function messageType(name: string): MessageType | undefined {
  return MESSAGE_TYPES.find((type) => type === name);
}

function published(type: MessageType): TableEntry[] {
  return ENTRIES.filter((entry) => entry.type === type && !entry.draft);
}

export function versionsOf(type: MessageType): string[] {
  return published(type).map((entry) => entry.version);
}

/** The published table of that version, or else of the nearest; the latest if the version is no number. */
export function nearestTable(type: MessageType, version: string): Table {
  const wanted = Number.parseFloat(version);
  const distance = (entry: TableEntry): number => Math.abs(Number(entry.version) - wanted);
  return tableOf(published(type).reduce((best, entry) => (distance(best) < distance(entry) ? best : entry)));
}

/** The draft that claims the same version as a published table. */
export function draftOf({ type, version }: Table): Table | undefined {
  const draft = ENTRIES.find((entry) => entry.draft && entry.type === type && entry.version === version);
  return draft && tableOf(draft);
}
