/** Asks a routine's control flow whether a value can still be read. */
import { at, lowerBound, memoizeWeakly } from './collections.js';
import type { FlowFacts } from './facts.js';

interface Range {
  from: number;
  to: number;
}

const identity = (step: number): number => step;

/** The blocks at the other end of a block's edges. Linked lists take far less memory than an array for each block. */
const linking = (end: 0 | 1): ((flow: FlowFacts) => (block: number) => number[]) =>
  memoizeWeakly(({ starts, edges }: FlowFacts) => {
    const first = starts.map(() => -1);
    const next = new Array<number>(edges.length / 2);
    for (let edge = next.length - 1; edge >= 0; edge--) {
      const block = at(edges, 2 * edge + end);
      next[edge] = first[block] ?? -1;
      first[block] = edge;
    }
    return (block) => {
      const others: number[] = [];
      for (let edge = first[block] ?? -1; edge >= 0; edge = at(next, edge)) others.push(at(edges, 2 * edge + 1 - end));
      return others;
    };
  });

const successorsIn = linking(0);
const predecessorsIn = linking(1);

const blockOf = (flow: FlowFacts, step: number): number => lowerBound(flow.starts, step + 1, identity) - 1;

/** The step that stands for leaving the routine. Count it as a read to ask whether a value gets that far. */
export const exitStep = (flow: FlowFacts): number => at(flow.starts, flow.starts.length - 1);

/** The jumps that leave a range of steps: the first step of the block left, and of the block entered. */
export function jumpsOutOf(flow: FlowFacts, range: Range): Range[] {
  const successors = successorsIn(flow);
  // Where the flow is not all known, the last step may lead anywhere.
  const jumps: Range[] = flow.irregular ? [{ from: range.to, to: exitStep(flow) }] : [];
  for (
    let block = blockOf(flow, range.from);
    block < flow.starts.length && at(flow.starts, block) <= range.to;
    block++
  ) {
    for (const next of successors(block)) {
      const to = at(flow.starts, next);
      if (to < range.from || to > range.to) jumps.push({ from: at(flow.starts, block), to });
    }
  }
  return jumps;
}

/** Each answer is the step of a read that the value can reach without passing an overwrite. */
export class Liveness {
  private readonly reads: number[];
  private readonly kills: number[];
  private readonly liveOut = new Map<number, number>();

  constructor(
    private readonly flow: FlowFacts,
    reads: readonly number[],
    kills: readonly number[],
  ) {
    this.reads = reads.toSorted((left, right) => left - right);
    this.kills = kills.toSorted((left, right) => left - right);
    if (!flow.irregular) this.spreadBackwards();
  }

  /** For the value that the variable has just after `step`. */
  after(step: number): number | undefined {
    return this.from(step + 1, blockOf(this.flow, step)) ?? this.afterThrow(step);
  }

  /** The same, if the step throws. */
  afterThrow(step: number): number | undefined {
    for (const { from, handler } of this.flow.guards) {
      const read = from <= step && step < handler ? this.from(handler) : undefined;
      if (read !== undefined) return read;
    }
    return undefined;
  }

  /** For the value that the variable has when control leaves the range, by any way. */
  leaving(range: Range): number | undefined {
    if (this.flow.irregular) return this.reads.find((read) => read < range.from || read > range.to);
    for (const { to } of jumpsOutOf(this.flow, range)) {
      const read = this.from(to);
      if (read !== undefined) return read;
    }
    return this.afterThrow(range.from);
  }

  private from(step: number, block: number = blockOf(this.flow, step)): number | undefined {
    if (this.flow.irregular) return this.reads[0];
    const end = this.flow.starts[block + 1] ?? Infinity;
    const read = this.reads[lowerBound(this.reads, step, identity)] ?? Infinity;
    const kill = this.kills[lowerBound(this.kills, step, identity)] ?? Infinity;
    if (Math.min(read, kill) >= end) return this.liveOut.get(block);
    return read <= kill ? read : undefined;
  }

  private spreadBackwards(): void {
    const predecessors = predecessorsIn(this.flow);
    const pending = [...new Set(this.reads.map((read) => blockOf(this.flow, read)))];
    for (let block = pending.pop(); block !== undefined; block = pending.pop()) {
      const read = this.from(at(this.flow.starts, block), block);
      if (read === undefined) continue;
      for (const previous of predecessors(block)) {
        if (this.liveOut.has(previous)) continue;
        this.liveOut.set(previous, read);
        pending.push(previous);
      }
    }
  }
}
