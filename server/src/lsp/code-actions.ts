import { CodeActionKind, type CodeAction, type CodeActionParams } from 'vscode-languageserver';
import type { CancellationToken, ServerCapabilities, WorkspaceEdit } from 'vscode-languageserver';
import { hasSafeFix, mendableCount, type Finding } from '../api/check';
import { findingsAt, fixAllTask, quickFixes, type Replacement } from '../api/editing';
import { acceptActions } from './accept-actions';
import { asCommand, serveActionCommands } from './action-commands';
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

function safeCount({ document }: TextBuffer, rule?: string): number {
  const isWanted = (finding: Finding): boolean => finding.rule === (rule ?? finding.rule);
  return mendableCount(document.findings(), document.encoding ?? 'kvn', isWanted);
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
  const hasOwnFix = (rule: string): boolean =>
    findings.some((finding) => finding.rule === rule && hasSafeFix(finding.fixes));
  const ofAKind = rules
    .filter((rule) => safeCount(buffer, rule) > Number(hasOwnFix(rule)))
    .map((rule) => ({ title: `Fix all of this kind (${rule})`, kind, data: { uri: buffer.uri, rule } }));
  const turnOff = (session.hasOurCommands ? rules : []).map((rule) => {
    const title = `Turn this rule off (${rule})`;
    return { title, kind, command: { title, command: 'ccsdsNav.turnRuleOff', arguments: [rule] } };
  });
  const updates = buffer.document.encoding ? await updateActions(session, buffer, findings, token) : [];
  return [...fixes, ...updates, ...ofAKind, ...(await acceptActions(session, buffer, findings)), ...turnOff];
}

export function serveCodeActions(session: Session): ServerCapabilities {
  const { codeActionLiteralSupport, resolveSupport } = session.capabilities.textDocument?.codeAction ?? {};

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
      if (!buffer || !(buffer.document.encoding ?? buffer.document.otherFormat)) return [];
      const { only } = params.context;
      const wants = (kind: string): boolean =>
        !only || only.some((each) => `${kind}.`.startsWith(`${each}.`));
      const actions = wants(CodeActionKind.QuickFix)
        ? await quickActions(session, buffer, params, token)
        : [];
      if (wants(FIX_ALL) && safeCount(buffer) > 0) {
        actions.push({ title: 'Apply all safe fixes', kind: FIX_ALL, data: { uri: buffer.uri } });
      }
      if (!codeActionLiteralSupport) return actions.map((action) => asCommand(buffer, action));
      if (resolveSupport?.properties.includes('edit')) return actions;
      const isWorthIt =
        only?.some((kind) => kind.startsWith(CodeActionKind.Source)) ||
        buffer.document.text.size <= EAGER_SIZE;
      return isWorthIt
        ? Promise.all(actions.map((action) => resolve(action, token)))
        : actions.filter(({ data }) => !data);
    }),
  );
  if (!codeActionLiteralSupport) return serveActionCommands(session, resolve);
  return {
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL], resolveProvider: true },
  };
}
