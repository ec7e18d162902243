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

const WRITING_FUNCTIONS = words(`
  weaken unweaken isweak readonly is_weak set_prototype share shared_clone alias swap taint untaint Readonly const
  from_to _utf8_on _utf8_off open2 open3 lock_keys lock_hash lock_value unlock_keys unlock_hash unlock_value hv_store
  trim ltrim rtrim extract_bracketed extract_codeblock extract_delimited extract_multiple extract_quotelike
  extract_tagged extract_variable decode_entities encode_entities _decode_entities Dump SvREADONLY SvREFCNT`);

/** Whether a function from outside the project writes to an argument, or cares which variable it is. */
export function functionWritesArguments(name: string, argumentCount: number): boolean {
  if (/^utf8::(encode|decode|upgrade|downgrade)$|^(POSIX|CORE)::(read|sysread|recv)$|^Readonly::/.test(name))
    return true;
  const short = name.slice(name.lastIndexOf(':') + 1);
  if (short === 'encode' || short === 'decode') return argumentCount >= 3;
  if (short === 'encode_utf8' || short === 'decode_utf8') return argumentCount >= 2;
  return WRITING_FUNCTIONS.has(short);
}

const WRITING_METHODS = words(`
  read sysread recv gzread gzreadline bzread bzreadline inflate deflate bzinflate bzdeflate flush inflateSync ioctl
  fcntl seq cat_decode read_entity_body`);

/** The same for a method. `argumentCount` includes the invocant, which these never write. */
export function methodWritesArguments(name: string, argumentCount: number): boolean {
  return name === 'encode' || name === 'decode' ? argumentCount >= 3 : WRITING_METHODS.has(name);
}

/** Functions that fall back on `$_` when their list turns out to be empty. */
export const FALLS_BACK_ON_TOPIC = words('trim ltrim rtrim');

/** Core and common functions that take no argument and leave `$_` alone. */
export const IGNORES_TOPIC = words(`
  carp cluck confess croak longmess shortmess cwd getcwd fastcwd curdir updir rootdir tmpdir devnull gettimeofday
  tempfile tempdir tmpnam hostname gensym uname tzset tzname setsid clock ctermid errno pause getpid localeconv
  done_testing pass fail note diag skip pod2usage true false indexed inf nan in_global_destruction GetLastError`);

/** Modules whose exports in capitals are all constants. */
export const CONSTANT_MODULES =
  /^(POSIX|Fcntl|Socket6?|Errno|B|Win32(API)?(::.*)?|IO::.*|IPC::SysV|Sys::Syslog|Compress::.*|Time::HiRes|File::Glob|DB_File|GDBM_File|Encode|DBI|HTTP::Status|Time::Seconds)$/;

/** Functions that write through the references that they are given, and do not keep them. */
export const BORROWS_REFERENCES = words('GetOptions GetOptionsFromArray GetOptionsFromString getopt getopts Dumper');

/** Functions that fill scalars whose references they find in their arguments, or in a table of options. */
export const WRITES_THROUGH_REFERENCES = words(
  'GetOptions GetOptionsFromArray GetOptionsFromString make_path mkpath remove_tree rmtree run3',
);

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

/** Modules whose objects are there for what happens when they are freed. */
export const GUARD_MODULES = words('File/Temp.pm File/pushd.pm File/NFSLock.pm Guard.pm Scope/Guard.pm SelectSaver.pm');

/** The subs that common modules export by default, apart from constants in capitals. */
export const DEFAULT_EXPORTS: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries({
    'Carp.pm': 'carp confess croak',
    'Cwd.pm': 'cwd fastcwd fastgetcwd getcwd',
    'Data/Dumper.pm': 'Dumper',
    'Fcntl.pm': '',
    'File/Basename.pm': 'basename dirname fileparse fileparse_set_fstype',
    'File/Copy.pm': 'copy move',
    'File/Find.pm': 'find finddepth',
    'File/Path.pm': 'mkpath rmtree',
    'File/Spec.pm': '',
    'FindBin.pm': '',
    'Getopt/Long.pm': 'GetOptions',
    'Getopt/Std.pm': 'getopt getopts',
    'Socket.pm': `inet_aton inet_ntoa pack_sockaddr_in pack_sockaddr_in6 pack_sockaddr_un sockaddr_family sockaddr_in
      sockaddr_in6 sockaddr_un unpack_sockaddr_in unpack_sockaddr_in6 unpack_sockaddr_un`,
    'Sys/Hostname.pm': 'hostname',
    'Time/Local.pm': 'timegm timelocal',
  }).map(([file, names]) => [file, words(names)]),
);

/** Base classes that call no method which an heir makes up. */
export const PASSIVE_PARENTS = words('Exporter Exporter::Tiny DynaLoader AutoLoader SelfLoader');

/** Functions that declare their first argument a constant. */
export const MAKES_CONSTANT = /^(Readonly(::\w+)?|const)$/;

/** Subs that perl or a common module calls by name. */
export const CALLED_BY_PERL =
  /^(import|unimport|AUTOLOAD|DESTROY|CLONE(_SKIP)?|TIE[A-Z]+|UNTIE|FETCH(SIZE)?|STORE(SIZE)?|DELETE|CLEAR|EXISTS|EXTEND|FIRSTKEY|NEXTKEY|SCALAR|PUSH|POP|SHIFT|UNSHIFT|SPLICE|PRINTF?|WRITE|READ(LINE)?|GETC|OPEN|CLOSE|EOF|BINMODE|FILENO|SEEK|TELL|PROPAGATE|BUILD(ARGS)?|DEMOLISH|(MODIFY|FETCH)_\w+_ATTRIBUTES|STORABLE_\w+|(HELP|VERSION)_MESSAGE|TO_JSON|FREEZE|THAW)$/;
