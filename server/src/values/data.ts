/** Copying and comparing the plain data that is kept at a checkpoint. */

export function copyData<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(copyData) as T;
  if (ArrayBuffer.isView(value)) return (value as unknown as Uint8Array).slice() as T;
  if (value instanceof Map) return new Map(copyData([...value])) as T;
  if (value instanceof Set) return new Set(value) as T;
  if (value instanceof RegExp) return value;
  const copy = { ...value };
  for (const key in copy) if (typeof copy[key] === 'object') copy[key] = copyData(copy[key]);
  return copy;
}

export function equalData(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Symbol.iterator in a && Symbol.iterator in b) {
    const [left, right] = [a, b].map((each) => [...(each as Iterable<unknown>)]);
    return left.length === right.length && left.every((each, at) => equalData(each, right[at]));
  }
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => equalData(value, (b as Record<string, unknown>)[key]))
  );
}
