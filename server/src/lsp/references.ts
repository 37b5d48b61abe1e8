import type { CancellationToken, Location, ServerCapabilities } from 'vscode-languageserver';
import type { TextDocumentPositionParams } from 'vscode-languageserver';
import { mentionAt, mentionsTask } from '../api/editing';
import type { Session } from './session';

export function serveReferences(session: Session): ServerCapabilities {
  async function find(
    { textDocument: { uri }, position }: TextDocumentPositionParams,
    wanted: { definitions: boolean; uses: boolean },
    token: CancellationToken,
  ): Promise<Location[] | null> {
    const buffer = await session.read(uri, token);
    const mention = buffer && mentionAt(buffer.document, buffer.document.text.offsetAt(position));
    if (!buffer || !mention) return null;
    const found = await session.run(mentionsTask(buffer.document, mention, wanted), token, { buffer });
    return found.map((each) => ({ uri, range: buffer.range(each) }));
  }

  session.connection.onDefinition(
    session.guarded((params, token) => find(params, { definitions: true, uses: false }, token)),
  );
  session.connection.onReferences(
    session.guarded((params, token) =>
      find(params, { definitions: params.context.includeDeclaration, uses: true }, token),
    ),
  );
  return { definitionProvider: true, referencesProvider: true };
}
