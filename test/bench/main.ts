/** `npm run bench -- [CASE...]` prints each figure beside its baseline. CCSDS_BENCH_FOLDER keeps the inputs. */
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { commandLineCases } from './command-line';
import { comparisonCases } from './compare';
import { configurationCases } from './configuration';
import { editorCases } from './editor';
import { ephemerisCases } from './ephemeris';
import { eventCases } from './events';
import { featureCases } from './features';
import { flatFormatCases } from './flat-formats';
import { importCases } from './imported';
import { inputsIn } from './inputs';
import { probabilityCases } from './probability';
import { waitingCases } from './waiting';

// Loading extra certificates slows the start of every Node process, and would flatter the ratios.
delete process.env.NODE_EXTRA_CA_CERTS;

async function main() {
  const folder = process.env.CCSDS_BENCH_FOLDER ?? mkdtempSync(join(tmpdir(), 'ccsds-nav-bench-'));
  mkdirSync(folder, { recursive: true });
  const cases = {
    ...commandLineCases(inputsIn(folder)),
    ...comparisonCases(inputsIn(folder)),
    ...ephemerisCases(inputsIn(folder)),
    ...editorCases,
    ...featureCases,
    ...waitingCases,
    ...configurationCases(folder),
    ...flatFormatCases(folder),
    ...importCases(folder),
    ...probabilityCases,
    ...eventCases(folder),
  };
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(cases);
  try {
    if (!names.every((name) => name in cases))
      throw new Error(`The cases are ${Object.keys(cases).join(', ')}.`);
    console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}\n`);
    console.log('| work | measured | figure | limit |\n| --- | --- | --- | --- |');
    for (const name of names) {
      for (const { work, measured, value, limit } of await cases[name]()) {
        const verdict = value > limit ? ' (missed)' : '';
        console.log(
          `| ${work} | ${measured} | ${value.toFixed(value < 10 ? 2 : 0)}${verdict} | ${+limit.toFixed(2)} |`,
        );
        if (verdict) process.exitCode = 1;
      }
    }
  } finally {
    if (!process.env.CCSDS_BENCH_FOLDER) rmSync(folder, { recursive: true, force: true });
  }
}

void main();
