/** A list of values that the books leave to a SANA registry. */

export interface Registry {
  /** One of its values, in lower case, to follow "a known": "time system". */
  readonly title: string;
  /** What to offer in completion. A family, such as SC_BODY_n, appears as its usual members. */
  readonly values: readonly string[];
  /** Whatever the value's case, and with an underscore for a blank or the reverse. */
  has(value: string): boolean;
  /** A sentence of plain text; undefined for a value that is not listed, or that its name explains. */
  describe(value: string): string | undefined;
  /** The listed value for a name that other software uses, such as SSB. */
  standardName(value: string): string | undefined;
}

/** Values too many to list. `pattern` is matched against the value's `valueKey`. */
interface Family {
  pattern: RegExp;
  describe(match: RegExpExecArray): string | undefined;
}

export interface RegistryData {
  title: string;
  /** Each value with its description, which may be empty. */
  entries: Readonly<Record<string, string>>;
  families?: readonly Family[];
  /** Unlisted names, each with the listed value that it stands for. */
  nicknames?: Readonly<Record<string, string>>;
}

/** Equal for two spellings of one value: an underscore is a blank, and so are several (CCSDS 502.0-B-3, 7.5.9). */
export function valueKey(value: string): string {
  return value.toUpperCase().replace(/[ _]+/g, '_');
}

export function undescribed(values: readonly string[]): Record<string, string> {
  return Object.fromEntries(values.map((value) => [value, '']));
}

function byKey(record: Readonly<Record<string, string>>): Map<string, string> {
  return new Map(Object.entries(record).map(([value, text]) => [valueKey(value), text]));
}

export function buildRegistry({ title, entries, families = [], nicknames = {} }: RegistryData): Registry {
  // Most values are spelled as they are listed, and need no index.
  let descriptions: Map<string, string> | undefined;
  let standardNames: Map<string, string> | undefined;
  const lookUp = (value: string): string | undefined => {
    if (Object.hasOwn(entries, value)) return entries[value];
    descriptions ??= byKey(entries);
    const key = valueKey(value);
    if (descriptions.has(key)) return descriptions.get(key);
    for (const family of families) {
      const match = family.pattern.exec(key);
      const description = match ? family.describe(match) : undefined;
      if (description !== undefined) return description;
    }
    return undefined;
  };
  return {
    title,
    values: Object.keys(entries),
    has: (value) => lookUp(value) !== undefined,
    describe: (value) => lookUp(value) || undefined,
    standardName: (value) => (standardNames ??= byKey(nicknames)).get(valueKey(value)),
  };
}
