/** The keys for what code can change, under which a routine's facts list its steps. */

/**
 * Something that can change behind a value's back: a shared variable (by id), `topic`, `argument:N`,
 * `capture`, `status`, or a slot behind a reference: `{key`, `{` (any key), `[` or `$`.
 */
export type Lvalue = number | string;

/** For a place that is an argument of the caller's own: its positions. */
export const forwardedKey = (place: Lvalue): string | undefined =>
  typeof place === 'string' && place.startsWith('argument:') ? place.slice('argument:'.length) : undefined;

/** More keys under which a routine lists steps: those that may free an object, tie a variable, or send or await a signal. */
export const RELEASE = 'release';
/** Those that take a value out of a structure, and may so free all that it holds. */
export const DROP = 'drop';
/** Those with an operator such as `.=`, which drops an object that overloads it. */
export const REPLACE = 'replace';
export const TIE = 'tie';
export const WAIT = 'wait';

export const ANY_VARIABLE = 'any-variable';

/** Stands for a list of passed variables that is too long to go through. */
export const PASSED_VARIABLE = 'passed-variable';

/** The buffer of a handle that is open on a variable. */
export const OUTPUT = 'output';

/** Any variable or slot at all. */
export const ANYWHERE: readonly string[] = [ANY_VARIABLE, '$', '[', '{'];

/** What a scalar reference points to, if that is an element. */
export const REFERENCED_ELEMENT = '$[';

/** With a slot after it, the key under which a routine lists the references that it takes to such elements. */
export const ESCAPED = 'escaped:';

/** The `$_` that a sub inherits is followed to its callers like an argument at this position. */
export const INHERITED_TOPIC = 'argument:-1';
