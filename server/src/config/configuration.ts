/** One `ccsds-nav.json`, and the rules that it gives each file under it. */
import { ruleSetFor, shippedProfiles } from '../rules/profile';
import type { Profile } from '../rules/profile/profile';
import type { RuleSet, Severities } from '../rules/rule-set';
import { counted } from '../rules/wording';
import { lastRemembered } from '../values/memo';
import { MAX_MISTAKES_SHOWN, type Mistake } from './decoder';
import { isListed } from './globs';
import type { Libraries } from './libraries';
import { parseConfiguration, unusable, type Parsed } from './parse';

export const CONFIGURATION_NAME = 'ccsds-nav.json';

/** Undefined where there is no such file. */
export type Content = { text: string } | { problem: string } | undefined;

/** From 0, with columns in UTF-16 units. */
interface Position {
  line: number;
  character: number;
}

interface PlacedMistake {
  range: { start: Position; end: Position };
  message: string;
}

/** What a user adds to a team's file: `--profile`, or the editor's setting. */
interface Additions {
  profiles?: readonly string[];
  severities?: Severities;
}

const keyOf = lastRemembered((additions: Additions) => JSON.stringify(additions));

function positionIn(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length - 1, character: lines[lines.length - 1].length };
}

/** The first few, of which the last counts the rest. */
function placed(mistakes: readonly Mistake[], text: string): PlacedMistake[] {
  const more = mistakes.length - MAX_MISTAKES_SHOWN;
  const rest = ` (${counted(more, 'more mistake')} ${more === 1 ? 'is' : 'are'} not shown.)`;
  return mistakes.slice(0, MAX_MISTAKES_SHOWN).map(({ start, end, message }, at) => ({
    range: { start: positionIn(text, start), end: positionIn(text, end) },
    message: more > 0 && at === MAX_MISTAKES_SHOWN - 1 ? message + rest : message,
  }));
}

/** Paths are relative to the file's folder, with forward slashes. */
export class Configuration {
  readonly mistakes: readonly PlacedMistake[];
  readonly profiles: readonly Profile[];
  private readonly settings: Parsed['settings'];
  /** Files with the same choices share a rule set, which indexes its rules only once. */
  private readonly ruleSets = new Map<string, RuleSet>();

  /** Without arguments, it is what holds where there is no file. */
  constructor({ settings, mistakes }: Parsed = { settings: {}, mistakes: [] }, text = '') {
    this.settings = settings;
    this.profiles = [...Object.values(settings.profiles ?? {}), ...shippedProfiles];
    this.mistakes = placed(mistakes, text);
  }

  static of(content: NonNullable<Content>, libraries: Libraries): Configuration {
    if ('problem' in content)
      return new Configuration(unusable(`This file cannot be read: ${content.problem}.`));
    const text = content.text.replace(/^\ufeff/, '');
    return new Configuration(parseConfiguration(text, libraries), text);
  }

  ignores(path: string): boolean {
    return isListed(path, this.settings.ignore ?? []);
  }

  /** Later choices win: the file's own, then each override's, then the additions. */
  rulesFor(path: string, additions: Additions = {}): RuleSet {
    const { overrides = [], accept = [] } = this.settings;
    const matches = overrides.map(({ files = [] }) => isListed(path, files));
    const applies = accept.map(({ files }) => !files || isListed(path, files));
    const key = matches.join() + applies.join() + keyOf(additions);
    let rules = this.ruleSets.get(key);
    if (!rules) {
      const layers = [this.settings, ...overrides.filter((_, at) => matches[at])];
      const names = new Set([...layers.flatMap(({ use = [] }) => use), ...(additions.profiles ?? [])]);
      const profiles = [...names].flatMap(
        (name) => this.profiles.find((profile) => profile.name === name) ?? [],
      );
      const severities = Object.assign(
        {},
        ...layers.map((layer) => layer.rules),
        additions.severities,
      ) as Severities;
      rules = ruleSetFor(profiles, severities);
      if (applies.includes(true)) rules = rules.accepting(accept.filter((_, at) => applies[at]));
      this.ruleSets.set(key, rules);
    }
    return rules;
  }
}
