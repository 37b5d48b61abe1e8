/** One `ccsds-nav.json`, and the rules that it gives each file under it. */
import { ruleSetFor, shippedProfiles } from '../rules/profile';
import { takesName } from '../rules/profile/file-name';
import type { Profile } from '../rules/profile/profile';
import type { Receiver, RuleSet, Severities } from '../rules/rule-set';
import { counted } from '../rules/wording';
import { keptWith } from '../values/memo';
import { MAX_MISTAKES_SHOWN, type Mistake } from './decoder';
import { isListed } from './globs';
import type { Libraries } from './libraries';
import { parseConfiguration, unusable, type Parsed } from './parse';

export const CONFIGURATION_NAME = 'ccsds-nav.json';

const STANDARD_INPUT = '-';

/** A receiver's rules judge a result that is not yet a file. */
const UNWRITTEN: Severities = { 'profile-file': 'off', 'profile-encoding': 'off' };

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

const keyOf = keptWith((additions: Additions) => JSON.stringify(additions));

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
    const own = settings.profiles ?? {};
    this.profiles = [
      ...Object.values(own),
      ...shippedProfiles.filter(({ name }) => !Object.hasOwn(own, name)),
    ];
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
    const { overrides = [], accept = [], deliveries = [] } = this.settings;
    const matches = overrides.map(({ files = [] }) => isListed(path, files));
    const [applies, delivers] = [accept, deliveries].map((entries) =>
      entries.map(({ files }) => !files || isListed(path, files)),
    );
    const layers = [this.settings, ...overrides.filter((_, at) => matches[at])];
    const names = new Set([...layers.flatMap(({ use = [] }) => use), ...(additions.profiles ?? [])]);
    const profiles = [...names].flatMap((name) => this.profiles.find((each) => each.name === name) ?? []);
    const fileName = path.slice(path.lastIndexOf('/') + 1);
    const misnamed = profiles.filter(
      (profile) => fileName !== STANDARD_INPUT && !takesName(profile, fileName),
    );
    const key = [matches, applies, delivers, misnamed.map(({ name }) => name), keyOf(additions)].join(';');
    const known = this.ruleSets.get(key);
    if (known) return known;

    const severities = Object.assign(
      {},
      ...layers.map(({ rules }) => rules),
      additions.severities,
    ) as Severities;
    const accepted = accept.filter((_, at) => applies[at]);
    const accepting = (rules: RuleSet): RuleSet => (accepted.length > 0 ? rules.accepting(accepted) : rules);
    const receivers = this.profiles.map((profile): Receiver => {
      const kept = deliveries.filter((entry, at) => delivers[at] && entry.for === profile.name);
      return {
        profile,
        rules: () => accepting(ruleSetFor([profile], { ...severities, ...UNWRITTEN })),
        values:
          kept.length > 0
            ? (Object.assign({}, ...kept.map(({ set }) => set)) as Receiver['values'])
            : undefined,
      };
    });
    const rules = accepting(ruleSetFor(profiles, severities, { misnamed, receivers }));
    this.ruleSets.set(key, rules);
    return rules;
  }
}
