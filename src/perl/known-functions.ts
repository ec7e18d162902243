/** Library code that the walk treats as syntax. What any library call may do is in libraries/. */
import { words } from './word-set.js';

/**
 * How a function runs the block that it is given first.
 * - `each-item`: at once, with `$_` aliased to each of its other arguments
 * - `own-topic`: at once, with a `$_` of its own making
 * - `guarded`: at once, with the caller's `$_`, catching exceptions
 * - `plain`: at once, with the caller's `$_`
 */
export type BlockStyle = 'each-item' | 'own-topic' | 'guarded' | 'plain';

type BlockTable = ReadonlyMap<string, BlockStyle>;

const table = (styles: Partial<Record<BlockStyle, string>>): BlockTable =>
  new Map(
    Object.entries(styles).flatMap(([style, names]) =>
      [...words(names)].map((name): [string, BlockStyle] => [name, style as BlockStyle]),
    ),
  );

const LIST_FUNCTIONS = table({
  'each-item': `
    first any all none notall one true false firstidx first_index lastidx last_index firstval first_value lastval
    last_value indexes after after_incl before before_incl part sort_by nsort_by rev_sort_by rev_nsort_by max_by min_by
    uniq_by count_by partition_by`,
  'own-topic': 'apply',
  plain: 'reduce reductions pairmap pairgrep pairfirst',
});

const TRY_TINY = table({ guarded: 'try', 'own-topic': 'catch', plain: 'finally' });

export const BLOCK_FUNCTIONS: ReadonlyMap<string, BlockTable> = new Map([
  ['List::Util', LIST_FUNCTIONS],
  ['List::MoreUtils', LIST_FUNCTIONS],
  ['List::SomeUtils', LIST_FUNCTIONS],
  ['List::AllUtils', LIST_FUNCTIONS],
  ['List::UtilsBy', LIST_FUNCTIONS],
  ['File::Find', table({ 'own-topic': 'find finddepth' })],
  ['Try::Tiny', TRY_TINY],
  ['Try::Catch', TRY_TINY],
]);

/** Block functions whose result holds items of their list, not just a count or a truth value. */
export const RETURNS_ITEMS =
  /^(grep|first|(first|last)_?val(ue)?|after\w*|before\w*|part|(?!count)\w+_by|uniq\w*|shuffle|m(in|ax)(str)?|head|tail)$/;

/** Functions that mark the variable itself, as `tie` does, so that the mark outlasts its value. */
export const MARKS_VARIABLE = /^(lock_(keys|keys_plus|hash|hash_recurse|value)|share|SvREADONLY)$/;

/** Modules whose exports in capitals are all constants. */
export const CONSTANT_MODULES =
  /^(POSIX|Fcntl|Socket6?|Errno|B|Win32(API)?(::.*)?|IO::.*|IPC::SysV|Sys::Syslog|Compress::.*|Time::HiRes|File::Glob|DB_File|GDBM_File|Encode|DBI|HTTP::Status|Time::Seconds)$/;

/** Functions that load the module which they are given, each with its own module. */
export const LOADS_MODULE: ReadonlyMap<string, string> = new Map([
  ...[...words('load autoload')].map((name) => [name, 'Module::Load'] as const),
  ...[...words('require_module use_module')].map((name) => [name, 'Module::Runtime'] as const),
  ...[...words('load_class try_load_class')].map((name) => [name, 'Class::Load'] as const),
]);

/** The same for functions that run strings as code. */
export const RUNS_STRINGS: ReadonlyMap<string, string> = new Map(
  [...words('timeit timethis timethese cmpthese countit')].map((name) => [name, 'Benchmark']),
);

/** Variables that hold a sub, or the name of a method, which their library runs from then on. */
export const HOOK_SETTINGS = words(`
  Data::Dumper::Freezer Data::Dumper::Toaster Carp::RefArgFormatter CGI::Carp::CUSTOM_MSG CGI::Carp::DIE_HANDLER`);

/** Functions and methods that make such a setting. */
export const HOOK_SETTERS = words('Freezer Toaster define_alias set_die_handler');

/** Modules whose objects are there for what happens when they are freed. */
export const GUARD_MODULES = words('File/Temp.pm File/pushd.pm File/NFSLock.pm Guard.pm Scope/Guard.pm SelectSaver.pm');

/** Those whose objects read as the name of a file. */
export const TEXTUAL_GUARD_MODULES = words('File/Temp.pm File/pushd.pm Path/Tiny.pm');

/** Base classes that call no method which an heir makes up. */
export const PASSIVE_PARENTS = words('Exporter Exporter::Tiny DynaLoader AutoLoader SelfLoader');

/** Functions that declare their first argument a constant. */
export const MAKES_CONSTANT = /^(Readonly(::\w+)?|const)$/;

/** Subs that perl or a common module calls by name. */
export const CALLED_BY_PERL =
  /^(import|unimport|AUTOLOAD|DESTROY|CLONE(_SKIP)?|TIE[A-Z]+|UNTIE|FETCH(SIZE)?|STORE(SIZE)?|DELETE|CLEAR|EXISTS|EXTEND|FIRSTKEY|NEXTKEY|SCALAR|PUSH|POP|SHIFT|UNSHIFT|SPLICE|PRINTF?|WRITE|READ(LINE)?|GETC|OPEN|CLOSE|EOF|BINMODE|FILENO|SEEK|TELL|PROPAGATE|BUILD(ARGS)?|DEMOLISH|(MODIFY|FETCH)_\w+_ATTRIBUTES|STORABLE_\w+|(HELP|VERSION)_MESSAGE|TO_JSON|FREEZE|THAW)$/;

const HOOK_NAME =
  /^(DESTROY|DEMOLISH|UNTIE|FETCH(SIZE)?|STORE(SIZE)?|DELETE|CLEAR|EXISTS|EXTEND|FIRSTKEY|NEXTKEY|SCALAR|PUSH|POP|SHIFT|UNSHIFT|SPLICE|PRINTF?|WRITE|READ(LINE)?|GETC|OPEN|CLOSE|EOF|BINMODE|FILENO|SEEK|TELL|FILL|FLUSH|PUSHED|POPPED|TIE[A-Z]+|PROPAGATE|INC|CARP_TRACE)$/;

/** A destructor, a method of a tie or a layer, or one that Carp calls on the arguments in a backtrace. */
export const isHookName = (name: string): boolean => HOOK_NAME.test(name);
