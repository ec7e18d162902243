/** Subs that can run although no call in the code at hand leads to them. */
import { isCalledByLibrary } from '../../perl/libraries/index.js';
import type { CallGraph } from '../calls/call-graph.js';
import type { Boundaries } from '../calls/outside-callers.js';
import type { Group, Site, Sub } from '../code.js';
import type { Circle, Programs } from '../programs/programs.js';
import { query, singleQuery } from '../queries.js';

const TIE_METHOD =
  /^(UNTIE|FETCH(SIZE)?|STORE(SIZE)?|DELETE|CLEAR|EXISTS|EXTEND|FIRSTKEY|NEXTKEY|SCALAR|PUSH|POP|SHIFT|UNSHIFT|SPLICE|PRINTF?|WRITE|READ(LINE)?|GETC|OPEN|CLOSE|EOF|BINMODE|FILENO|SEEK|TELL|FILL|FLUSH|PUSHED|POPPED|TIE[A-Z]+|PROPAGATE|INC)$/;

/** What perl may run between any two operations. */
export interface Interrupts {
  /** Destructors, and the methods of ties and layers. */
  subs: Sub[];
  /** The places that install a signal handler, an overloaded operator or a hook. */
  installers: Site[];
  /** What runs when the program ends. */
  endings: Sub[];
}

export class Hooks {
  constructor(
    private readonly graph: CallGraph,
    private readonly programs: Programs,
    private readonly boundaries: Boundaries,
  ) {}

  readonly interruptsIn = query((circle: Circle): Interrupts => {
    const files = this.programs.filesIn(circle);
    const subs = files.flatMap(({ routines }) => routines);
    return {
      subs: subs.filter(isInterrupt),
      installers: files.flatMap(({ calls }) => calls.filter(({ facts }) => facts.handler)),
      endings: subs.filter(({ facts }) => facts.kind === 'phase' && facts.name === 'END'),
    };
  });

  /** Whether a handler that is set with `local` can be in force while the sub runs. */
  isUnder(installer: Site, sub: Sub): boolean {
    return installer.sub === sub || this.calledFrom(installer.sub).has(sub);
  }

  private readonly calledFrom = query((root: Sub): Set<Sub> => withCallees([root], () => true));

  /** Whether code outside the project may have been given the sub, or may know it as a method. */
  readonly isCallback = (sub: Sub): boolean => {
    const { kind, name = '', package: owner } = sub.facts;
    if (this.graph.references.isReferenced(sub)) return true;
    if (kind !== 'named' || !this.boundaries.isInClass(sub)) return kind === 'named' && isCalledByLibrary(name);
    return isCalledByLibrary(name) || this.graph.packages.hasOutsideParent(owner) || !this.boundaries.methodCallOf(sub);
  };

  /** Whether a library or perl itself may run the sub in the middle of other code. */
  readonly mayRunUnseen = query((sub: Sub): boolean => this.unseen().has(sub));

  private readonly unseen = singleQuery((): Set<Sub> => {
    const files = this.graph.files.all();
    const installed = files.flatMap(({ calls }) =>
      calls.flatMap((site) => (site.facts.handler ? site.callee.groups : [])),
    );
    const roots = files.flatMap(({ routines }) => routines.filter((sub) => isInterrupt(sub) || this.isCallback(sub)));
    // A call that is not known can reach nothing but subs that are callbacks themselves, or are found by name.
    return withCallees(
      [...roots, ...installed.flatMap(({ subs, isGuess }) => (isGuess ? [] : subs))],
      ({ isGuess }) => !isGuess,
    );
  });
}

const isInterrupt = ({ facts: { kind, name = '' } }: Sub): boolean =>
  kind === 'named' && (name === 'DESTROY' || name === 'DEMOLISH' || TIE_METHOD.test(name));

function withCallees(roots: Sub[], follows: (group: Group) => boolean): Set<Sub> {
  const subs = new Set(roots);
  const groups = new Set<Group>();
  for (const sub of subs) {
    for (const { callee } of sub.calls) {
      for (const group of callee.groups) {
        if (groups.has(group) || !follows(group)) continue;
        groups.add(group);
        for (const next of group.subs) subs.add(next);
      }
    }
  }
  return subs;
}
