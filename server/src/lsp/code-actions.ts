import { CodeActionKind, type CodeAction, type CodeActionParams } from 'vscode-languageserver';
import type { CancellationToken, ServerCapabilities, WorkspaceEdit } from 'vscode-languageserver';
import { findingsAt, fixAllTask, quickFixes } from '../features/fixes';
import type { Replacement } from '../message/surroundings';
import type { Finding } from '../rules/findings';
import { updateActions } from './conversion';
import { toDiagnostic } from './diagnostics';
import type { Session, TextBuffer } from './session';

const FIX_ALL = `${CodeActionKind.SourceFixAll}.ccsdsNav`;
/** Up to this size, a fix for the whole file is worked out before it is asked for. */
const EAGER_SIZE = 1 << 18;

interface Deferred {
  uri: string;
  rule?: string;
}

function editOf(buffer: TextBuffer, replacements: readonly Replacement[]): WorkspaceEdit {
  return { changes: { [buffer.uri]: buffer.edits(replacements) } };
}

function safeCount(findings: readonly Finding[], rule?: string): number {
  const fixable = findings.filter(
    (each) => each.rule === (rule ?? each.rule) && each.fixes.some((fix) => fix.safe),
  );
  return fixable.reduce((sum, { count }) => sum + count, 0);
}

async function quickActions(
  session: Session,
  buffer: TextBuffer,
  { range }: CodeActionParams,
  token: CancellationToken,
): Promise<CodeAction[]> {
  const { document } = buffer;
  // A cursor anywhere on a line finds that line's fixes, if it is on none of them.
  const line = {
    start: document.text.lineStart(range.start.line),
    end: document.text.lineEnd(range.end.line),
  };
  const under = findingsAt(document, buffer.span(range));
  const findings = under.length > 0 || line.end - line.start > 1000 ? under : findingsAt(document, line);
  const kind = CodeActionKind.QuickFix;
  const rules = [...new Set(findings.map(({ rule }) => rule))];
  const fixes = quickFixes(document, findings).map(({ finding, title, safe, replacements }) => ({
    title,
    kind,
    isPreferred: safe,
    diagnostics: [toDiagnostic(session, finding, buffer.range(finding))],
    edit: editOf(buffer, replacements),
  }));
  const ofAKind = rules
    .filter((rule) => safeCount(document.findings(), rule) > 1)
    .map((rule) => ({ title: `Fix all of this kind (${rule})`, kind, data: { uri: buffer.uri, rule } }));
  const turnOff = (session.hasOurCommands ? rules : []).map((rule) => {
    const title = `Turn this rule off (${rule})`;
    return { title, kind, command: { title, command: 'ccsdsNav.turnRuleOff', arguments: [rule] } };
  });
  return [...fixes, ...(await updateActions(session, buffer, findings, token)), ...ofAKind, ...turnOff];
}

export function serveCodeActions(session: Session): ServerCapabilities {
  async function resolve(action: CodeAction, token: CancellationToken): Promise<CodeAction> {
    const { uri = '', rule } = (action.data ?? {}) as Partial<Deferred>;
    const buffer = session.buffers.get(uri);
    if (!buffer || action.edit) return action;
    return {
      ...action,
      edit: editOf(buffer, await session.run(fixAllTask(buffer.document, rule), token, { buffer })),
    };
  }

  session.connection.onCodeActionResolve(session.guarded(resolve));
  session.connection.onCodeAction(
    session.guarded(async (params, token) => {
      const buffer = await session.read(params.textDocument.uri, token);
      if (!buffer?.document.encoding) return [];
      const { only } = params.context;
      const wants = (kind: string): boolean =>
        !only || only.some((each) => `${kind}.`.startsWith(`${each}.`));
      const actions = wants(CodeActionKind.QuickFix)
        ? await quickActions(session, buffer, params, token)
        : [];
      if (wants(FIX_ALL) && safeCount(buffer.document.findings()) > 0) {
        actions.push({ title: 'Apply all safe fixes', kind: FIX_ALL, data: { uri: buffer.uri } });
      }
      if (session.capabilities.textDocument?.codeAction?.resolveSupport?.properties.includes('edit'))
        return actions;
      const isWorthIt =
        only?.some((kind) => kind.startsWith(CodeActionKind.Source)) ||
        buffer.document.text.size <= EAGER_SIZE;
      return isWorthIt
        ? Promise.all(actions.map((action) => resolve(action, token)))
        : actions.filter(({ data }) => !data);
    }),
  );
  return {
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL], resolveProvider: true },
  };
}
