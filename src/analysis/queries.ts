/**
 * Remembered answers that know what they rest on. While a query runs, each input and query that it reads is recorded,
 * so no caller can forget a dependency. After an input changes, an answer is worked out again only if something that it
 * read now differs. If it comes out the same, those that rest on it are left alone.
 *
 * A query must depend on nothing but its key, inputs, other queries and objects that never change.
 */

type Equality<Value> = (before: Value, after: Value) => boolean;

interface Dependency {
  /** Brings it up to date, and gives the revision in which its value last changed. */
  refresh(): number;
  /** The run that last recorded it, which spares that run from recording it twice. */
  readIn: number;
}

const NONE: readonly Dependency[] = [];

let revision = 1;
let runs = 0;
let currentRun = 0;
/** What the queries that are now running have read, the innermost last. */
const reads: Dependency[] = [];

/** While `sweeping` runs: the answers that have been worked out and not yet forgotten. */
let sweepable: Set<{ forgetIfStale(): boolean }> | undefined;

/**
 * For work that asks everything anew after each change. An answer that is no longer asked for would keep all that it
 * once rested on alive, so `sweep` forgets those that the current revision has not needed.
 */
export function sweeping<Result>(work: (sweep: () => void) => Result): Result {
  const answers: NonNullable<typeof sweepable> = new Set();
  sweepable = answers;
  try {
    return work(() => answers.forEach((answer) => answer.forgetIfStale() && answers.delete(answer)));
  } finally {
    sweepable = undefined;
  }
}

function record(dependency: Dependency): void {
  if (currentRun === 0 || dependency.readIn === currentRun) return;
  dependency.readIn = currentRun;
  reads.push(dependency);
}

/** A value that is set from outside. */
export class Input<Value> implements Dependency {
  readIn = 0;
  private changedAt = 0;

  constructor(
    private value: Value,
    private readonly isSame: Equality<Value> = Object.is,
  ) {}

  get(): Value {
    record(this);
    return this.value;
  }

  set(value: Value): void {
    if (currentRun !== 0) throw new Error('an input was set while a query ran');
    if (this.isSame(this.value, value)) return;
    this.value = value;
    this.changedAt = ++revision;
  }

  refresh(): number {
    return this.changedAt;
  }
}

const NEVER = 0;
const RUNNING = -1;

class Answer<Key, Value> implements Dependency {
  readIn = 0;
  private value: Value | undefined;
  private changedAt = NEVER;
  private checkedAt = NEVER;
  private restsOn = NONE;

  constructor(
    private readonly key: Key,
    private readonly compute: (key: Key) => Value,
    private readonly isSame: Equality<Value>,
  ) {}

  get(): Value {
    if (this.checkedAt === revision && this.restsOn === NONE) return this.value as Value;
    // Recorded first, so that a caller which catches an exception still depends on what caused it.
    record(this);
    if (this.checkedAt !== revision) this.update();
    return this.value as Value;
  }

  refresh(): number {
    try {
      if (this.checkedAt !== revision) this.update();
      return this.changedAt;
    } catch {
      // Whoever rests on it runs again, and meets the exception in the usual way.
      return Infinity;
    }
  }

  forgetIfStale(): boolean {
    if (this.checkedAt === revision || this.restsOn === NONE) return this.restsOn === NONE;
    this.value = undefined;
    this.restsOn = NONE;
    this.checkedAt = NEVER;
    return true;
  }

  private update(): void {
    const since = this.checkedAt;
    if (since === RUNNING) throw new Error('a query depends on itself');
    this.checkedAt = RUNNING;
    try {
      // In the order of reading, because a later read may make sense only if the earlier ones still hold.
      if (since === NEVER || this.restsOn.some((each) => each.refresh() > since)) this.run(since === NEVER);
      this.checkedAt = revision;
    } finally {
      if (this.checkedAt === RUNNING) this.checkedAt = NEVER;
    }
  }

  private run(isFirst: boolean): void {
    const outer = currentRun;
    const first = reads.length;
    currentRun = ++runs;
    try {
      const value = this.compute(this.key);
      this.restsOn = reads.length > first ? reads.slice(first) : NONE;
      sweepable?.add(this);
      if (!isFirst && this.isSame(this.value as Value, value)) return;
      this.value = value;
      this.changedAt = revision;
    } finally {
      reads.length = first;
      currentRun = outer;
    }
  }
}

/** A query about an object. Its answer goes when the object does. */
export function query<Key extends object, Value>(
  compute: (key: Key) => Value,
  isSame: Equality<Value> = Object.is,
): (key: Key) => Value {
  let answers: WeakMap<Key, Answer<Key, Value>> | undefined;
  return (key) => {
    let answer = (answers ??= new WeakMap()).get(key);
    if (!answer) answers.set(key, (answer = new Answer(key, compute, isSame)));
    return answer.get();
  };
}

/** A query about a name or a number. */
export function queryByName<Key extends string | number, Value>(
  compute: (key: Key) => Value,
  isSame: Equality<Value> = Object.is,
): (key: Key) => Value {
  const answers = new Map<Key, Answer<Key, Value>>();
  return (key) => {
    let answer = answers.get(key);
    if (!answer) answers.set(key, (answer = new Answer(key, compute, isSame)));
    return answer.get();
  };
}

/** A query with no key. */
export function singleQuery<Value>(compute: () => Value, isSame: Equality<Value> = Object.is): () => Value {
  const answer = new Answer(undefined, compute, isSame);
  return () => answer.get();
}

export const sameItems = <Item>(before: readonly Item[], after: readonly Item[]): boolean =>
  before === after || (before.length === after.length && before.every((item, index) => item === after[index]));

/** For small records whose fields are plain values, lasting objects, or lists of those. */
export function sameFields<Value extends object | undefined>(before: Value, after: Value): boolean {
  if (before === after || !before || !after) return before === after;
  const isSame = (key: string): boolean => {
    const [one, other]: unknown[] = [Reflect.get(before, key), Reflect.get(after, key)];
    return one === other || (Array.isArray(one) && Array.isArray(other) && sameItems(one, other));
  };
  return Object.keys(before).every(isSame) && Object.keys(after).every(isSame);
}
