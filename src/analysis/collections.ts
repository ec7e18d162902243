export function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

export function groupBy<Key, Value>(values: Iterable<Value>, keyOf: (value: Value) => Key): Map<Key, Value[]> {
  const groups = new Map<Key, Value[]>();
  for (const value of values) append(groups, keyOf(value), value);
  return groups;
}

/** The first result that is not undefined. */
export function firstOf<Value, Result>(
  values: Iterable<Value>,
  attempt: (value: Value) => Result | undefined,
): Result | undefined {
  for (const value of values) {
    const result = attempt(value);
    if (result !== undefined) return result;
  }
  return undefined;
}

function remembering<Key, Value>(
  known: Pick<Map<Key, Value>, 'get' | 'has'> & { set(key: Key, value: Value): unknown },
  compute: (key: Key) => Value,
): (key: Key) => Value {
  return (key) => {
    let value = known.get(key);
    if (value === undefined && !known.has(key)) known.set(key, (value = compute(key)));
    return value as Value;
  };
}

export const memoize = <Key, Value>(compute: (key: Key) => Value): ((key: Key) => Value) =>
  remembering(new Map<Key, Value>(), compute);

/** The same, for keys that should not be kept alive. */
export const memoizeWeakly = <Key extends object, Value>(compute: (key: Key) => Value): ((key: Key) => Value) =>
  remembering(new WeakMap<Key, Value>(), compute);

export function lazy<Value>(compute: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => (known ??= { value: compute() }).value;
}

/** The index of the first value whose key is at least `key`, in values sorted by key. */
export function lowerBound<Value>(values: readonly Value[], key: number, keyOf: (value: Value) => number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (keyOf(values[middle] as Value) < key) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Of values sorted by step, those within `from` and `to`, both included. */
export function within<Value extends { step: number }>(
  values: readonly Value[],
  { from, to }: { from: number; to: number },
): Value[] {
  const stepOf = (value: Value): number => value.step;
  return values.slice(lowerBound(values, from, stepOf), lowerBound(values, to + 1, stepOf));
}

/** Reads a record whose keys come from Perl source, where `constructor` is just another name. */
export function own<Value>(record: Record<string, Value>, key: string): Value | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

/** Looks up an index that is known to be valid. */
export function at<Value>(values: Readonly<Record<number, Value>>, index: number): Value {
  const value = values[index];
  if (value === undefined) throw new RangeError(`no entry ${index}`);
  return value;
}
