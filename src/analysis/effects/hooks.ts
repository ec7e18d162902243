/** Subs that can run although no call in the code at hand leads to them. */
import { isCalledByLibrary } from '../../perl/libraries/index.js';
import { isHookName } from '../../perl/known-functions.js';
import type { CallGraph } from '../calls/call-graph.js';
import type { Boundaries } from '../calls/outside-callers.js';
import { firstOf } from '../collections.js';
import { textOf } from '../file/shapes.js';
import { doubtAt } from '../programs/trust.js';
import type { Doubt, File, Group, Site, Sub } from '../code.js';
import type { Circle, Programs } from '../programs/programs.js';
import { query, sameFields, sameItems, singleQuery } from '../queries.js';

const RUNS_ON_RELEASE = /^(DESTROY|DEMOLISH)$/;
const RUNS_ON_TIE = /^(UNTIE|TIE[A-Z]+)$/;

const TIES = ['TIESCALAR', 'TIEARRAY', 'TIEHASH', 'TIEHANDLE'];

/** Methods of a tied handle that only a builtin for files sets off. Any warning may go to `PRINT` or `WRITE`. */
const RUNS_ON_IO = /^(READ(LINE)?|GETC|OPEN|CLOSE|EOF|BINMODE|FILENO|SEEK|TELL|PRINTF)$/;

/** What perl may run between any two operations. */
export interface Interrupt {
  /** A destructor or a method of a tie or layer, or else the place that installs a handler or an overloaded operator. */
  hook: Sub | Site;
  /** The `local` that it depends on. */
  under?: Site;
  /** Otherwise any operation can set it off. */
  when?: 'freed' | 'tied' | 'signalled' | 'handled';
}

export class Hooks {
  constructor(
    private readonly graph: CallGraph,
    private readonly programs: Programs,
    private readonly boundaries: Boundaries,
  ) {}

  readonly interruptsIn = query(
    ({ routines, calls }: File): Interrupt[] => [
      ...routines.flatMap((sub) => this.asInterrupt(sub) ?? []),
      ...calls.flatMap((hook): Interrupt[] => {
        const { handler, isSignal } = hook.facts;
        return handler ? [{ hook, under: handler === 'local' ? hook : undefined, when: isSignal && 'signalled' }] : [];
      }),
    ],
    (before, after) => before.length === after.length && before.every((each, index) => sameFields(each, after[index])),
  );

  readonly filesWithInterrupts = query(
    (circle: Circle) => this.programs.filesIn(circle).filter((file) => this.interruptsIn(file).length > 0),
    sameItems,
  );

  /** An `AUTOLOAD` stands in for the methods of a tie, and for a `DESTROY` that its file has not thought of. */
  private asInterrupt(hook: Sub): Interrupt | undefined {
    const { kind, name = '', package: owner, takesInvocant } = hook.facts;
    if (kind !== 'named') return undefined;
    if (this.boundaries.definesProperty(name)) return { hook };
    if (name !== 'AUTOLOAD') return isHookName(name) ? { hook, when: occasionOf(hook) } : undefined;
    const family = this.graph.packages.familyOf(owner);
    const isInFamily = (method: string): boolean =>
      this.graph.named.get(method)?.some(({ facts }) => family.has(facts.package)) === true;
    if (TIES.some(isInFamily) || textOf(hook.file.text, hook.facts).includes('TIE')) return { hook };
    const servesObjects = takesInvocant ?? isInFamily('new');
    return servesObjects && !hook.file.facts.namesDestructor ? { hook, when: 'freed' } : undefined;
  }

  /** What runs when the program ends. */
  readonly endingsIn = query(
    (circle: Circle) =>
      this.programs
        .filesIn(circle)
        .flatMap(({ routines }) => routines.filter(({ facts }) => facts.kind === 'phase' && facts.name === 'END')),
    sameItems,
  );

  /** Whether a handler that is set with `local` is seen to be in force while the sub runs. */
  isUnder(installer: Site, sub: Sub): boolean {
    return installer.sub === sub || this.calledFrom(installer.sub).has(sub);
  }

  /** A call below the `local` that is not known, and that may lead to any sub. */
  readonly doubtBelow = query((installer: Site): Doubt | undefined =>
    firstOf(this.calledFrom(installer.sub), ({ calls }) =>
      firstOf(calls, (site) => {
        const guess = site.facts.handler
          ? undefined
          : site.callee.groups.find(({ isGuess, name }) => isGuess && name === undefined);
        return guess && doubtAt(site);
      }),
    ),
  );

  private readonly calledFrom = query((root: Sub): Set<Sub> =>
    withCallees([root], ({ isGuess, name }) => !isGuess || name !== undefined),
  );

  /** Whether code outside the project may have been given the sub, or may know it as a method. */
  readonly isCallback = (sub: Sub): boolean => {
    const { kind, name = '', package: owner } = sub.facts;
    if (this.graph.references.isReferenced(sub)) return true;
    if (kind !== 'named' || !this.boundaries.isInClass(sub) || (owner === 'main' && !sub.facts.takesInvocant))
      return kind === 'named' && isCalledByLibrary(name);
    return isCalledByLibrary(name) || this.graph.packages.hasOutsideParent(owner) || !this.boundaries.methodCallOf(sub);
  };

  /** Whether a library or perl itself may run the sub in the middle of other code. */
  readonly mayRunUnseen = query((sub: Sub): boolean => this.unseen().has(sub));

  private readonly unseen = singleQuery((): Set<Sub> => {
    const files = this.graph.files.all();
    const installed = files.flatMap(({ calls }) =>
      calls.flatMap((site) => (site.facts.handler ? site.callee.groups : [])),
    );
    const roots = files.flatMap(({ routines }) =>
      routines.filter((sub) => this.asInterrupt(sub) !== undefined || this.isCallback(sub)),
    );
    // A call that is not known can reach nothing but subs that are callbacks themselves, or are found by name.
    return withCallees(
      [...roots, ...installed.flatMap(({ subs, isGuess }) => (isGuess ? [] : subs))],
      ({ isGuess }) => !isGuess,
    );
  });
}

function occasionOf({ file, facts: { name = '' } }: Sub): Interrupt['when'] {
  if (RUNS_ON_RELEASE.test(name)) return 'freed';
  if (RUNS_ON_TIE.test(name)) return 'tied';
  // A layer's methods have the same names, and also run when a warning is written or a handle is freed.
  const isTie = file.facts.routines.some((each) => each.name === 'TIEHANDLE');
  return isTie && RUNS_ON_IO.test(name) ? 'handled' : undefined;
}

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
