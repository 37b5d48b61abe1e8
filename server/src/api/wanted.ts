/** The values that would lift a refusal, for a front end to ask for. */
import type { Note } from '../formats/notes';
import { wantedValues, type GivenValues, type WantedValue } from '../formats/wanted';
import { wantedBy } from '../operations/wanted-values';

export type { GivenValues, WantedValue };

/** Each keyword once. */
export function valuesWanted(reasons: readonly Note[]): WantedValue[] {
  return wantedValues(reasons.flatMap((reason) => [reason, ...wantedBy(reason)]));
}

/** "--set OBJECT_NAME=... --set TIME_SYSTEM=..." */
export function flagsFor(wanted: readonly WantedValue[]): string {
  return wanted.map(({ keyword }) => `--set ${keyword}=...`).join(' ');
}

/** From `KEYWORD=VALUE`s. A string says what is wrong with one of them. */
export function parseSettings(settings: readonly string[]): GivenValues | string {
  const values = new Map<string, string>();
  for (const setting of settings) {
    const [, name, value] = /^\s*([A-Z][\w.]*)\s*=(.*)$/is.exec(setting) ?? [];
    if (name === undefined) return `--set takes KEYWORD=VALUE, not "${setting}".`;
    if (values.has(name.toUpperCase())) return `--set gives ${name.toUpperCase()} twice.`;
    values.set(name.toUpperCase(), value.trim());
  }
  return Object.fromEntries(values);
}
