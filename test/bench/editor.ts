/** The server over stdio, as an editor drives it. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { joined, oemKvn, oemXml, ommCatalogue, opmKvn } from '../support/generated';
import { seeded } from '../support/mutations';
import { quantile, ratio, repeats, type Figure } from './figures';
import { oemXmlLines, URI, withOpen } from './open-file';

function residentBytes(pid) {
  return Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) * 1024;
}

/** Makes a mistake on a random line and undoes it, and times each until the right diagnostics are back. */
async function timeEdits(server, text, count) {
  const lines = text.split('\n');
  const { below } = seeded(count);
  const times = [];
  while (times.length < count) {
    const line = below(lines.length);
    const character = lines[line].search(/(?<=\d\.\d)\d/);
    if (character < 0 || lines[line].includes('COMMENT')) continue;
    const range = (from, toLine, to) => ({
      start: { line, character: from },
      end: { line: toLine, character: to },
    });
    const pair =
      times.length % 4 === 0
        ? [
            { range: range(character, line, character), text: 'x' },
            { range: range(character, line, character + 1), text: '' },
          ]
        : [
            { range: range(0, line, 0), text: `${lines[line]}\n` },
            { range: range(0, line + 1, 0), text: '' },
          ];
    for (const [step, change] of pair.entries()) {
      const start = performance.now();
      void server.change(URI, change);
      const found = await server.diagnostics(URI);
      times.push(performance.now() - start);
      const isRight =
        step === 0 ? found.some(({ range }) => Math.abs(range.start.line - line) <= 1) : found.length === 0;
      if (!isRight)
        throw new Error(`Wrong diagnostics after an edit on line ${line + 1}: ${JSON.stringify(found)}`);
    }
  }
  return times;
}

function latency(text) {
  return withOpen(text, async (server) => quantile(await timeEdits(server, text, 400), 0.95));
}

async function editFigures(name, large, small, share = 'a hundredth'): Promise<Figure[]> {
  const [slow, quick] = [await latency(joined(large)), await latency(joined(small))];
  const measured = `${slow.toFixed(1)} ms; at ${share} of the size ${quick.toFixed(1)} ms`;
  return [
    {
      work: `edit to diagnostics, ms at the 95th percentile, ${name}`,
      measured,
      value: slow,
      limit: Math.min(16, Math.max(6, 3 * quick)),
    },
  ];
}

async function openFigures(name, text): Promise<Figure[]> {
  const [ours, empty] = [[], []];
  for (let run = 0; run < repeats(31); run++) {
    ours.push(await withOpen(text, (_, ms) => ms));
    empty.push(await withOpen(text, (_, ms) => ms, { nodeArguments: [join(__dirname, 'empty-server.cjs')] }));
  }
  const [before, after] = await withOpen(text, async (server) => {
    await timeEdits(server, text, 1000);
    const first = residentBytes(server.pid);
    await timeEdits(server, text, 1002);
    return [first, residentBytes(server.pid)];
  });
  const measured = `${(before / 1e6).toFixed(0)} MB after 1,000 edits, ${(after / 1e6).toFixed(0)} MB after 2,000`;
  return [
    ratio(
      `open to first diagnostics, 40 MB of ${name}`,
      quantile(ours, 0.5),
      quantile(empty, 0.5),
      'empty server',
      2,
    ),
    {
      work: `server memory over file size, ${name}`,
      measured,
      value: Math.max(before, after) / text.length,
      limit: 6,
    },
  ];
}

export const editorCases = {
  edit: async () => [
    ...(await editFigures('400,000 lines of KVN', oemKvn(400_000), oemKvn(4000))),
    ...(await editFigures('400,000 lines of XML', oemXmlLines(400_000), oemXmlLines(4000))),
    ...(await editFigures('30,000 OMMs', ommCatalogue(30_000, 'xml'), ommCatalogue(300, 'xml'))),
  ],
  maneuvers: () => editFigures('an OPM with 20,000 manoeuvres', opmKvn(20_000), opmKvn(2000), 'a tenth'),
  open: async () => [
    ...(await openFigures('KVN', joined(oemKvn(405_000)))),
    ...(await openFigures('XML', joined(oemXml(137_000)))),
  ],
};
