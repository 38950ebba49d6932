/** Caches what is derived from an object, for as long as that object lives. Nothing is cached if `derive` throws. */
export function memoised<Key extends object, Value>(derive: (key: Key) => Value): (key: Key) => Value {
  const cache = new WeakMap<Key, { value: Value }>();
  return (key) => {
    let entry = cache.get(key);
    if (!entry) cache.set(key, (entry = { value: derive(key) }));
    return entry.value;
  };
}

/** The map's value for a key, computed and stored if absent. */
export function cached<Key, Value>(map: Map<Key, Value>, key: Key, compute: () => Value): Value {
  const known = map.get(key);
  if (known !== undefined) return known;
  const value = compute();
  map.set(key, value);
  return value;
}

/** The one shared copy of a name, which compares by address and holds on to nothing of the text that it was cut from. */
export const interned = (name: string): string => Object.keys({ [name]: true })[0] ?? name;
