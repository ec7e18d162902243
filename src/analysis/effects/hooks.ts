/** Subs that can run although no call in the code at hand leads to them. */
import { lazy } from '../collections.js';
import type { Boundaries } from '../calls/outside-callers.js';
import type { CallGraph } from '../calls/call-graph.js';
import { calledSubs, type Group, type Sub } from '../code.js';
import type { CodeRange } from './code-range.js';

export class Hooks {
  constructor(
    private readonly graph: CallGraph,
    private readonly boundaries: Boundaries,
  ) {}

  /** Whether a library or perl itself may run the sub in the middle of other code. */
  mayRunUnseen(sub: Sub): boolean {
    return this.interrupting().has(sub) || this.calledBack().has(sub);
  }

  mayRunDuring(sub: Sub, codeRange: CodeRange): boolean {
    return this.interrupting().has(sub) || (this.calledBack().has(sub) && codeRange.callsOut());
  }

  /** What can run between any two operations: handlers, destructors, ties and overloads. */
  private readonly interrupting = lazy(() => {
    const { graph, boundaries } = this;
    const byPerl = graph.subs.filter(
      (sub) => boundaries.isCalledByPerl(sub) && !/^(AUTOLOAD|(un)?import)$/.test(sub.facts.name ?? ''),
    );
    return withCallees([...byPerl, ...calledSubs(graph.sites.filter(({ facts }) => facts.handler))]);
  });

  /** What a library may call back: references, and methods that the project itself never calls. */
  private readonly calledBack = lazy(() => {
    const { graph, boundaries } = this;
    const uncalled = graph.subs.filter(
      (sub) => sub.facts.kind === 'named' && boundaries.isInClass(sub) && !boundaries.methodCallOf(sub),
    );
    return withCallees([...graph.escaping.subs, ...uncalled]);
  });
}

/** Only calls by name are followed: a code reference can reach nothing but subs that are hooks themselves. */
function withCallees(roots: Sub[]): Set<Sub> {
  const subs = new Set(roots);
  const groups = new Set<Group>();
  for (const sub of subs) {
    for (const { facts, callee } of sub.calls) {
      for (const group of callee.groups) {
        if ((group.name === undefined && facts.kind !== 'closure') || groups.has(group)) continue;
        groups.add(group);
        for (const next of group.subs) subs.add(next);
      }
    }
  }
  return subs;
}
