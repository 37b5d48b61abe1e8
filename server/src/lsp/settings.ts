/** The editor's settings and the team's `ccsds-nav.json`, and the rules that follow from them. */
import type { Connection } from 'vscode-languageserver';
import { Utils, type URI } from 'vscode-uri';
import type { RuleSet, Severities } from '../api/check';
import { Configuration, CONFIGURATION_NAME, SEVERITIES, type Content } from '../api/configuration';
import { Configurations } from './configurations';
import type { Host } from './host';
import type { ClientRequests, InitializationOptions } from './protocol';
import { parseUri } from './uris';

const READ_FILE = 'ccsdsNav/readConfiguration';

export interface FileRules {
  rules: RuleSet;
  /** It is not checked, but it can still be converted, under `rules`. */
  isIgnored: boolean;
  /** The configuration that applies. */
  from: URI | undefined;
  /** It has mistakes, so `rules` follows only those of its settings that could be read. */
  isFaulty: boolean;
}

/** What is needed to ask the client for a file. */
interface Client {
  readonly connection: Connection;
  readonly options: InitializationOptions;
  log(error: unknown): void;
}

export class Settings {
  /** The workspace's folders. */
  roots: readonly string[] = [];
  /** Of both objects of a CDM together, in metres. It overrides the message's comments. */
  hardBodyRadius: number | undefined;
  readonly configurations: Configurations;
  private severities: Severities = {};
  /** By path, which a result keeps when it is saved. */
  private readonly chosenProfiles = new Map<string, string>();
  private changes = 0;
  private readonly none = new Configuration();
  private readonly listeners: (() => void)[] = [];

  constructor(
    private readonly client: Client,
    private readonly host: Host,
  ) {
    this.configurations = new Configurations(
      client.connection,
      (uri) => this.read(uri),
      () => this.changed(),
    );
  }

  /** Called when any document's rules may have changed. */
  onChange(listener: () => void): void {
    this.listeners.push(listener);
  }

  /** Takes the `ccsdsNav` section. */
  update(section: unknown): void {
    const given = (section as { rules?: object } | null | undefined)?.rules ?? {};
    const severities = Object.fromEntries(
      Object.entries(given).filter(([, each]) => SEVERITIES.includes(each)),
    );
    const stated = (section as { hardBodyRadius?: unknown } | null | undefined)?.hardBodyRadius;
    const radius = typeof stated === 'number' && stated > 0 ? stated : undefined;
    if (radius === this.hardBodyRadius && JSON.stringify(severities) === JSON.stringify(this.severities))
      return;
    this.hardBodyRadius = radius;
    this.severities = severities;
    this.changed();
  }

  profileChosenFor(document: string): string | undefined {
    return this.chosenProfiles.get(parseUri(document).path);
  }

  chooseProfile(document: string, profile: string | undefined): void {
    const { path } = parseUri(document);
    if (profile === undefined) this.chosenProfiles.delete(path);
    else this.chosenProfiles.set(path, profile);
    this.changed();
  }

  async of(document: string): Promise<FileRules> {
    const uri = this.placeOf(document);
    const changes = this.changes;
    const { configuration = this.none, folder } = (await this.configurations.above(uri)) ?? {};
    if (changes !== this.changes) return this.of(document);
    const path = uri.path.slice(folder?.length);
    const chosen = this.profileChosenFor(document);
    const profiles = chosen === undefined ? undefined : [chosen];
    return {
      rules: configuration.rulesFor(path, { severities: this.severities, profiles }),
      isIgnored: configuration.ignores(path),
      from: folder === undefined ? undefined : uri.with({ path: folder + CONFIGURATION_NAME }),
      isFaulty: configuration.mistakes.length > 0,
    };
  }

  /** A document that was never saved counts as a file in the workspace's first folder. */
  private placeOf(document: string): URI {
    const uri = parseUri(document);
    const isNew = uri.scheme === 'untitled' && this.roots.length > 0;
    return isNew ? Utils.joinPath(parseUri(this.roots[0]), Utils.basename(uri)) : uri;
  }

  private changed(): void {
    this.changes++;
    this.configurations.forget();
    for (const listener of this.listeners) listener();
  }

  private async read(uri: URI): Promise<Content> {
    if (uri.scheme === 'file' && this.host.readConfiguration) return this.host.readConfiguration(uri.fsPath);
    if (!this.client.options.readsConfigurations) return undefined;
    try {
      const params: ClientRequests[typeof READ_FILE][0] = { uri: uri.toString() };
      return (
        (await this.client.connection.sendRequest<ClientRequests[typeof READ_FILE][1]>(READ_FILE, params)) ??
        undefined
      );
    } catch (error) {
      this.client.log(error);
      return undefined;
    }
  }
}
