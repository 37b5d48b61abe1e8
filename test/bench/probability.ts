/** The assessment of a conjunction, 3D probability included, on NASA CARA's real messages. */
import { readFileSync } from 'node:fs';
import { assessConjunction } from '../../server/src/astro/collision/assessment';
import { conjunctionIn } from '../support/conjunctions';
import { quantile, type Figure } from './figures';

const ROUNDS = 5;

async function probability(): Promise<Figure[]> {
  const { corpusText, sharedPath } = await import('../corpus/shared');
  const conjunctions = readFileSync(sharedPath('reference/conjunctions/cara.tsv'), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'))
    .map(([file, radius]) => conjunctionIn(corpusText(file), Number(radius)));
  const times = conjunctions.map((conjunction) => {
    const rounds = Array.from({ length: ROUNDS }, () => {
      const start = process.cpuUsage();
      assessConjunction(conjunction);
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
