/** What is known about code outside the project. Every answer of `undefined` means "not known". */
import { words } from '../word-set.js';
import { coreFunction } from './core-functions.js';
import { exportableBy } from './imports.js';
import type { Group, Habits } from './library.js';
import { allLibraries, libraryNamed, lineageOf } from './modules.js';

export { importedBy, pragmasSetBy } from './imports.js';

export interface LibraryCall {
  /**
   * What it may do to the variable at this position, where a method's invocant is at 0. `count` is the number of
   * arguments, or Infinity. With `escape` it keeps the alias, or cares which variable it is.
   */
  access(position: number, count: number): 'read' | 'modify' | 'escape';
  /**
   * With `fills` it writes through references among its arguments during the call. With `keeps` it may do so later,
   * or hand them out again. A method may always change its own object.
   */
  references: 'reads' | 'fills' | 'keeps';
  /** Whether it `fills` when it has that many arguments. */
  fills(count: number): boolean;
  readsTopic: 'never' | 'without-arguments' | 'if-undefined' | 'always';
  /** It may run code references or methods that it is given, now or earlier. */
  callsBack: boolean;
  runsFormat?: true;
  /** Its result may hold the very variables that it was given, so that `$_++ for uniq @list` writes to them. */
  returnsArguments?: true;
}

export const isKnownModule = (module: string): boolean => libraryNamed(module) !== undefined;

export function libraryFunction(module: string, name: string): LibraryCall | undefined {
  if (module !== 'CORE' && !isKnownModule(module)) return undefined;
  return remembered(`${module}::${name}`, () => {
    if (module === 'CORE') return coreFunction(name);
    // A method can be called as a function, with its invocant first.
    const listed = lineageOf(module).flatMap(({ functions, methods }) => [
      ...habitsIn(functions, name),
      ...habitsIn(methods, name),
    ]);
    const otherExports = libraryNamed(module)?.otherExports;
    return listed.length === 0 && otherExports && exportableBy(module).has(name) ? [otherExports] : listed;
  });
}

/** Without a class, the worst that a method of this name does in any known class. */
export function libraryMethod(name: string, className?: string): LibraryCall | undefined {
  if (className !== undefined && !isKnownModule(className)) return undefined;
  return remembered(`${className ?? ''}->${name}`, () => {
    const classes = className === undefined ? allLibraries() : [...lineageOf(className), ...lineageOf('UNIVERSAL')];
    return classes.flatMap(({ methods }) => habitsIn(methods, name));
  });
}

const CALLED_BY_NAME =
  /^(_(build|trigger)_\w+|(FOREIGN)?BUILDARGS|BUILD|DEMOLISH|TO_JSON|FREEZE|THAW|STORABLE_\w+|(HELP|VERSION)_MESSAGE|CARP_TRACE|export_fail|_(exporter|generate|expand)_\w+|dl_load_flags)$/;

/** Whether a library calls subs of this name, though the project never mentions them. */
export const isCalledByLibrary = (subName: string): boolean => CALLED_BY_NAME.test(subName);

const REACHED_BY_NAME: ReadonlyMap<string, RegExp> = new Map([
  ['CGI', /^[$@%]in$/],
  ['Getopt::Long', /^[$@%]opt_/],
  ['Getopt::Std', /^\$(opt_|VERSION$)/],
  ['Test::More', /^\$TODO$/],
]);

/** Whether a module uses this package variable of its caller by name, as `CGI::ReadParse` fills `%in`. */
export const isReachedByLibrary = (module: string, variable: string): boolean =>
  REACHED_BY_NAME.get(module)?.test(variable) ?? false;

const namesOf = new Map<Group, ReadonlySet<string>>();

function habitsIn(groups: readonly Group[] = [], name: string): Habits[] {
  return groups.flatMap((group) => {
    const [text, habits = {}] = group;
    if (!namesOf.has(group)) namesOf.set(group, words(text));
    return namesOf.get(group)?.has(name) ? [habits] : [];
  });
}

const answers = new Map<string, LibraryCall | undefined>();

function remembered(key: string, find: () => readonly Habits[]): LibraryCall | undefined {
  if (!answers.has(key)) answers.set(key, worstOf(find()));
  return answers.get(key);
}

const covers = (positions: Habits['modifies'], position: number): boolean =>
  positions !== undefined && ('from' in positions ? position >= positions.from : positions.includes(position));

function worstOf(all: readonly Habits[]): LibraryCall | undefined {
  if (all.length === 0) return undefined;
  const has = <Key extends keyof Habits>(key: Key, value: Habits[Key]): boolean =>
    all.some((habits) => habits[key] === value);
  return {
    access(position, count) {
      if (all.some(({ escapes }) => covers(escapes, position))) return 'escape';
      return all.some(({ modifies, given = 0 }) => count >= given && covers(modifies, position)) ? 'modify' : 'read';
    },
    references: (['keeps', 'fills'] as const).find((kind) => has('references', kind)) ?? 'reads',
    fills: (count) => all.some(({ references, given = 0 }) => references === 'fills' && count >= given),
    readsTopic:
      (['always', 'if-undefined', 'without-arguments'] as const).find((when) => has('topic', when)) ?? 'never',
    callsBack: has('callsBack', true),
    ...(has('runsFormat', true) && { runsFormat: true }),
    ...(has('returnsArguments', true) && { returnsArguments: true }),
  };
}
