/** How perl reads the text after each of its own words and operators. */

/** What a name takes when it is called without parentheses. */
export type Arity = 'none' | 'unary' | 'list' | 'block';

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}

function table<T extends string>(groups: Partial<Record<T, string>>): ReadonlyMap<string, T> {
  const entries = Object.entries(groups) as [T, string][];
  return new Map(entries.flatMap(([value, words]) => [...wordSet(words)].map((word) => [word, value] as const)));
}

export const BUILTIN_ARITY = table<Arity>({
  none: `__SUB__ __CLASS__ break continue endgrent endhostent endnetent endprotoent endpwent endservent fork getgrent
    gethostent getlogin getnetent getppid getprotoent getpwent getservent setgrent setpwent time times wait wantarray`,
  unary: `abs alarm caller chdir chomp chop chr chroot close closedir cos dbmclose defined delete do each eof eval
    evalbytes exists exit exp fc fileno getc getgrgid getgrnam gethostbyname getnetbyname getpeername getpgrp
    getprotobyname getprotobynumber getpwnam getpwuid getsockname gmtime hex int keys lc lcfirst length localtime
    lock log lstat oct ord pop pos prototype quotemeta rand readdir readline readlink readpipe ref require reset
    rewinddir rmdir scalar sethostent setnetent setprotoent setservent shift sin sleep sqrt srand stat study tell
    telldir tied uc ucfirst umask undef untie values write`,
  list: `accept atan2 bind binmode bless chmod chown connect crypt dbmopen die exec fcntl flock formline gethostbyaddr
    getnetbyaddr getpriority getservbyname getservbyport getsockopt glob grep index ioctl join kill link listen map
    mkdir msgctl msgget msgrcv msgsnd open opendir pack pipe print printf push read recv rename return reverse rindex
    say seek seekdir select semctl semget semop send setpgrp setpriority setsockopt shmctl shmget shmread shmwrite
    shutdown socket socketpair sort splice split sprintf substr symlink syscall sysopen sysread sysseek system
    syswrite tie truncate unlink unpack unshift utime vec waitpid warn`,
});

/** Functions of common modules whose prototypes change how a call is read. */
export const LIBRARY_ARITY = table<Arity>({
  unary: `blessed reftype refaddr looks_like_number weaken unweaken isweak isdual isvstring readonly tainted openhandle`,
  block: `first any all none notall reduce reductions pairmap pairgrep pairfirst apply indexes firstidx first_index
    lastidx last_index firstval first_value lastval last_value part pairwise sort_by nsort_by uniq_by max_by min_by
    try catch finally with except otherwise capture capture_stdout capture_stderr capture_merged exception dies
    lives lives_ok dies_ok throws_ok`,
});

const LIST_UTIL = `min max minstr maxstr product sum sum0 sample shuffle uniq uniqint uniqnum uniqstr zip zip_longest
  zip_shortest mesh mesh_longest mesh_shortest head tail pairs unpairs pairkeys pairvalues`;
const LIST_MORE_UTILS = 'each_arrayref natatime mesh uniq distinct minmax singleton mode zip';

/** By module, the functions that take more than one argument when they are called without parentheses. */
export const TAKES_A_LIST: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries({
    'List::Util': LIST_UTIL,
    'List::MoreUtils': `${LIST_MORE_UTILS} zip6 zip_unflatten duplicates frequency occurrences minmaxstr slideatatime`,
    'List::AllUtils': `${LIST_UTIL} ${LIST_MORE_UTILS}`,
    'Time::Local': `timegm timelocal timegm_modern timelocal_modern timegm_nocheck timelocal_nocheck timegm_posix
      timelocal_posix`,
    Encode: 'encode decode from_to',
    'Sub::Util': 'set_subname set_prototype',
    POSIX: 'strftime mktime',
    'File::Spec::Functions': 'catfile catdir',
    'IO::Compress::Gzip': 'gzip',
    'IO::Compress::Zip': 'zip',
    'IO::Uncompress::Gunzip': 'gunzip',
    'IO::Uncompress::Unzip': 'unzip',
  }).map(([module, names]) => [module, wordSet(names)]),
);

/** After these, `//` is the operator and not an empty pattern. */
export const TAKES_DEFINED_OR = wordSet('getc pop pos readline readlink readpipe shift umask undef');

export const QUOTE_WORDS = wordSet('q qq qw qx m qr s tr y');

/** Each word that follows a term, with the mask that binds as it does. */
export const OPERATOR_WORDS = table<string>({
  '*': 'x',
  '>': 'lt gt le ge',
  '==': 'eq ne',
  '<=>': 'cmp',
  isa: 'isa',
  and: 'and',
  or: 'or xor',
  if: 'if unless when',
  while: 'while until',
  for: 'for foreach',
});

/** Each symbol that follows a term, with the mask that binds as it does. */
export const OPERATOR_SYMBOLS = table<string>({
  '++': '++ --',
  '**': '**',
  '=~': '=~ !~',
  '*': '* / %',
  '+': '+ - .',
  '>>': '<< >>',
  '>': '< > <= >=',
  '==': '== !=',
  '<=>': '<=> ~~',
  '&': '& &.',
  '|': '| ^ |. ^.',
  '&&': '&&',
  '||': '|| // ^^',
  '..': '.. ...',
  '?': '?',
  ':': ':',
  '=': '= **= += -= .= *= /= %= x= &= |= ^= &.= |.= ^.= <<= >>= &&= ||= //= ^^=',
  ',': ', =>',
});

/** Words that can only begin or continue a statement. */
export const STATEMENT_WORDS = wordSet('else elsif package use no');

const TERM_WORDS = wordSet('my our local sub not goto next last redo __PACKAGE__ __FILE__ __LINE__');

export function isKeyword(word: string): boolean {
  return BUILTIN_ARITY.has(word) || OPERATOR_WORDS.has(word) || QUOTE_WORDS.has(word) || TERM_WORDS.has(word);
}

/** Parentheses do not end the argument of these: `-s($file) + 1` is `-s ($file + 1)`. */
export function ignoresParentheses(name: string): boolean {
  return name === 'return' || name === 'do' || name === 'require' || name.startsWith('-');
}

/** In `print'a'`, `s::b:` and `q§a§` the keyword is followed by a quote, while `main'f` and `a::b` are single names. */
export function trimKeyword(word: string): string {
  const end = word.search(/['\x80-\xff]|::/);
  if (end < 0) return word;
  const first = word.slice(0, end);
  if (word.charCodeAt(end) >= 0x80) {
    const goesOn = /^\p{XID_Continue}/u.test(Buffer.from(word.slice(end), 'latin1').toString());
    return QUOTE_WORDS.has(first) && !goesOn ? first : word;
  }
  return (word[end] === "'" ? isKeyword(first) : QUOTE_WORDS.has(first)) ? first : word;
}

export function withoutCore(word: string): string {
  return word.startsWith('CORE::') ? word.slice('CORE::'.length) : word;
}
