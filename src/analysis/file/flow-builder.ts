import type { FlowFacts } from '../facts.js';

/** Blocks from which control goes on to a place that is not built yet. */
export type Exits = number[];

/** Builds the control flow of one routine while its code is walked in evaluation order. */
export class FlowBuilder {
  readonly facts: FlowFacts = { starts: [0], edges: [], guards: [] };
  /** Where `return` leaves from. */
  returns: Exits = [];
  private lastStep = 0;
  private reachable = true;
  private readonly labels = new Map<string, number[]>();
  private readonly gotos: { label: string; from: Exits }[] = [];

  get now(): number {
    return this.lastStep;
  }

  get hasGotos(): boolean {
    return this.gotos.length > 0;
  }

  step(): number {
    return ++this.lastStep;
  }

  /** The way out of the current block, which is empty after a jump. */
  exits(): Exits {
    return this.reachable ? [this.facts.starts.length - 1] : [];
  }

  /** Starts a block that is entered from `from`, and returns its number. */
  begin(from: Exits): number {
    const block = this.facts.starts.push(this.step()) - 1;
    this.link(from, block);
    this.reachable = true;
    return block;
  }

  link(from: Exits, to: number): void {
    for (const source of from) this.facts.edges.push(source, to);
  }

  /** Ends the current path, and returns where it ended. */
  jump(): Exits {
    const from = this.exits();
    this.begin([]);
    this.reachable = false;
    return from;
  }

  /** Code that may be skipped. */
  optional(walk: () => void): void {
    const before = this.exits();
    this.begin(before);
    walk();
    this.begin([...before, ...this.exits()]);
  }

  /** Code that runs any number of times. */
  repeated(walk: () => void): void {
    const head = this.begin(this.exits());
    this.begin([head]);
    walk();
    this.link(this.exits(), head);
    this.begin([head]);
  }

  /** Code whose exceptions are caught, and which `return` only leaves if `catchesReturn`. */
  guarded(walk: () => void, catchesReturn: boolean): void {
    const before = this.exits();
    this.begin(before);
    const from = this.now;
    if (catchesReturn) this.returningHere(walk);
    else walk();
    this.begin([...before, ...this.exits()]);
    this.facts.guards.push({ from, handler: this.now });
  }

  returningHere(walk: () => void): void {
    const outer = this.returns;
    this.returns = [];
    walk();
    this.begin([...this.exits(), ...this.returns]);
    this.returns = outer;
  }

  label(name: string): void {
    this.labels.set(name, [...(this.labels.get(name) ?? []), this.begin(this.exits())]);
  }

  goto(label: string): void {
    this.gotos.push({ label, from: this.jump() });
  }

  finish(): void {
    for (const { label, from } of this.gotos) {
      const targets = this.labels.get(label);
      if (!targets) this.facts.irregular = true;
      for (const target of targets ?? []) this.link(from, target);
    }
    this.begin([...this.exits(), ...this.returns]);
  }
}
