import { commands, Disposable, languages, Range, type TextDocument, workspace } from 'vscode';
import {
  EXTENSIONS,
  HEAD_LENGTH,
  isOtherFormat,
  KVN_LANGUAGE,
  mayBeOtherFormat,
  messageLanguage,
} from './recognise';
import type { Server } from './server';

const CANDIDATE_LANGUAGES = [KVN_LANGUAGE, 'xml', 'plaintext'];

/** Finds the messages among the open documents, by content, and gives each the language that suits it. */
export function watchDocuments(server: Server): Disposable {
  // A language is set once, so that the user can set it back.
  const relabelled = new WeakSet<TextDocument>();

  function consider(document: TextDocument): void {
    const isCandidate = CANDIDATE_LANGUAGES.includes(document.languageId);
    if (!isCandidate && !mayBeOtherFormat(document.languageId, document.uri.path)) return;
    const head = document.getText(new Range(document.positionAt(0), document.positionAt(HEAD_LENGTH)));
    const language = isCandidate ? messageLanguage(head) : undefined;
    if (language && language !== document.languageId && !relabelled.has(document)) {
      relabelled.add(document);
      // This closes the document and opens it again, which brings it back here.
      void languages.setTextDocumentLanguage(document, language);
    } else if (document.languageId === KVN_LANGUAGE || (language && document.languageId === 'xml')) {
      void server.attach(document);
    } else if (!server.follows(document) && isOtherFormat(head)) void server.attach(document);
  }

  void commands.executeCommand('setContext', 'ccsdsNav.extensions', EXTENSIONS);
  workspace.textDocuments.forEach(consider);
  return Disposable.from(
    workspace.onDidOpenTextDocument(consider),
    workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.some((change) => change.rangeOffset < HEAD_LENGTH)) consider(document);
    }),
    workspace.onDidCloseTextDocument((document) => server.detach(document)),
  );
}
