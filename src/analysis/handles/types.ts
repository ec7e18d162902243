/** The facts about a file's bareword handles. Plain data. Each `...At` is the offset of an example. */

export interface Holding {
  /** The steps of the calls during which it matters what happens to the handle. */
  heldOver: number[];
  /** Those of them after which it does more with the handle than close it. */
  neededAfter: number[];
  /** Those during which output, a lock or a process is pending. */
  busyOver: number[];
}

/** Perl dies rather than open one of them on a handle that has the other open. */
export type StreamKind = 'file' | 'folder';

/** What one routine does with one handle. */
export interface HandleUser extends Holding {
  /** Qualified. */
  name: string;
  routine: number;
  start: number;
  /** It begins with `local *FH`. */
  isLocal: boolean;
  /** It has the name as text, which other code may look up in another package. */
  isNamed: boolean;
  opens: boolean;
  /** It has nothing but the name, which may well be no handle's. */
  isOnlyNamed: boolean;
  /** Where it gives the name away while it has nothing open, with the step of the call if that is a sub's. */
  handovers: { start: number; step?: number }[];
  /** It uses the handle without having opened it. */
  borrowsAt?: number;
  leavesOpenAt?: number;
  /** It leaves the handle open with output, a lock or a process pending. */
  leavesBusyAt?: number;
  /** It uses `$.` after reading the handle. */
  countsAt?: number;
  setsAt?: number;
  writesAt?: number;
  escapesAt?: number;
  /** For each kind of thing that it opens by this name: an `open`, and whether other code may find it still open. */
  kinds: Partial<Record<StreamKind, { start: number; lingers: boolean }>>;
}

/** A use of `$.` or the like. */
export interface CounterFacts {
  start: number;
  routine: number;
  /** The steps of the calls that may come between the last read and it. */
  calls: number[];
  /** Its routine may not have read anything yet. */
  isInherited: boolean;
}

/** A use of a handle whose name is worked out at run time. */
export interface ComputedName {
  /** A regular expression for the whole name, without its package. */
  pattern: string;
  start: number;
}

/** What a file puts in one place: texts that it works out, and the values of other places. */
export interface OfferedName {
  place: string;
  patterns: ComputedName[];
  sources: string[];
}

/** Where a file may see more of some handle than its stream. */
export interface Giveaways {
  /** The name of the selected handle, through `select` or `$~`. */
  nameAt?: number;
  /** The number of a descriptor, which depends on what else is open. */
  descriptorAt?: number;
  /** `-T _` reads from the handle that was last given to `stat`. */
  lastStatAt?: number;
}

export interface HandleFacts {
  giveaways: Giveaways;
  computedNames: ComputedName[];
  /** The arguments, package variables, results and hash keys whose values it uses as handles. */
  takenNames: { place: string; start: number }[];
  offeredNames: OfferedName[];
  users: HandleUser[];
  /** By short name: a string that is kept, or code that was not parsed, which may name the handle. */
  keptNames: Record<string, number>;
  counters: CounterFacts[];
  /** The routines that open a handle which a variable holds or names. */
  openers: number[];
}
