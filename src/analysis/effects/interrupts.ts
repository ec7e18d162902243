/** Which handlers, destructors, ties and overloads can run in the middle of some code, and what they then do. */
import { RELEASE, REPLACE, TIE, WAIT } from '../store-keys.js';
import { memoizeWeakly } from '../collections.js';
import { Site, surer, surest, type Evidence, type File, type Sub } from '../code.js';
import type { Circle, Programs } from '../programs/programs.js';
import { doubtAt, doubtIn, type Trust } from '../programs/trust.js';
import { query } from '../queries.js';
import type { Hooks, Interrupt } from './hooks.js';
import { isIn, type Spread } from './spread.js';

/** Some calls of one routine. */
export interface Calls {
  sub: Sub;
  sites: readonly Site[];
  /** Whether its own statements change an lvalue. Without this, they may do anything. */
  stores?(lvalue: string): boolean;
}

interface Hit extends Interrupt {
  home: File;
  evidence: Evidence;
  /** No call that is not known lies between the hook and the effect. */
  isSeen: boolean;
}

/** A hook reaches all code, and its unknown calls may lead to many places. One entry for the hook settles them all. */
function blaming(hook: Sub | Site, evidence: Evidence): Evidence {
  const text = 'perl may run this at any time, and it is not known what it calls';
  const doubt = doubtIn(hook instanceof Site ? hook.sub : hook, hook.facts.start, 'handler', text);
  return { ...evidence, doubt, isBlamed: true };
}

export class Interrupts {
  constructor(
    private readonly hooks: Hooks,
    private readonly programs: Programs,
    private readonly trust: Trust,
    private readonly may: (calls: Calls, act: string) => boolean,
  ) {}

  /**
   * A hook that is seen to be in force counts with all that it may do. Where it is not known whether one is in force,
   * what it is seen to do counts. Two unknowns add nothing: unknown code could as well install a hook of its own.
   */
  among(calls: Calls, spread: Spread, circles: readonly Circle[]): Evidence | undefined {
    const { programs, hooks } = this;
    const { sub } = calls;
    const near = programs.loadedWith(sub.file);
    const { seenIn, allIn } = this.hitsOf(spread);
    const inForce = (hit: Hit): Evidence | undefined =>
      (!hit.under || hooks.isUnder(hit.under, sub)) && this.canFire(hit, calls) ? hit.evidence : undefined;
    const perhaps = (hit: Hit): Evidence | undefined => {
      const { under, home, evidence } = hit;
      if (!this.canFire(hit, calls)) return undefined;
      // A program outside the project may use any two of its modules together.
      if (!under && programs.isModule(home) && (programs.isStray(home) || programs.isModule(sub.file)))
        return evidence.doubt ? evidence : this.ifUsedTogether(hit);
      const doubt = under
        ? hooks.isUnder(under, sub) || hooks.mayRunUnseen(sub)
          ? doubtAt(under)
          : hooks.doubtBelow(under)
        : programs.doubtOfLoading(sub.file, home);
      return doubt && { ...evidence, doubt: evidence.isBlamed ? evidence.doubt : doubt };
    };
    return surer(
      surest(hooks.filesWithInterrupts(near), (file) => surest(allIn(file), inForce)),
      () => surest(circles, (circle) => surest(seenIn(circle), perhaps)),
    );
  }

  /** Nothing shows that the hook's module shares a program with the code, so the user may rule that out. */
  private ifUsedTogether({ hook, home, evidence }: Hit): Evidence | undefined {
    const { start } = hook.facts;
    if (this.trust.covers(home, start)) return undefined;
    const text = 'perl may run this at any time, and it is not known which programs load it';
    return { ...evidence, doubt: doubtIn(hook instanceof Site ? hook.sub : hook, start, 'handler', text) };
  }

  private canFire({ when, isSeen, home }: Hit, calls: Calls): boolean {
    if (when === 'freed')
      return this.may(calls, RELEASE) || (this.programs.overloadsWith(home) && this.may(calls, REPLACE));
    if (when === 'tied') return this.may(calls, TIE);
    if (when === 'handled') return this.may(calls, 'status');
    return when !== 'signalled' || isSeen || this.may(calls, WAIT);
  }

  private readonly hitsOf = memoizeWeakly((spread: Spread) => ({
    allIn: query((file: File) => this.hitsIn(file, spread, true)),
    seenIn: query((circle: Circle) =>
      this.hooks.filesWithInterrupts(circle).flatMap((file) => this.hitsIn(file, spread, false)),
    ),
  }));

  private hitsIn(home: File, spread: Spread, withDoubts: boolean): Hit[] {
    return this.hooks.interruptsIn(home).flatMap((interrupt) => {
      const { hook } = interrupt;
      const seen = hook instanceof Site ? spread.seenBehind(hook) : spread.seen(hook);
      const found =
        seen ?? (!withDoubts ? undefined : hook instanceof Site ? spread.doubtedBehind(hook) : spread.doubted(hook));
      const evidence = found && (found.doubt ? blaming(hook, found) : this.asSeenFrom(hook, found, spread));
      return evidence
        ? { ...interrupt, home, isSeen: !found.doubt, evidence: { ...evidence, through: undefined } }
        : [];
    });
  }

  /** What a hook does itself is in plain sight. For its callees to matter it has to run just then, which the user may rule out. */
  private asSeenFrom(hook: Sub | Site, evidence: Evidence, { options }: Spread): Evidence | undefined {
    const [place, own] =
      hook instanceof Site
        ? [
            hook.sub,
            hook.callee.groups.flatMap(({ subs, isGuess, isOfMethods }) => (isGuess && !isOfMethods ? [] : subs)),
          ]
        : [hook, [hook]];
    if (own.some((sub) => isIn(sub, evidence))) return evidence;
    if (options.isVouched ?? this.trust.covers(place.file, hook.facts.start)) return undefined;
    return (
      options.blame?.(evidence) ?? {
        ...evidence,
        doubt: doubtIn(place, hook.facts.start, 'handler', 'it is not known when perl runs this handler'),
      }
    );
  }
}
