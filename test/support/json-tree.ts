/** The JSON tree, judged with no part of its reader. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';

let validate;

/** What the published JSON Schema has against it. */
export function schemaComplaints(json: string): string[] {
  validate ??= new Ajv({ strictTypes: false, inlineRefs: false, code: { optimize: false } }).compile(
    JSON.parse(readFileSync(join(__dirname, '../../schemas/messages.schema.json'), 'utf8')),
  );
  if (validate(JSON.parse(json))) return [];
  return validate.errors.map(
    ({ instancePath, message, params }) => `${instancePath} ${message} ${JSON.stringify(params)}`,
  );
}

/** With each number as its text. */
export function parseKeepingDigits(json: string) {
  return JSON.parse(
    json.replace(/"(?:[^"\\]|\\.)*"|(-?\d[\d.eE+-]*)/g, (all, number) => (number ? `"${number}"` : all)),
  );
}

/** As a database or `jq -S` gives it back. */
export function withSortedKeys(json: string): string {
  return JSON.stringify(parseKeepingDigits(json), (_key, value) =>
    value && typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value,
  );
}
