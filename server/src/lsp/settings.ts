/** The editor's settings, and the rules that follow from them. */
import { RuleSet, type Severities } from '../rules/rule-set';

const SEVERITIES: readonly unknown[] = ['error', 'warning', 'info', 'off'];

export class Settings {
  /** Of both objects of a CDM together, in metres. It overrides the message's comments. */
  hardBodyRadius: number | undefined;
  private rules = new RuleSet();
  private written = '{}';

  private readonly listeners: (() => void)[] = [];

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
    const radius = (section as { hardBodyRadius?: unknown } | null | undefined)?.hardBodyRadius;
    this.hardBodyRadius = typeof radius === 'number' && radius > 0 ? radius : undefined;
    if (JSON.stringify(severities) !== this.written) this.rules = new RuleSet(severities as Severities);
    this.written = JSON.stringify(severities);
    for (const listener of this.listeners) listener();
  }

  rulesFor(_uri: string): RuleSet {
    return this.rules;
  }
}
