import type { Evidence, Group, Sub } from '../code.js';

export type Node = Sub | Group;

/** Beyond this many entries, an array with a place for every node is smaller and faster than a Map. */
const MANY = 1000;

/** The evidence for some nodes of one call graph, in the order in which they were found. */
export class Found {
  readonly nodes: Node[] = [];
  private few = new Map<Node, Evidence>();
  private many: (Evidence | undefined)[] | undefined;

  constructor(private readonly capacity: number) {}

  get(node: Node): Evidence | undefined {
    return this.many ? this.many[node.slot] : this.few.get(node);
  }

  /** For a node that it does not have yet. */
  add(node: Node, evidence: Evidence): void {
    this.nodes.push(node);
    if (this.many) {
      this.many[node.slot] = evidence;
    } else if (this.few.set(node, evidence).size > MANY) {
      this.many = new Array<Evidence | undefined>(this.capacity).fill(undefined);
      for (const [{ slot }, each] of this.few) this.many[slot] = each;
      this.few = new Map();
    }
  }

  /** The subs that pass the test. */
  *subs(test: (sub: Sub) => boolean): Generator<[Sub, Evidence]> {
    for (const node of this.nodes) if ('facts' in node && test(node)) yield [node, this.get(node) as Evidence];
  }
}

/** A set of nodes of one call graph, as bits. */
export class Marks {
  private readonly bits: Int32Array;

  constructor(capacity: number) {
    this.bits = new Int32Array(Math.ceil(capacity / 32));
  }

  has({ slot }: Node): boolean {
    return ((this.bits[slot >> 5] ?? 0) & (1 << slot)) !== 0;
  }

  add({ slot }: Node): void {
    this.bits[slot >> 5] = (this.bits[slot >> 5] ?? 0) | (1 << slot);
  }

  addAll(nodes: readonly Node[]): void {
    for (const node of nodes) this.add(node);
  }

  merge({ bits }: Marks): void {
    for (let word = 0; word < bits.length; word++) this.bits[word] = (this.bits[word] ?? 0) | (bits[word] ?? 0);
  }
}
