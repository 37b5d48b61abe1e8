/** The assessment of a conjunction, 3D probability included, on NASA CARA's real messages. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { quantile, type Figure } from './figures';

const ROUNDS = 5;

async function probability(): Promise<Figure[]> {
  const { corpusText, sharedPath } = await import('../corpus/shared');
  // The built library, since the tests' loader wraps each closure and so slows the integral.
  const { inspect, read } = createRequire(__filename)('ccsds-nav');
  const conjunctions = readFileSync(sharedPath('reference/conjunctions/cara.tsv'), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'))
    .map(([file, radius]) => [read(corpusText(file), { force: true }), Number(radius)]);
  const times = conjunctions.map(([messages, hardBodyRadius]) => {
    const rounds = Array.from({ length: ROUNDS }, () => {
      const start = process.cpuUsage();
      const [{ conjunction }] = inspect(messages, { hardBodyRadius });
      if (conjunction.probability.threeD === null) throw new Error(conjunction.reason);
      const { user, system } = process.cpuUsage(start);
      return (user + system) / 1000;
    });
    return quantile(rounds, 0.5);
  });
  const value = quantile(times, 0.5);
  const measured = `${value.toFixed(1)} ms of CPU; slowest ${Math.max(...times).toFixed(1)} ms`;
  return [{ work: '3D probability of the median CARA message, in ms', measured, value, limit: 20 }];
}

export const probabilityCases = { probability };
