/** Whole processes, each run in turn with its baseline. */
import { spawnSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { sharedPath } from '../corpus/shared';
import { quantile, ratio, repeats, type Figure } from './figures';

const node = process.execPath;
export const cli = [node, join(__dirname, '../../dist/cli.js')];
const plain = [node, join(__dirname, 'plain.cjs')];
const xmllint = [
  'xmllint',
  '--noout',
  '--schema',
  sharedPath('schemas/ndmxml-4.0.0-unqualified/ndmxml-4.0.0-master-4.0.xsd'),
];

/** Every input is clean, so a failure means that the work was not done. */
function run([program, ...args]) {
  const start = performance.now();
  const { status, stderr, error } = spawnSync(program, args, {
    stdio: ['ignore', 'ignore', 'pipe'],
    maxBuffer: 1 << 26,
  });
  if (status !== 0) throw new Error(`${program} ${args.slice(0, 4).join(' ')} failed: ${error ?? stderr}`);
  return { ms: performance.now() - start, stderr: String(stderr) };
}

export function compare(work, ours, name, baseline, limit, runs = 21, tidy = () => {}): Figure {
  const times = Array.from({ length: repeats(runs) }, () => {
    const pair = [run(ours).ms, run(baseline).ms];
    tidy();
    return pair;
  });
  const median = (side) =>
    quantile(
      times.map((pair) => pair[side]),
      0.5,
    );
  return ratio(work, median(0), median(1), name, limit);
}

export function peak(work, args, limit = 120): Figure {
  const { stderr } = run([node, '--require', join(__dirname, 'peak-memory.cjs'), cli[1], ...args]);
  const megabytes = Number(/peak (\d+)/.exec(stderr)[1]) / 1e6;
  return { work: `peak MB, ${work}`, measured: `${megabytes.toFixed(0)} MB`, value: megabytes, limit };
}

export function commandLineCases(input) {
  const check = (name) => [...cli, 'check', '--strict', input(name)];
  const toXml = (name) => ['convert', input(name), '--to', 'xml'];
  const stream = (name) => [...xmllint, '--stream', input(name)];
  const output = () => `${input('states.oem')}.xml`;
  const eachIn = (folder) => readdirSync(folder).map((name) => join(folder, name));
  return {
    oem: () => [
      compare(
        'check, OEM KVN, 1,000,000 states',
        check('states.oem'),
        'plain script',
        [...plain, input('states.oem')],
        0.3,
      ),
    ],
    variants: () =>
      [
        // Its numbers are longer than the book allows, which is the one finding.
        ['OEM KVN, 1,000,000 states of 17 digits', 'long-numbers.oem'],
        ['OCM KVN, 1,000,000 states', 'states.ocm', '--strict'],
        ['the same OCM under tracss', 'states.ocm', '--strict', '--profile', 'tracss'],
      ].map(([work, name, ...flags]) =>
        compare(
          `check, ${work}`,
          [...cli, 'check', ...flags, input(name)],
          'plain script',
          [...plain, input(name)],
          0.35,
        ),
      ),
    library: () => [
      compare(
        'library, 1,000,000 states as numbers',
        [node, join(__dirname, 'library-states.cjs'), input('states.oem')],
        'plain script',
        [...plain, input('states.oem')],
        0.5,
      ),
      compare(
        'library, 1,000,000 states from their messages',
        [node, join(__dirname, 'library-states.cjs'), input('states.oem'), 'messages'],
        'plain script',
        [...plain, input('states.oem')],
        0.5,
      ),
    ],
    tdm: () => [
      compare(
        'check, TDM KVN, 2,000,000 observations',
        check('observations.tdm'),
        'plain script',
        [...plain, input('observations.tdm')],
        0.4,
      ),
    ],
    xml: () => [
      compare('check, OEM XML, 100,000 states', check('states.xml'), 'xmllint', stream('states.xml'), 0.9),
    ],
    cdm: () => [
      compare(
        'check, 10,000 CDMs in XML',
        check('conjunctions'),
        'xmllint',
        [...xmllint, ...eachIn(input('conjunctions'))],
        1.5,
      ),
    ],
    omm: () => [
      compare(
        'check, 30,000 OMMs in one <ndm>',
        check('catalogue.xml'),
        'xmllint',
        stream('catalogue.xml'),
        1.5,
      ),
    ],
    convert: () => [
      compare(
        'convert, 1,000,000 states to an XML file',
        [...cli, ...toXml('states.oem'), '-o', output()],
        'plain script',
        [...plain, input('states.oem')],
        1,
        21,
        () => rmSync(output()),
      ),
    ],
    small: () => [
      compare('check, one small file', check('small.opm'), 'node -e 0', [node, '-e', '0'], 2.5, 201),
    ],
    memory: () => [
      peak('check, 1,000,000 states', ['check', input('states.oem')]),
      peak('check, 10,000,000 states', ['check', input('states-x10.oem')]),
      peak('convert, 1,000,000 states', toXml('states.oem')),
      peak('convert, 10,000,000 states', toXml('states-x10.oem')),
    ],
    json() {
      const json = `${input('states.oem')}.json`;
      const figures = [
        peak('convert, 1,000,000 states to JSON', [
          'convert',
          input('states.oem'),
          '--to',
          'json',
          '-o',
          json,
        ]),
        peak('convert, 1,000,000 states from JSON to KVN', ['convert', json, '--to', 'kvn']),
      ];
      rmSync(json);
      return figures;
    },
    inspect: () =>
      ['text', 'json'].flatMap((format) => [
        peak(
          `inspect as ${format}, 20,000 segments`,
          ['inspect', input('segments.oem'), '--format', format],
          150,
        ),
        peak(
          `inspect as ${format}, 200,000 segments`,
          ['inspect', input('segments-x10.oem'), '--format', format],
          150,
        ),
      ]),
  };
}
