/** Turns a finding about a keyword's value into a request for one. */
import type { Note } from '../formats/notes';
import { requestFor, type Request, type WantedValue } from '../formats/wanted';
import { rowsNamed } from '../model/rows';
import type { Finding } from '../rules/findings';
import { MESSAGE_TYPES, nearestTable } from '../standards/catalog';
import { registry } from '../standards/registries';
import type { Keyword, Table } from '../standards/table';

const ABSENCE_RULES = new Set(['missing-keyword', 'empty-mandatory-value', 'profile-missing-keyword']);

/** Its row in that table, or else in the latest version of an ephemeris or of any other type. */
function rowFor(name: string, table: Table | undefined): Keyword | undefined {
  if (table) return rowsNamed(name, table.root).at(0)?.keyword;
  for (const type of ['OEM', ...MESSAGE_TYPES] as const) {
    const row = rowFor(name, nearestTable(type, ''));
    if (row) return row;
  }
  return undefined;
}

export function wantedFor(name: string, table?: Table): WantedValue | undefined {
  const row = rowFor(name, table);
  // An entry of a matrix differs from one matrix to the next.
  if (!row || row.row !== undefined) return undefined;
  const { description, values = [], suggestions = [], registries = [], open, example } = row;
  const choices = [...values, ...suggestions, ...registries.flatMap((each) => registry(each).values)];
  const isClosed = values.length > 0 && !open && registries.length === 0;
  return { keyword: name, description, choices: choices.length > 0 ? choices : undefined, isClosed, example };
}

export function wantedBy(reason: Note | Finding, table?: Table): Request[] {
  if (!('rule' in reason) || !ABSENCE_RULES.has(reason.rule)) return [];
  return (reason.keywords ?? []).flatMap((name) => {
    const wanted = wantedFor(name, table);
    return wanted ? requestFor(wanted, reason) : [];
  });
}
