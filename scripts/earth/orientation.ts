/** Renews the built-in Earth-orientation table: `npx tsx scripts/earth/orientation.ts finals2000A.all`. */
import { readFileSync } from 'node:fs';
import { parseFinals } from '../../server/src/astro/earth/finals';
import { pack } from '../../server/src/astro/earth/packing';
import { writeSource } from './source';

/** In arcseconds, and for UT1 in seconds. Rounding to them moves a low orbit by under 3 mm each. */
const UNITS = { poleX: 1e-4, poleY: 1e-4, ut1MinusTai: 1e-5, offsetX: 1e-4, offsetY: 1e-4 } as const;

const paths = process.argv.slice(2);
if (paths.length !== 1) {
  console.error('Usage: tsx scripts/earth/orientation.ts finals2000A.all');
  process.exit(2);
}

const table = parseFinals(readFileSync(paths[0], 'utf8'));
const columns = Object.fromEntries(
  (Object.keys(UNITS) as (keyof typeof UNITS)[]).map((name) => [
    name,
    { unit: UNITS[name], text: pack(table[name].map((value) => Math.round(value / UNITS[name]))) },
  ]),
);
void writeSource(
  'orientation-table.ts',
  'Written by scripts/earth/orientation.ts from finals2000A.all of the IERS Rapid Service/Prediction Center.',
  { PACKED_ORIENTATION: { firstDay: table.firstDay, lastObservedDay: table.lastObservedDay, columns } },
);
