/** What a `ccsds-nav.json` that is full of mistakes costs, at one and ten times the size. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { example } from '../support/check';
import { writeFiles } from '../support/configuration';
import { quantile, ratio } from './figures';

const CLI = join(__dirname, '../../dist/cli.js');
const RUNS = 11;

function timeWith(folder: string, mistakes: number) {
  const rules = Object.fromEntries(Array.from({ length: mistakes }, (_, at) => [`rule-${at}`, 'off']));
  const cwd = writeFiles(join(folder, `mistakes-${mistakes}`), {
    'a.opm': example('orbit.opm'),
    'ccsds-nav.json': { rules },
  });
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    const { stderr } = spawnSync(process.execPath, [CLI, 'check', 'a.opm'], { cwd });
    if (!String(stderr).includes('more mistakes'))
      throw new Error(`The mistakes were not counted: ${stderr}`);
    return performance.now() - start;
  });
  return quantile(times, 0.5);
}

export function configurationCases(folder: string) {
  return {
    configuration() {
      const [small, medium, large] = [1000, 10_000, 100_000].map((mistakes) => timeWith(folder, mistakes));
      return [
        ratio('check, 10,000 mistakes in ccsds-nav.json', medium, small, 'a tenth as many', 10),
        ratio('check, 100,000 mistakes in ccsds-nav.json', large, medium, 'a tenth as many', 10),
      ];
    },
  };
}
