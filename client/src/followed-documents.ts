import { commands, extensions, type TextDocument } from 'vscode';
import {
  type BaseLanguageClient,
  type DynamicFeature,
  type ServerCapabilities,
  type StaticFeature,
  TextDocumentSyncKind,
} from 'vscode-languageclient';

/**
 * Registers the server's features one document at a time, for XML, JSON, CSV and plain text. Registered for a whole
 * language, they would send each of its files to the server and put our formatter and menu entries on all of them.
 */
export class FollowedDocuments {
  /** Each document, with what undoes its registrations. */
  private readonly documents = new Map<TextDocument, (() => void)[]>();
  private running?: { client: BaseLanguageClient; capabilities: ServerCapabilities };

  /** The client initialises this whenever the server starts, and clears it when the server stops. */
  featureOf(client: BaseLanguageClient): StaticFeature {
    const reset = (running?: typeof this.running): void => {
      this.running = running;
      for (const document of this.documents.keys()) this.documents.set(document, this.register(document));
    };
    return {
      fillClientCapabilities: () => undefined,
      getState: () => ({ kind: 'static' }),
      initialize: (capabilities) => reset({ client, capabilities }),
      clear: () => reset(),
    };
  }

  has(document: TextDocument): boolean {
    return this.documents.has(document);
  }

  add(document: TextDocument): void {
    if (this.has(document)) return;
    this.documents.set(document, this.register(document));
    this.tellMenus();
  }

  remove(document: TextDocument): void {
    for (const unregister of this.documents.get(document) ?? []) unregister();
    if (this.documents.delete(document)) this.tellMenus();
  }

  private tellMenus(): void {
    const uris = [...this.documents.keys()].map(({ uri }) => uri);
    void commands.executeCommand('setContext', 'ccsdsNav.followed', uris);
  }

  private register({ uri, languageId }: TextDocument): (() => void)[] {
    if (!this.running) return [];
    const { client, capabilities } = this.running;
    const id = uri.toString();
    const pattern = uri.fsPath.replaceAll('\\', '/').replace(/[[\]{}*]/g, '?');
    const documentSelector = [{ language: languageId, scheme: uri.scheme, pattern }];
    const featureFor = client.getFeature.bind(client) as (method: string) => DynamicFeature<object>;

    return Object.entries(languageId === 'xml' ? xmlFeatures(capabilities) : checkingFeatures(capabilities))
      .filter(([, options]) => options)
      .map(([method, options]) => {
        const feature = featureFor(`textDocument/${method}`);
        feature.register({ id, registerOptions: { ...Object(options), documentSelector } });
        return () => feature.unregister(id);
      });
  }
}

type OptionsByMethod = Record<string, object | boolean | undefined>;

function checkingFeatures(server: ServerCapabilities): OptionsByMethod {
  return {
    didOpen: true,
    didChange: { syncKind: TextDocumentSyncKind.Incremental },
    didClose: true,
    diagnostic: server.diagnosticProvider,
    codeAction: server.codeActionProvider,
  };
}

function xmlFeatures(server: ServerCapabilities): OptionsByMethod {
  return {
    ...checkingFeatures(server),
    hover: server.hoverProvider,
    completion: server.completionProvider,
    codeLens: server.codeLensProvider,
    definition: server.definitionProvider,
    references: server.referencesProvider,
    documentHighlight: server.documentHighlightProvider,
    documentSymbol: server.documentSymbolProvider,
    foldingRange: server.foldingRangeProvider,
    selectionRange: server.selectionRangeProvider,
    semanticTokens: server.semanticTokensProvider,
    inlayHint: server.inlayHintProvider,
    formatting: !hasXmlFormatter() && server.documentFormattingProvider,
  };
}

/** With two formatters, VS Code stops formatting until the user chooses one. */
function hasXmlFormatter(): boolean {
  return extensions.all.some(({ packageJSON }) => {
    const { name, categories = [], activationEvents = [] } = packageJSON as Manifest;
    return (
      name !== 'ccsds-nav' && categories.includes('Formatters') && activationEvents.includes('onLanguage:xml')
    );
  });
}

interface Manifest {
  name: string;
  categories?: string[];
  activationEvents?: string[];
}
