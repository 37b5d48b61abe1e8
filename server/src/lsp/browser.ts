import { BrowserMessageReader, BrowserMessageWriter, createConnection } from 'vscode-languageserver/browser';
import { comparing } from './comparison';
import { connectInOrder } from './lifecycle';
import { serve } from './server';

const port = self as unknown as Worker;

const connection = connectInOrder((options) =>
  createConnection(new BrowserMessageReader(port), new BrowserMessageWriter(port), options),
);

serve(
  connection,
  {
    pause: () => new Promise((resolve) => setTimeout(resolve)),
  },
  [comparing()],
);
