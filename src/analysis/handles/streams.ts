/** Follows one handle through some statements: which `open` each use gets, and what is still open on the way out. */
import type * as Syntax from '../../syntax/tree.js';
import { groupBy } from '../collections.js';
import { contextOf } from '../file/evaluation.js';
import type { Call, FileModel, Routine } from '../file/file-model.js';
import { builtinOf } from '../file/shapes.js';
import { mayFail } from './failures.js';
import { both, followPaths, type Exit, type Outcome, type State } from './paths.js';
import type { Holding } from './types.js';
import type { HandleUse } from './uses.js';

/** The handle is as it was before the statements. */
const UNTOUCHED = 1n;

export const statementsOf = ({ tree }: FileModel, { kind, node }: Routine): Syntax.Statement[] =>
  (kind === 'file' ? tree.root : node?.body)?.statements ?? [];

/** A call that runs other code now, rather than one that only makes a sub or refers to one. */
export const runsCode = ({ kind }: Call): boolean => kind !== 'closure' && kind !== 'reference';

/** For a routine in which any call may matter. */
export function holdingThroughout({ calls }: FileModel, { id }: Routine): Holding {
  const steps = calls.filter(({ routine }) => routine === id).map(({ step }) => step);
  return { heldOver: steps, neededAfter: steps, busyOver: steps };
}

/** A `close` whose result is not used. It matters only to a handle with something pending. */
export const onlyTidies = ({ role, operation }: HandleUse): boolean =>
  role === 'close' && contextOf(operation) === 'void';

/** Gives each call a bit of its own, above the first `used`. */
export class CallBits {
  private readonly bits = new Map<Call, State>();

  constructor(private readonly used: number) {}

  of(call: Call): State {
    const bit = this.bits.get(call) ?? 1n << BigInt(this.used + this.bits.size);
    this.bits.set(call, bit);
    return bit;
  }

  callsIn(state: State): Call[] {
    return [...this.bits].flatMap(([call, bit]) => (state & bit ? [call] : []));
  }
}

/**
 * Each opening has three bits. It is *idle* while it is open and nothing could tell if it were closed, *busy* while that
 * could be noticed, and then *closed*. A name that is handed to a sub while nothing is open counts as an opening.
 */
export class Streams {
  readonly exits: Exit[];
  /** The state in which each use finds the handle. */
  private readonly found = new Map<HandleUse, State>();
  private readonly openings: HandleUse[];
  private readonly calls: CallBits;
  private readonly idle: State;
  private readonly busy: State;
  /** The bits that say that a builtin has opened it, rather than a sub that was given its name. */
  private readonly surelyOpen: State;
  private held = 0n;
  private needed = 0n;
  private heldBusy = 0n;
  /** The calls by name that may be what opens the handle. */
  readonly handovers = new Set<HandleUse>();

  constructor(model: FileModel, statements: readonly Syntax.Statement[], uses: readonly HandleUse[]) {
    this.openings = uses.filter(({ role }) => role === 'open' || role === 'name');
    this.idle = this.openings.reduce((bits, opening) => bits | this.idleBit(opening), 0n);
    this.busy = this.idle << 1n;
    this.surelyOpen = this.openings.reduce(
      (bits, each) => (each.role === 'open' ? bits | (this.idleBit(each) * 3n) : bits),
      0n,
    );
    this.calls = new CallBits(1 + 3 * this.openings.length);
    const byOperation = groupBy(uses, ({ operation }) => operation);
    this.exits = followPaths(model, statements, UNTOUCHED, (node, state) => {
      const own = byOperation.get(node);
      if (own) return own.reduce<Outcome>(([yes, no], use) => this.apply(use, yes | no), both(state));
      const call = model.callAt.get(node);
      if (!call) return mayFail(model, node) ? both(state) : undefined;
      if (state & this.busy & this.surelyOpen) this.heldBusy |= this.calls.of(call);
      return both(state | this.calls.of(call));
    });
  }

  /** Whether some path reaches the use without opening the handle. */
  isUnopenedAt(use: HandleUse): boolean {
    return use.role !== 'open' && use.role !== 'local' && (this.stateAt(use) & UNTOUCHED) !== 0n;
  }

  /** The openings whose stream it uses or, if it is an `open`, whose stream it would be seen to close. */
  sourcesOf(use: HandleUse): HandleUse[] {
    const state = this.stateAt(use) & (use.role === 'open' ? this.busy : -1n);
    return this.openings.filter((opening) => state & (this.idleBit(opening) * 7n));
  }

  openIn(state: State): HandleUse[] {
    return this.openings.filter((opening) => state & (this.idleBit(opening) * 3n));
  }

  busyIn(state: State): HandleUse[] {
    return this.openIn(state & this.busy);
  }

  stateAt(use: HandleUse): State {
    return this.found.get(use) ?? 0n;
  }

  holding(): Holding {
    const steps = (state: State): number[] => this.calls.callsIn(state).map(({ step }) => step);
    return {
      heldOver: steps(this.held | this.heldBusy),
      neededAfter: steps(this.needed),
      busyOver: steps(this.heldBusy),
    };
  }

  private idleBit(opening: HandleUse): State {
    return 2n << BigInt(3 * this.openings.indexOf(opening));
  }

  private apply(use: HandleUse, state: State): Outcome {
    const { idle, busy } = this;
    const mayBeUnopened = (state & UNTOUCHED) !== 0n || (state & (idle | busy)) === 0n;
    const isDuplicated =
      use.operation.kind === 'call' && builtinOf(use.operation) === 'open' && use.operation.args[0] !== use.node;
    if (use.role === 'name' && !isDuplicated && mayBeUnopened && !(state & this.surelyOpen)) {
      this.handovers.add(use);
      return both(this.idleBit(use) << 1n);
    }
    this.found.set(use, this.stateAt(use) | state);
    if (use.role === 'local') return both(UNTOUCHED);
    if (use.role === 'open') {
      const bit = this.idleBit(use);
      const opened = use.isChannel ? bit << 1n : bit;
      return [opened, bit << 2n];
    }
    this.held |= state;
    if (!onlyTidies(use)) this.needed |= state;
    if (use.role === 'look') return both(state);
    if (use.role !== 'close') return both((state & ~idle) | ((state & idle) << 1n));
    // `close` does nothing to a folder, whose end nobody can notice anyway.
    const closes = builtinOf(use.operation) === 'closedir' ? idle : idle | busy;
    return both((state & ~closes) | ((state & idle) << 2n) | ((state & busy & closes) << 1n));
  }
}
