/** The `ccsds-nav.json` files above the inputs of one run. */
import { basename, dirname, relative, resolve, sep } from 'node:path';
import type { RuleSet } from '../api/check';
import { Configuration, CONFIGURATION_NAME, Finder, type Found, type Libraries } from '../api/configuration';
import { remembered } from '../api/text';
import { readConfigurationFile } from '../disk/configuration-file';
import { UsageError } from './command';

interface Governed {
  isIgnored: boolean;
  /** Undefined when they cannot be known, which has then been reported. */
  rules(): RuleSet | undefined;
}

function load(path: string): Configuration | undefined {
  const content = readConfigurationFile(path);
  return (
    content &&
    Configuration.of(content, (require('./config-libraries.js') as { libraries: Libraries }).libraries)
  );
}

function loadChosen(path: string): Configuration {
  const configuration = load(path);
  if (!configuration) throw new UsageError(`Cannot read the configuration ${path}: no such file.`);
  return configuration;
}

export class Configurations {
  private readonly finder = new Finder(load);
  /** With a slash at its end, as a root has already. Worked out once for all the files of a folder. */
  private readonly absolute = remembered((folder: string) =>
    resolve(folder, '_').slice(0, -1).replaceAll(sep, '/'),
  );
  private readonly none = new Configuration();
  private readonly ofChosen: Configuration | undefined;
  private readonly usable = new Map<Configuration, boolean>();
  /** One object for the whole run, so that its key is made once. */
  private readonly additions: { profiles: readonly string[] };

  constructor(
    profiles: readonly string[],
    private readonly onProblem: (problem: string) => void,
    /** A file that applies to every input, instead of the nearest one. */
    private readonly chosen?: string,
  ) {
    this.additions = { profiles };
    this.ofChosen = chosen === undefined ? undefined : loadChosen(chosen);
  }

  /** Standard input, named -, counts as a file in the working folder. */
  async of(input: string): Promise<Governed> {
    const path = this.absolute(dirname(input)) + basename(input);
    const { configuration = this.none, folder } =
      this.chosenFor(path) ?? (await this.finder.above(path)) ?? {};
    const inner = path.slice(folder?.length);
    return {
      isIgnored: configuration.mistakes.length === 0 && configuration.ignores(inner),
      rules: () => {
        if (!this.usable.has(configuration)) {
          const problems = this.problemsOf(
            configuration,
            this.chosen ?? (folder && relative('.', folder + CONFIGURATION_NAME)),
            input,
          );
          problems.forEach((problem) => this.onProblem(problem));
          this.usable.set(configuration, problems.length === 0);
        }
        return this.usable.get(configuration) ? configuration.rulesFor(inner, this.additions) : undefined;
      },
    };
  }

  /** Its patterns start from its own folder; for a file outside that, from the working folder or else the file's. */
  private chosenFor(path: string): Found | undefined {
    if (this.chosen === undefined || !this.ofChosen) return undefined;
    const folders = [dirname(this.chosen), '.'].map((folder) => this.absolute(folder));
    const folder = folders.find((each) => path.startsWith(each)) ?? this.absolute(dirname(path));
    return { configuration: this.ofChosen, folder };
  }

  private problemsOf(
    { mistakes, profiles }: Configuration,
    file: string | undefined,
    input: string,
  ): string[] {
    if (mistakes.length > 0) {
      return [
        ...mistakes.map(
          ({ range: { start }, message }) =>
            `${file}:${start.line + 1}:${start.character + 1}: error: ${message}`,
        ),
        `Files under ${file} are not read until it is mended.`,
      ];
    }
    const known = profiles.map(({ name }) => name);
    const where = file ? `in ${file}` : `for ${input}, which has no ${CONFIGURATION_NAME} above it`;
    return this.additions.profiles
      .filter((name) => !known.includes(name))
      .map((name) => `There is no profile "${name}" ${where}; the choices are: ${known.join(', ')}.`);
  }
}
