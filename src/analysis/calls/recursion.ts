import { append } from '../collections.js';
import { query } from '../queries.js';
import type { CallGraph } from './call-graph.js';
import type { Sub } from '../code.js';

export interface Cycle {
  /** Subs that call each other, directly or not, in source order. Mostly there is just one. */
  subs: Sub[];
  /** Callees rank lower than their callers. */
  rank: number;
}

/** The named sub that a routine is, or is nested in. */
export const ownerOf = ({ file, facts }: Sub): Sub | undefined =>
  facts.owner === undefined ? undefined : file.routines[facts.owner];

/** The strongly connected parts of the graph of certain calls between named subs, by Kosaraju's method. */
export const cyclesOf = query((graph: CallGraph): Map<Sub, Cycle> => {
  const callees = new Map<Sub, Sub[]>();
  const callers = new Map<Sub, Sub[]>();
  for (const { sub, callee, facts } of graph.files.all().flatMap(({ calls }) => calls)) {
    const owner = callee.only && facts.kind === 'function' ? ownerOf(sub) : undefined;
    if (!owner || !callee.only) continue;
    append(callees, owner, callee.only);
    append(callers, callee.only, owner);
  }
  const cycles = new Map<Sub, Cycle>();
  for (const root of finishingOrder([...callers.keys(), ...callees.keys()], callers).reverse()) {
    if (cycles.has(root)) continue;
    const cycle: Cycle = { subs: [root], rank: cycles.size };
    cycles.set(root, cycle);
    for (const sub of cycle.subs) {
      for (const callee of callees.get(sub) ?? []) {
        if (cycles.has(callee)) continue;
        cycles.set(callee, cycle);
        cycle.subs.push(callee);
      }
    }
    cycle.subs.sort((left, right) => left.file.index - right.file.index || left.index - right.index);
  }
  return cycles;
});

/** Depth-first, without recursion: a chain of calls can be thousands long. */
function finishingOrder(roots: Sub[], next: Map<Sub, Sub[]>): Sub[] {
  const finished = new Set<Sub>();
  const entered = new Set<Sub>();
  const pending = roots.map((sub) => ({ sub, isLeaving: false }));
  for (let step = pending.pop(); step; step = pending.pop()) {
    const { sub, isLeaving } = step;
    if (isLeaving) finished.add(sub);
    if (entered.has(sub)) continue;
    entered.add(sub);
    pending.push({ sub, isLeaving: true });
    for (const other of next.get(sub) ?? []) pending.push({ sub: other, isLeaving: false });
  }
  return [...finished];
}
