/** The `ccsds-nav.json` files above the documents, each with its mistakes as diagnostics. */
import { DiagnosticSeverity, type Connection } from 'vscode-languageserver';
import type { URI } from 'vscode-uri';
import { Configuration, Finder, libraries, type Content, type Found } from '../api/configuration';

interface Loaded {
  /** The content, to compare. */
  written: string | undefined;
  configuration: Configuration | undefined;
}

export class Configurations {
  /** One for each scheme and authority. */
  private readonly finders = new Map<string, Finder>();
  private readonly loaded = new Map<string, Promise<Loaded>>();

  constructor(
    private readonly connection: Connection,
    private readonly read: (uri: URI) => Content | Promise<Content>,
    private readonly onChange: () => void,
  ) {}

  above(uri: URI): Promise<Found | undefined> {
    const origin = `${uri.scheme}://${uri.authority}`;
    let finder = this.finders.get(origin);
    if (!finder) {
      finder = new Finder((path) => this.load(uri.with({ path, query: '', fragment: '' })));
      this.finders.set(origin, finder);
    }
    return finder.above(uri.path);
  }

  /** Has every folder looked into again, when it is next needed. */
  forget(): void {
    this.finders.clear();
  }

  /** A file that has not changed gives the same object, so that no document is checked again for nothing. */
  async load(uri: URI): Promise<Configuration | undefined> {
    const key = uri.toString();
    const loading = this.loadAfter(this.loaded.get(key), uri);
    this.loaded.set(key, loading);
    return (await loading).configuration;
  }

  private async loadAfter(earlier: Promise<Loaded> | undefined, uri: URI): Promise<Loaded> {
    const before = await earlier;
    const content = await this.read(uri);
    const written = JSON.stringify(content);
    if (before && written === before.written) return before;
    const configuration = content && Configuration.of(content, libraries);
    const mistakes = configuration?.mistakes ?? [];
    if (mistakes.length > 0 || before?.configuration?.mistakes.length) {
      const diagnostics = mistakes.map((mistake) => ({
        ...mistake,
        severity: DiagnosticSeverity.Error,
        source: 'ccsds-nav',
      }));
      void this.connection.sendDiagnostics({ uri: uri.toString(), diagnostics });
    }
    if (before) this.onChange();
    return { written, configuration };
  }
}
