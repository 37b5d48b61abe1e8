/** Diagnostics are pulled by clients that can, and pushed to the others. */
import { DiagnosticSeverity, DocumentDiagnosticReportKind } from 'vscode-languageserver';
import type { Diagnostic, Range, ServerCapabilities } from 'vscode-languageserver';
import type { Finding } from '../api/check';
import type { Session, TextBuffer } from './session';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

/** Most files in these languages are not ours, nor is one that is empty or half begun. */
const SHARED_LANGUAGE = /^(?:xml|plaintext)$|json|[ct]sv/;

export function toDiagnostic(
  { options }: Session,
  { rule, severity, message }: Finding,
  range: Range,
): Diagnostic {
  const codeDescription = options.rulesPage ? { href: `${options.rulesPage}#${rule}` } : undefined;
  return { range, severity: SEVERITIES[severity], code: rule, codeDescription, source: 'ccsds-nav', message };
}

function diagnosticsOf(session: Session, buffer: TextBuffer | undefined): Diagnostic[] {
  if (!buffer) return [];
  const { document, languageId } = buffer;
  if (SHARED_LANGUAGE.test(languageId) && !document.encoding && !document.otherFormat) return [];
  return document.findings().map((finding) => toDiagnostic(session, finding, buffer.range(finding)));
}

export function serveDiagnostics(session: Session): ServerCapabilities {
  const { connection, buffers } = session;
  const isPulled = (): boolean => session.capabilities.textDocument?.diagnostic !== undefined;
  const due = new Set<string>();

  async function push(uri: string): Promise<void> {
    if (isPulled() || due.has(uri)) return;
    due.add(uri);
    try {
      // Edits that are already waiting are taken first.
      await session.pause();
      const buffer = await session.read(uri);
      due.delete(uri);
      await connection.sendDiagnostics({
        uri,
        version: buffer?.version,
        diagnostics: diagnosticsOf(session, buffer),
      });
    } catch (error) {
      due.delete(uri);
      session.log(error);
    }
  }

  buffers.onDidChangeContent(({ document }) => void push(document.uri));
  buffers.onDidClose(({ document }) => void push(document.uri));

  connection.languages.diagnostics.on(
    session.guarded(async ({ textDocument }, token) => ({
      kind: DocumentDiagnosticReportKind.Full,
      items: diagnosticsOf(session, await session.read(textDocument.uri, token)),
    })),
  );

  session.settings.onChange(() => {
    for (const uri of buffers.keys()) void push(uri);
    if (isPulled() && session.capabilities.workspace?.diagnostics?.refreshSupport) {
      connection.languages.diagnostics.refresh().catch((error: unknown) => session.log(error));
    }
  });

  return { diagnosticProvider: { interFileDependencies: false, workspaceDiagnostics: false } };
}
