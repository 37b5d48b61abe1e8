/** Finds the nearest configuration above a file. Each folder is looked into once. */
import { CONFIGURATION_NAME, type Configuration } from './configuration';

export interface Found {
  configuration: Configuration;
  /** Ends in a slash. */
  folder: string;
}

/** Paths are absolute, with forward slashes. */
export class Finder {
  private readonly folders = new Map<string, Promise<Found | undefined>>();

  constructor(
    private readonly load: (path: string) => Promise<Configuration | undefined> | Configuration | undefined,
  ) {}

  above(path: string): Promise<Found | undefined> {
    const folder = path.slice(0, path.lastIndexOf('/') + 1);
    let found = this.folders.get(folder);
    if (!found) this.folders.set(folder, (found = this.from(folder)));
    return found;
  }

  private async from(folder: string): Promise<Found | undefined> {
    if (folder === '') return undefined;
    const configuration = await this.load(folder + CONFIGURATION_NAME);
    return configuration ? { configuration, folder } : this.above(folder.slice(0, -1));
  }
}
