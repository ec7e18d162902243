import { words } from './word-set.js';

/** Named unary operators that take `$_` when given nothing. */
const UNARY_ON_TOPIC = words(`
  abs alarm chr chroot cos defined eval evalbytes exp fc glob hex int lc lcfirst length log lstat oct ord pos
  prototype quotemeta readlink readpipe ref require rmdir sin sqrt stat study uc ucfirst`);

/** Those that would swallow whatever follows their first argument. */
const LIST_ON_TOPIC = words('chomp chop mkdir print printf reverse say unlink');

/** Builtins that leave `$!`, `$@`, `$?` and `$.` alone. */
export const PURE_BUILTINS = words(`
  abs atan2 bless caller chomp chop chr cos defined delete die each exists exp fc grep hex index int join keys lc
  lcfirst length log map oct ord pack pop pos push quotemeta rand ref return reverse rindex scalar shift sin sort
  splice split sprintf sqrt substr time uc ucfirst undef unpack unshift values vec wantarray`);

const OTHER_BUILTINS = words(`
  ... __CLASS__ __SUB__ accept bind binmode break chdir chmod chown close closedir connect continue crypt dbmclose
  dbmopen do dump endgrent endhostent endnetent endprotoent endpwent endservent eof exec exit fcntl fileno flock fork
  formline getc getgrent getgrgid getgrnam gethostbyaddr gethostbyname gethostent getlogin getnetbyaddr getnetbyname
  getnetent getpeername getpgrp getppid getpriority getprotobyname getprotobynumber getprotoent getpwent getpwnam
  getpwuid getservbyname getservbyport getservent getsockname getsockopt gmtime goto ioctl kill link listen localtime
  lock msgctl msgget msgrcv msgsnd open opendir pipe read readdir readline recv rename reset rewinddir seek
  seekdir select semctl semget semop send setgrent sethostent setnetent setpgrp setpriority setprotoent setpwent
  setservent setsockopt shmctl shmget shmread shmwrite shutdown sleep socket socketpair srand symlink syscall sysopen
  sysread sysseek system syswrite tell telldir tie tied times truncate umask untie utime wait waitpid warn write`);

const isFileTest = (name: string): boolean => /^-[A-Za-z]$/.test(name);

/** The builtin that a call names, without `CORE::`. */
export function builtinNamed(written: string): string | undefined {
  const name = written.startsWith('CORE::') ? written.slice('CORE::'.length) : written;
  const known =
    PURE_BUILTINS.has(name) || UNARY_ON_TOPIC.has(name) || LIST_ON_TOPIC.has(name) || OTHER_BUILTINS.has(name);
  return known || isFileTest(name) ? name : undefined;
}

export function isNamedUnary(builtin: string): boolean {
  return UNARY_ON_TOPIC.has(builtin) || isFileTest(builtin);
}

export function defaultsToTopic(builtin: string, argumentCount: number): boolean {
  if (builtin === 'split') return argumentCount < 2;
  if (builtin === 'unpack') return argumentCount === 1;
  return argumentCount === 0 && builtin !== '-t' && (isNamedUnary(builtin) || LIST_ON_TOPIC.has(builtin));
}

const WRITTEN_POSITIONS: ReadonlyMap<string, readonly number[]> = new Map([
  ...[...words('accept dbmopen delete open opendir pop push shift socket splice sysopen unshift')].map(
    (name): [string, number[]] => [name, [0]],
  ),
  ...[...words('msgrcv read recv shmread sysread')].map((name): [string, number[]] => [name, [1]]),
  ...[...words('fcntl ioctl msgctl shmctl')].map((name): [string, number[]] => [name, [2]]),
  ['pipe', [0, 1]],
  ['socketpair', [0, 1]],
  ['semctl', [3]],
]);

export function writesArgument(builtin: string, position: number, argumentCount: number): boolean {
  if (builtin === 'chomp' || builtin === 'chop' || builtin === 'syscall' || builtin === 'formline') return true;
  if (builtin === 'substr') return position === 0 && argumentCount === 4;
  if (builtin === 'select') return position < 3 && argumentCount === 4;
  return WRITTEN_POSITIONS.get(builtin)?.includes(position) ?? false;
}

/** Builtins that attach something to the variable itself, or ask about it. */
export const BINDS_VARIABLE = words('lock tie tied untie');

/** A bareword given first to one of these is a handle. */
const TAKES_HANDLE = words(`
  accept bind binmode chdir close closedir connect eof fcntl fileno flock getc getpeername getsockname getsockopt ioctl
  listen lstat open opendir pipe read readdir readline recv rewinddir seek seekdir select send setsockopt shutdown
  socket socketpair stat sysopen sysread sysseek syswrite tell telldir truncate write`);

export const takesHandle = (builtin: string, position: number): boolean =>
  position === 0
    ? TAKES_HANDLE.has(builtin) || isFileTest(builtin)
    : position === 1 && /^(accept|pipe|socketpair)$/.test(builtin);

export const STANDARD_HANDLES = words('STDIN STDOUT STDERR ARGV ARGVOUT DATA');

const ONE_VALUE = words(`
  abs atan2 bless chr cos crypt defined exists exp fc fileno hex index int join lc lcfirst length log oct ord pack pop
  pos quotemeta rand ref rindex scalar shift sin sprintf sqrt substr time uc ucfirst undef vec wantarray`);

/** Whether the builtin gives exactly one value in list context. */
export const yieldsOneValue = (builtin: string): boolean => ONE_VALUE.has(builtin);

/** Conditions of `while` that perl turns into `defined($_ = ...)`. */
export const LOOP_READERS = words('readline readdir glob each');

/**
 * Keywords that exist only under `use feature`, so older code may have subs of these names. Each has its feature, and
 * the first minor version whose bundle holds that.
 */
export const FEATURE_OF_KEYWORD: ReadonlyMap<string, readonly [feature: string, since?: number]> = new Map([
  ['say', ['say', 10]],
  ['break', ['switch', 10]],
  ['fc', ['fc', 16]],
  ['evalbytes', ['evalbytes', 16]],
  ['__SUB__', ['current_sub', 16]],
  ['__CLASS__', ['class']],
]);
