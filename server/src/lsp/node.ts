import { createConnection } from 'vscode-languageserver/node';
import { readConfigurationFile } from '../disk/configuration-file';
import { serveOnDisk } from './on-disk';
import { releaseMemory } from './release-memory';
import { serve } from './server';

const TRANSPORTS = /^--(?:stdio|node-ipc|socket|pipe)/;

export function startServer(): void {
  const hasTransport = process.argv.some((argument) => TRANSPORTS.test(argument));
  const connection = hasTransport ? createConnection() : createConnection(process.stdin, process.stdout);
  serve(connection, {
    pause: () => new Promise(setImmediate),
    readConfiguration: readConfigurationFile,
    features: [serveOnDisk, releaseMemory],
  });
}
