/** npm run fuzz -- [--minutes N] [--encoding kvn|xml] [--seed S] [--only WORD] */
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { inputs } from './inputs';
import { PROPERTIES, runsFor } from './properties';
import { tryProperty } from './run';

const RUNS_PER_SEED = 200;

const { values } = parseArgs({
  options: {
    minutes: { type: 'string', default: '1' },
    encoding: { type: 'string' },
    seed: { type: 'string', default: String(Date.now() % 1e9) },
    only: { type: 'string', default: '' },
  },
});
const encodings = (['kvn', 'xml'] as const).filter((each) => each === (values.encoding ?? each));
const firstSeed = Number(values.seed);
const trials = encodings.flatMap((encoding) => {
  const arbitrary = inputs(encoding);
  const names = Object.keys(PROPERTIES).filter(
    (name) => name.includes(values.only) && runsFor(name, encoding, 100) > 0,
  );
  return names.map((name) => ({ encoding, name, arbitrary, runs: 0, failures: 0 }));
});
if (trials.length === 0 || !Number.isInteger(firstSeed) || !(Number(values.minutes) >= 0)) {
  console.error('Usage: npm run fuzz -- [--minutes N] [--encoding kvn|xml] [--seed S] [--only WORD]');
  process.exit(2);
}

const started = Date.now();
let folder: string | undefined;
let seed = firstSeed;
do {
  for (const [index, trial] of trials.entries()) {
    const { encoding, name, arbitrary } = trial;
    const { runs, failure } = tryProperty(
      PROPERTIES[name],
      arbitrary,
      seed,
      runsFor(name, encoding, RUNS_PER_SEED),
    );
    trial.runs += runs;
    if (!failure) continue;
    trial.failures++;
    const path = join(
      (folder ??= mkdtempSync(join(tmpdir(), 'ccsds-nav-fuzz-'))),
      `${seed}-${index}.${encoding}`,
    );
    writeFileSync(path, failure.input.bytes);
    writeFileSync(`${path}.sound`, failure.input.sound);
    console.log(`FAILED with --seed ${seed}: ${name}\n${path}\n${failure.error.stack.slice(0, 1500)}\n`);
  }
  seed++;
} while (Date.now() - started < Number(values.minutes) * 60_000);

console.log(`Seeds ${firstSeed} to ${seed - 1}, in ${((Date.now() - started) / 60_000).toFixed(1)} minutes:`);
console.table(
  trials.map(({ encoding, name, runs, failures }) => ({ encoding, property: name, inputs: runs, failures })),
);
process.exitCode = folder ? 1 : 0;
