import { append } from '../collections.js';
import type { Binding } from '../facts.js';
import type { Variable } from '../file/file-model.js';

/** Everything that perl restores at a closing brace, apart from the names in scope. */
export interface Surroundings {
  package: string;
  strictRefs: boolean;
  /** A `no strict` outlasts a later `use VERSION`. */
  refusesStrictRefs?: boolean;
  /** Under `use re 'eval'`, text that goes into a pattern may hold code. */
  evalsPatterns?: boolean;
  /** The `$_` that a callee would see. */
  topic: Variable;
  /** The `$_` that the code itself sees. It differs only under `my $_`. */
  visibleTopic: Variable;
}

interface Declared {
  key: string;
  variable: Variable;
  declaredAt: number;
  package?: string;
}

/** Which variable each name means at the current point of the walk. */
export class Scopes {
  private readonly visible = new Map<string, Variable[]>();
  private introduced: { key: string; binding: Binding }[] = [];
  private pending: Declared[] = [];

  constructor(
    public current: Surroundings,
    private readonly bindings: Map<string, Binding[]>,
  ) {}

  lookup(key: string): Variable | undefined {
    return this.visible.get(key)?.at(-1);
  }

  /** A declaration takes effect only after its statement or condition: `my $x = $x` reads the outer one. */
  declare(declared: Declared): void {
    this.pending.push(declared);
  }

  introducePending(offset: number): void {
    if (this.pending.length === 0) return;
    for (const { key, variable, declaredAt, package: owner } of this.pending) {
      if (key === '$_') {
        this.current = { ...this.current, visibleTopic: owner ? this.current.topic : variable };
        continue;
      }
      const binding: Binding = { start: offset, end: offset, declaredAt, ...(owner && { package: owner }) };
      append(this.visible, key, variable);
      append(this.bindings, key, binding);
      this.introduced.push({ key, binding });
    }
    this.pending = [];
  }

  bindTopic(topic: Variable): void {
    this.current = { ...this.current, topic, visibleTopic: topic };
  }

  /** Walks code in a scope of its own, which ends at `end`. */
  nested(end: number, walk: () => void): void {
    const { current, introduced, pending } = this;
    this.introduced = [];
    this.pending = [];
    walk();
    for (const { key, binding } of this.introduced) {
      this.visible.get(key)?.pop();
      binding.end = end;
    }
    this.current = current;
    this.introduced = introduced;
    this.pending = pending;
  }
}
