import type { Uri } from 'vscode';
import type { BaseLanguageClient, LanguageClientOptions } from 'vscode-languageclient';

/** What differs between the Node extension host and the one in a browser. */
export interface Host {
  createClient(id: string, name: string, options: LanguageClientOptions): BaseLanguageClient;
  /** The start of a file, without loading the rest. Absent where there is no disk. */
  readHead?(file: Uri): Promise<string>;
}
