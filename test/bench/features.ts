/** The editor's features in a file of 400,000 lines. */
import { joined, oemKvn, timeAt } from '../support/generated';
import { seeded } from '../support/mutations';
import { quantile, ratio, type Figure } from './figures';
import { oemXmlLines, URI, withOpen } from './open-file';

const LINES = 400_000;
const SCREEN = 60;
const textDocument = { uri: URI };

/** A request that gives nothing would be quick, so that fails the run. */
async function timed(server, method, params) {
  const start = performance.now();
  const result = await server.request(method, params);
  const ms = performance.now() - start;
  if (!result || result.length === 0 || result.problem || result.data?.length === 0)
    throw new Error(`No answer to ${method} ${JSON.stringify(params)}`);
  return ms;
}

/** What an editor asks for unbidden, as the user types and scrolls. */
function requestsAt(position, lastLine, hasHints) {
  const range = {
    start: { line: position.line, character: 0 },
    end: { line: position.line + SCREEN, character: 0 },
  };
  return {
    // Nothing is offered among the records, so this is asked just after them.
    completion: { position: { line: lastLine, character: 0 } },
    hover: { position },
    documentSymbol: {},
    foldingRange: {},
    codeLens: {},
    selectionRange: { positions: [position] },
    ...(hasHints && { 'semanticTokens/range': { range }, inlayHint: { range } }),
  };
}

function* numberPlaces(text, count) {
  const lines = text.split('\n');
  const { below } = seeded(count);
  while (count > 0) {
    const line = SCREEN + below(lines.length - 2 * SCREEN);
    const character = lines[line].search(/(?<=[ >]-?\d+\.\d)\d/);
    if (character < 0) continue;
    count--;
    yield { line, character };
  }
}

function overwrite(server, start, text) {
  void server.change(URI, { range: { start, end: { ...start, character: start.character + 1 } }, text });
}

async function typingFigure(name, text, server): Promise<Figure> {
  const times: Record<string, number[]> = {};
  const lastLine = text.split('</data>')[0].split('\n').length - 1;
  for (const position of numberPlaces(text, 100)) {
    overwrite(server, position, '1');
    for (const [method, params] of Object.entries(requestsAt(position, lastLine, name === 'KVN')))
      (times[method] ??= []).push(await timed(server, `textDocument/${method}`, { textDocument, ...params }));
  }
  const [slowest] = Object.entries(times)
    .map(([method, each]) => ({ method, value: quantile(each, 0.95) }))
    .sort((a, b) => b.value - a.value);
  return {
    work: `slowest request after an edit, ms at the 95th percentile, ${name}`,
    measured: `${slowest.value.toFixed(1)} ms, for ${slowest.method}`,
    value: slowest.value,
    limit: 50,
  };
}

/** Ten decimal points become commas, and are then put right. */
async function timeFixAll(text, server) {
  for (const { line, character } of numberPlaces(text, 10))
    overwrite(server, { line, character: character - 2 }, ',');
  if ((await server.diagnostics(URI)).length === 0) throw new Error('The commas went unnoticed.');
  const start = performance.now();
  const { edit } = await server.request('codeAction/resolve', { title: '', data: { uri: URI } });
  const ms = performance.now() - start;
  void server.change(
    URI,
    ...edit.changes[URI].toReversed().map(({ range, newText }) => ({ range, text: newText })),
  );
  if ((await server.diagnostics(URI)).length > 0) throw new Error('Fix all left a finding.');
  return ms;
}

/** Each is the first of its kind after opening, so nothing is kept from an earlier one. */
const WHOLE_FILE: [work: string, limit: number, time: (text, server) => Promise<number>][] = [
  ['first outline', 0.2, (_, server) => timed(server, 'textDocument/documentSymbol', { textDocument })],
  [
    'first Go to Time',
    1,
    (_, server) => timed(server, 'ccsdsNav/findTime', { uri: URI, time: timeAt(400_000) }),
  ],
  ['fix all, ten mistakes', 0.5, timeFixAll],
  [
    'format',
    3,
    (_, server) =>
      timed(server, 'textDocument/formatting', { textDocument, options: { tabSize: 2, insertSpaces: true } }),
  ],
];

async function featureFigures(name, text): Promise<Figure[]> {
  const figures = [await withOpen(text, (server) => typingFigure(name, text, server))];
  for (const [work, limit, time] of WHOLE_FILE) {
    const [ours, opening] = [[], []];
    for (let run = 0; run < 3; run++) {
      await withOpen(text, async (server, ms) => {
        opening.push(ms);
        ours.push(await time(text, server));
      });
    }
    figures.push(ratio(`${work}, ${name}`, quantile(ours, 0.5), quantile(opening, 0.5), 'opening', limit));
  }
  return figures;
}

export const featureCases = {
  features: async () => [
    ...(await featureFigures('KVN', joined(oemKvn(LINES)))),
    ...(await featureFigures('XML', joined(oemXmlLines(LINES)))),
  ],
};
