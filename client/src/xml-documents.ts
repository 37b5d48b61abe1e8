import { extensions, type TextDocument } from 'vscode';
import {
  type BaseLanguageClient,
  type DynamicFeature,
  type ServerCapabilities,
  type StaticFeature,
  TextDocumentSyncKind,
} from 'vscode-languageclient';

/**
 * Registers the server's features for XML one document at a time. Registered for the whole language, they
 * would send every XML file to the server and put our formatter and menu entries on all of them.
 */
export class XmlDocuments {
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
    if (!this.has(document)) this.documents.set(document, this.register(document));
  }

  remove(document: TextDocument): void {
    for (const unregister of this.documents.get(document) ?? []) unregister();
    this.documents.delete(document);
  }

  private register({ uri }: TextDocument): (() => void)[] {
    if (!this.running) return [];
    const { client, capabilities } = this.running;
    const id = uri.toString();
    const pattern = uri.fsPath.replaceAll('\\', '/').replace(/[[\]{}*]/g, '?');
    const documentSelector = [{ language: 'xml', scheme: uri.scheme, pattern }];
    const featureFor = client.getFeature.bind(client) as (method: string) => DynamicFeature<object>;

    return Object.entries(optionsByMethod(capabilities))
      .filter(([, options]) => options)
      .map(([method, options]) => {
        const feature = featureFor(`textDocument/${method}`);
        feature.register({ id, registerOptions: { ...Object(options), documentSelector } });
        return () => feature.unregister(id);
      });
  }
}

function optionsByMethod(server: ServerCapabilities): Record<string, object | boolean | undefined> {
  return {
    didOpen: true,
    didChange: { syncKind: TextDocumentSyncKind.Incremental },
    didClose: true,
    diagnostic: server.diagnosticProvider,
    hover: server.hoverProvider,
    completion: server.completionProvider,
    codeAction: server.codeActionProvider,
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
