/** Code actions for a client that takes only commands. It sends one back, and the server has it apply the edit. */
import {
  ErrorCodes,
  ResponseError,
  type CancellationToken,
  type CodeAction,
  type Command,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { contentModified, type Session, type TextBuffer } from './session';

const APPLY = 'ccsdsNav.applyCodeAction';

interface Offer {
  uri: string;
  version: number;
  action: CodeAction;
}

export function asCommand({ uri, version }: TextBuffer, action: CodeAction): Command {
  const offer: Offer = { uri, version, action: { ...action, diagnostics: undefined } };
  return action.command ?? { title: action.title, command: APPLY, arguments: [offer] };
}

export function serveActionCommands(
  session: Session,
  resolve: (action: CodeAction, token: CancellationToken) => Promise<CodeAction>,
): ServerCapabilities {
  session.connection.onExecuteCommand(
    session.guarded(async ({ command, arguments: given }, token) => {
      const offer = given?.[0] as Offer | undefined;
      if (command !== APPLY || !offer?.action)
        throw new ResponseError(ErrorCodes.InvalidParams, 'This is not a command that the server offered.');
      if (session.buffers.get(offer.uri)?.version !== offer.version) throw contentModified();
      const { title, edit } = await resolve(offer.action, token);
      if (edit) await session.connection.workspace.applyEdit({ label: title, edit });
      return null;
    }),
  );
  return { codeActionProvider: true, executeCommandProvider: { commands: [APPLY] } };
}
