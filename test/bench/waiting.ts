/** How long a hover in a small document waits while a long one is first read. */
import { example } from '../support/check';
import { joined, ocmKvn, oemKvn, opmKvn } from '../support/generated';
import { quantile, type Figure } from './figures';
import { URI, withOpen } from './open-file';

const LONG_URI = 'file:///long';
const SMALL = example('orbit.opm');
const position = {
  line: SMALL.split('\n').findIndex((line) => line.startsWith('OBJECT_NAME')),
  character: 2,
};

async function timeHover(server) {
  const start = performance.now();
  if (!(await server.request('textDocument/hover', { textDocument: { uri: URI }, position })))
    throw new Error('No answer to a hover.');
  return performance.now() - start;
}

/** What an editor asks for when it has opened a file. */
async function openLong(server, text) {
  const ask = (method) => server.request(`textDocument/${method}`, { textDocument: { uri: LONG_URI } });
  await server.open(LONG_URI, text);
  const [lenses] = await Promise.all(['codeLens', 'diagnostic', 'documentSymbol', 'foldingRange'].map(ask));
  await server.request('codeLens/resolve', lenses[0]);
}

function longestWait(text): Promise<number> {
  return withOpen(SMALL, async (server) => {
    await timeHover(server);
    let [longest, isRead] = [0, false];
    const reading = openLong(server, text).finally(() => (isRead = true));
    while (!isRead) longest = Math.max(longest, await timeHover(server));
    await reading;
    return longest;
  });
}

async function medianWait(text) {
  return quantile([await longestWait(text), await longestWait(text), await longestWait(text)], 0.5);
}

async function waitFigure(name, generate): Promise<Figure> {
  const [long, short] = [
    await medianWait(joined(generate(20_000))),
    await medianWait(joined(generate(2000))),
  ];
  return {
    work: `longest wait for a hover elsewhere, ms, while ${name} are first read`,
    measured: `${long.toFixed(0)} ms; at a tenth of the size ${short.toFixed(0)} ms`,
    value: long,
    limit: 200,
  };
}

export const waitingCases = {
  waiting: async () => [
    await waitFigure('20,000 OEM segments', (count) => oemKvn(3 * count, 3)),
    await waitFigure('20,000 OCM trajectories', ocmKvn),
    await waitFigure('20,000 OPM manoeuvres', opmKvn),
  ],
};
