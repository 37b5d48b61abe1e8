/** Results of pure functions that a catalogue asks for again and again. */

const MAX_REMEMBERED = 256;

export function remembered<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined && !known.has(key)) {
      if (known.size >= MAX_REMEMBERED) known.clear();
      known.set(key, (value = compute(key)));
    }
    return value as Value;
  };
}

/** For several rules that ask in turn about the same thing. */
export function lastRemembered<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  let lastKey: Key | undefined;
  let lastValue: Value;
  return (key) => {
    if (key !== lastKey) lastValue = compute(key);
    lastKey = key;
    return lastValue;
  };
}

/** The engine's own copy of a name that was put together from parts, which compares as quickly as a literal. */
export function interned(name: string): string {
  const holder = Object.create(null) as Record<string, boolean>;
  holder[name] = true;
  return Object.keys(holder)[0];
}
