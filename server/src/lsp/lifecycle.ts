/** Holds a client to the protocol's order: `initialize` first and only once, and only `exit` after `shutdown`. */
import {
  ErrorCodes,
  Message,
  ResponseError,
  type Connection,
  type ConnectionOptions,
  type RequestMessage,
} from 'vscode-languageserver';

/** Only a handler can answer a request, so one that is out of turn is handed to this one. */
const OUT_OF_TURN = 'ccsdsNav/outOfTurn';

type Stage = 'new' | 'running' | 'shutDown';

function refusalOf(method: string, stage: Stage): ResponseError | undefined {
  if (stage === 'shutDown') return new ResponseError(ErrorCodes.InvalidRequest, 'The server is shut down.');
  if (stage === 'new' && method !== 'initialize')
    return new ResponseError(ErrorCodes.ServerNotInitialized, 'The server is not initialized.');
  if (stage === 'running' && method === 'initialize')
    return new ResponseError(ErrorCodes.InvalidRequest, 'The server is initialized already.');
  return undefined;
}

export function connectInOrder(connect: (options: ConnectionOptions) => Connection): Connection {
  let stage: Stage = 'new';
  const connection = connect({
    messageStrategy: {
      handleMessage(message, next) {
        if (Message.isNotification(message) && stage !== 'running' && message.method !== 'exit') return;
        if (!Message.isRequest(message)) return next(message);
        const refusal = refusalOf(message.method, stage);
        if (refusal) return next({ ...message, method: OUT_OF_TURN, params: { refusal } } as RequestMessage);
        stage = message.method === 'shutdown' ? 'shutDown' : 'running';
        return next(message);
      },
    },
  });
  connection.onRequest(OUT_OF_TURN, ({ refusal }: { refusal: ResponseError }) => refusal);
  return connection;
}
