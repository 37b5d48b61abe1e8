/** Tries the properties of each reader, seed after seed, until the time is up. */
import { fork } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { tryProperty } from './run';
import { READERS, trialsOf } from './trials';

const USAGE = `Usage: npm run fuzz -- [--minutes N] [--readers ${READERS.join(',')}] [--jobs N] [--seed S] [--only WORD]`;
const RUNS_PER_SEED = 200;

const { values } = parseArgs({
  options: {
    minutes: { type: 'string', default: '1' },
    readers: { type: 'string' },
    // The same as --readers.
    encoding: { type: 'string' },
    jobs: { type: 'string', default: '1' },
    seed: { type: 'string', default: String(Date.now() % 1e9) },
    only: { type: 'string', default: '' },
  },
});
const asked = (values.readers ?? values.encoding)?.split(',') ?? READERS;
const readers = READERS.filter((reader) => asked.includes(reader));
const [minutes, jobs, firstSeed] = [values.minutes, values.jobs, values.seed].map(Number);
const trials = readers
  .flatMap((reader) => trialsOf(reader, RUNS_PER_SEED))
  .filter(({ name }) => name.includes(values.only))
  .map((trial) => ({ ...trial, runs: 0, failures: 0 }));

function fuzz() {
  const started = Date.now();
  let folder: string | undefined;
  let seed = firstSeed;
  do {
    for (const [index, trial] of trials.entries()) {
      const { runs, failure } = tryProperty(trial.property, trial.arbitrary, seed, trial.size);
      trial.runs += runs;
      if (!failure) continue;
      trial.failures++;
      folder ??= mkdtempSync(join(tmpdir(), 'ccsds-nav-fuzz-'));
      const path = join(folder, `${seed}-${index}.${trial.reader}`);
      writeFileSync(path, failure.input.bytes);
      writeFileSync(`${path}.sound`, failure.input.sound);
      console.log(
        `FAILED with --seed ${seed}: ${trial.name}\n${path}\n${failure.error.stack.slice(0, 1500)}\n`,
      );
    }
    seed++;
  } while (Date.now() - started < minutes * 60_000);
  console.log(
    `Seeds ${firstSeed} to ${seed - 1}, in ${((Date.now() - started) / 60_000).toFixed(1)} minutes:`,
  );
  console.table(
    trials.map(({ reader, name, runs, failures }) => ({ reader, property: name, inputs: runs, failures })),
  );
  process.exitCode = folder ? 1 : 0;
}

/** Each process runs for the whole time, on its share of the readers. */
function fuzzSideBySide() {
  const tried = [...new Set(trials.map(({ reader }) => reader))];
  for (let job = 0; job < Math.min(jobs, tried.length); job++) {
    const share = tried.filter((_, at) => at % jobs === job).join(',');
    const options = [
      `--readers=${share}`,
      `--minutes=${minutes}`,
      `--seed=${firstSeed}`,
      `--only=${values.only}`,
    ];
    const child = fork(__filename, options);
    child.on('exit', (status, signal) => {
      if (signal) console.error(`The process for ${share} was ended by ${signal}.`);
      if (status !== 0) process.exitCode = 1;
    });
    process.on('SIGTERM', () => child.kill());
  }
}

const areNumbersValid = Number.isInteger(firstSeed) && minutes >= 0 && Number.isInteger(jobs) && jobs > 0;
if (trials.length === 0 || readers.length < asked.length || !areNumbersValid) {
  console.error(USAGE);
  process.exitCode = 2;
} else if (jobs > 1) fuzzSideBySide();
else fuzz();
