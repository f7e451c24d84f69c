/** Computes a value on first use. */
export function lazy<T>(compute: () => T): () => T {
  let held: { value: T } | undefined;
  return () => (held ??= { value: compute() }).value;
}

/** Remembers recent results. It holds between `capacity` and twice that many, so memory stays flat. */
export class Cache<Key, Value> {
  private recent = new Map<Key, Value>();
  private older = new Map<Key, Value>();

  constructor(private readonly capacity: number) {}

  get(key: Key): Value | undefined {
    const recent = this.recent.get(key);
    if (recent !== undefined) return recent;
    const older = this.older.get(key);
    return older === undefined ? undefined : this.set(key, older);
  }

  set(key: Key, value: Value): Value {
    if (this.recent.size >= this.capacity) [this.older, this.recent] = [this.recent, new Map()];
    this.recent.set(key, value);
    return value;
  }

  obtain(key: Key, compute: () => Value): Value {
    return this.get(key) ?? this.set(key, compute());
  }
}
