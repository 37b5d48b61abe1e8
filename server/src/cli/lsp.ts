import { Exit, type Command } from './command';

export const lsp: Command = {
  usage: '--stdio',
  summary: 'Serve the Language Server Protocol to an editor.',
  options: [['--stdio', 'Speak over standard input and output.']],
  // The server reads them for itself, such as --node-ipc and --clientProcessId.
  takesOtherOptions: true,
  run() {
    // The server is a bundle of its own, so that the other commands start without it.
    const { startServer } = require('./server.js') as { startServer(): void };
    startServer();
    return Exit.Clean;
  },
};
