/** Ways to work a thing out once. A result is kept in the object that it describes, or by whoever asks for it. */

const MAX_REMEMBERED = 256;

/** For a field of an object that asks the same again and again. It is not for a module's own constants. */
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

/** The same, where it asks about one thing many times in a row. */
export function lastRemembered<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  let lastKey: Key | undefined;
  let lastValue: Value;
  return (key) => {
    if (key !== lastKey) lastValue = compute(key);
    lastKey = key;
    return lastValue;
  };
}

/** For what follows from an object alone. The result is kept in a hidden property of it, which no copy takes along. */
export function keptWith<Owner extends object, Value>(
  compute: (owner: Owner) => Value,
): (owner: Owner) => Value {
  const key = Symbol();
  return (owner) => {
    if (!(key in owner)) Object.defineProperty(owner, key, { value: compute(owner) });
    return (owner as Record<symbol, Value>)[key];
  };
}

/** A constant that is built only when it is needed, to keep start-up short. */
export function onFirstUse<Value extends object>(build: () => Value): () => Value {
  let built: Value | undefined;
  return () => (built ??= build());
}

/** The engine's own copy of a name that was put together from parts, which compares as quickly as a literal. */
export function interned(name: string): string {
  const holder = Object.create(null) as Record<string, boolean>;
  holder[name] = true;
  return Object.keys(holder)[0];
}
