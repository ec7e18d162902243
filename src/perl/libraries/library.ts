/** How the tables in this folder describe a module. A name that they do not list is not known. */

/** Positions in the argument list. A method's invocant is at 0. */
type Positions = readonly number[] | { readonly from: number };

/** How a function or method departs from only reading its arguments. */
export interface Habits {
  readonly modifies?: Positions;
  /** It modifies and fills nothing when it has fewer arguments than this. */
  readonly given?: number;
  /** It keeps the alias, or cares which variable it is. */
  readonly escapes?: Positions;
  readonly references?: 'fills' | 'keeps';
  readonly topic?: 'without-arguments' | 'if-undefined' | 'always';
  readonly callsBack?: true;
  readonly runsFormat?: true;
  readonly returnsArguments?: true;
}

/** Names, as in `qw()`, and what they all do. Without habits they only read their arguments. */
export type Group = readonly [names: string, habits?: Habits];

/**
 * What `use` makes of its list.
 * - `names`: what Exporter does
 * - `more-names`: the same, on top of the defaults
 * - `options`: the list configures the module, and the defaults are imported regardless
 * - `declarations`: each word of the list comes into being
 * - `not-known`: it takes more than a list of words to tell
 */
export type ImportStyle = 'names' | 'more-names' | 'options' | 'declarations' | 'not-known';

export interface Library {
  readonly functions?: readonly Group[];
  /** What holds for each sub that it can export and that is not listed. */
  readonly otherExports?: Habits;
  readonly methods?: readonly Group[];
  /** Modules that it inherits from or passes on, and those of the objects that its constructor returns. */
  readonly includes?: string;
  /** By default `names`. */
  readonly importStyle?: ImportStyle;
  /** Words of the import list that name nothing. */
  readonly switches?: RegExp;
  /** What releases other than the recorded one export by default. */
  readonly otherDefaults?: string;
}

/** A key names one module, or several that are alike. */
export type Libraries = Readonly<Record<string, Library>>;

export const ALL: Positions = { from: 0 };

export const READS: Habits = {};
export const CALLS_BACK: Habits = { callsBack: true };
export const FILLS: Habits = { references: 'fills' };
export const KEEPS: Habits = { references: 'keeps' };
export const KEEPS_AND_CALLS: Habits = { references: 'keeps', callsBack: true };
export const ON_TOPIC: Habits = { topic: 'without-arguments' };
/** A reference that comes back in the result can be written through at any time. */
export const SELECTS: Habits = { references: 'keeps', returnsArguments: true };

export const ONLY_READS: Library = { otherExports: READS };
