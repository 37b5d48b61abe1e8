import { type CancellationToken, type Event, EventEmitter, type TextDocument, type Uri } from 'vscode';
import {
  type BaseLanguageClient,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
} from 'vscode-languageclient';
import type { InitializationOptions, Requests } from '../../server/src/lsp/protocol';
import { ruleLinkConverter } from './commands/rules';
import { answerConfigurationReads } from './configurations';
import { FollowedDocuments } from './followed-documents';
import type { Host } from './host';
import { KVN_LANGUAGE } from './recognise';

/** The language server, which is not started until a message is opened or a command needs it. */
export class Server {
  private readonly followed = new FollowedDocuments();
  private readonly attached = new EventEmitter<TextDocument>();
  private starting?: Promise<BaseLanguageClient>;

  readonly onDidAttach: Event<TextDocument> = this.attached.event;

  constructor(
    private readonly host: Host,
    private readonly rulesPage: Uri,
  ) {}

  client(): Promise<BaseLanguageClient> {
    return (this.starting ??= this.start());
  }

  /** Has the server follow a document that holds a message. */
  async attach(document: TextDocument): Promise<void> {
    // Waiting also lets the current event pass, which the server would otherwise hear of twice.
    const client = await this.client();
    if (!this.follows(document)) await closeSent(client, document);
    if (document.isClosed) return;
    if (document.languageId !== KVN_LANGUAGE) this.followed.add(document);
    this.attached.fire(document);
  }

  detach(document: TextDocument): void {
    this.followed.remove(document);
  }

  follows(document: TextDocument): boolean {
    return document.languageId === KVN_LANGUAGE || this.followed.has(document);
  }

  async request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method][0],
    token?: CancellationToken,
  ): Promise<Requests[Method][1]> {
    const client = await this.client();
    // An undefined token would be sent as a second parameter.
    return token ? client.sendRequest(method, params, token) : client.sendRequest(method, params);
  }

  /** Runs `work` while the server knows the document, even one that it does not follow. */
  async knowing<Result>(document: TextDocument, work: () => Promise<Result>): Promise<Result> {
    const client = await this.client();
    if (this.follows(document)) return work();
    const converter = client.code2ProtocolConverter;
    await client.sendNotification(
      DidOpenTextDocumentNotification.type,
      converter.asOpenTextDocumentParams(document),
    );
    try {
      return await work();
    } finally {
      await client.sendNotification(
        DidCloseTextDocumentNotification.type,
        converter.asCloseTextDocumentParams(document),
      );
    }
  }

  async dispose(): Promise<void> {
    this.attached.dispose();
    await (await this.starting)?.dispose();
  }

  private async start(): Promise<BaseLanguageClient> {
    const initializationOptions: InitializationOptions = {
      rulesPage: this.rulesPage.toString(),
      readsConfigurations: true,
      suggestCommand: 'editor.action.triggerSuggest',
    };
    const client = this.host.createClient('ccsdsNav', 'CCSDS Navigation Messages', {
      documentSelector: [{ language: KVN_LANGUAGE }],
      initializationOptions,
      diagnosticPullOptions: { onChange: true, onFocus: true },
      uriConverters: {
        code2Protocol: (uri) => uri.toString(),
        protocol2Code: ruleLinkConverter(this.rulesPage),
      },
    });
    client.registerFeature(this.followed.featureOf(client));
    answerConfigurationReads(client);
    await client.start();
    return client;
  }
}

/** A change of language closes a document and opens it again. Until the close is sent, the client skips the open. */
async function closeSent(client: BaseLanguageClient, document: TextDocument): Promise<void> {
  if (![...client.getFeature(DidOpenTextDocumentNotification.method).openDocuments].includes(document))
    return;
  await new Promise<void>((resolve) => {
    const listener = client
      .getFeature(DidCloseTextDocumentNotification.method)
      .onNotificationSent(({ textDocument }) => {
        if (textDocument !== document) return;
        listener.dispose();
        resolve();
      });
  });
}
