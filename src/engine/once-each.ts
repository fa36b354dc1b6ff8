/** Remembers what `find` gave for each object, which must not change. */
export function onceEach<Key, T>(find: (key: Key) => T): (key: Key) => T {
  const found = new WeakMap<object, T>();
  return (key) => {
    if (typeof key !== "object" || key === null) return find(key);
    if (!found.has(key)) found.set(key, find(key));
    return found.get(key)!;
  };
}
