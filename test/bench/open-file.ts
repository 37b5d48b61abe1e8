import { oemXml } from '../support/generated';
import { startServer } from '../support/lsp';

export const URI = 'file:///bench';
const XML_LINES_PER_STATE = 9;

export function oemXmlLines(lines: number) {
  return oemXml(Math.ceil(lines / XML_LINES_PER_STATE));
}

/** `use` gets a server with the text open, and the milliseconds until its first diagnostics. */
export async function withOpen(text, use, options = {}) {
  const server = await startServer(options);
  const start = performance.now();
  void server.open(URI, text);
  await server.diagnostics(URI);
  try {
    return await use(server, performance.now() - start);
  } finally {
    await server.stop();
  }
}
