import { createConnection } from 'vscode-languageserver/node';
import { readConfigurationFile } from '../disk/configuration-file';
import { serveComparisonOnDisk } from './comparison-on-disk';
import { serveEvents } from './events';
import type { Host } from './host';
import { connectInOrder } from './lifecycle';
import { serveOnDisk } from './on-disk';
import { releaseMemory } from './release-memory';
import { serve } from './server';

const TRANSPORTS = /^--(?:stdio|node-ipc|socket|pipe)/;

export function startServer(): void {
  const hasTransport = process.argv.some((argument) => TRANSPORTS.test(argument));
  const connection = connectInOrder((options) =>
    hasTransport ? createConnection(options) : createConnection(process.stdin, process.stdout, options),
  );
  const host: Host = { pause: () => new Promise(setImmediate), readConfiguration: readConfigurationFile };
  serve(connection, host, [serveOnDisk, serveComparisonOnDisk, serveEvents, releaseMemory]);
}
