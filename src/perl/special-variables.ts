import { words } from './word-set.js';

/** What `use English` calls the punctuation variables. */
export const ENGLISH_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    _: 'ARG',
    '/': 'RS INPUT_RECORD_SEPARATOR',
    '\\': 'ORS OUTPUT_RECORD_SEPARATOR',
    ',': 'OFS OUTPUT_FIELD_SEPARATOR',
    '"': 'LIST_SEPARATOR',
    ';': 'SUBSEP SUBSCRIPT_SEPARATOR',
    '&': 'MATCH',
    '`': 'PREMATCH',
    "'": 'POSTMATCH',
    '+': 'LAST_PAREN_MATCH LAST_MATCH_END',
    '!': 'ERRNO OS_ERROR',
    '@': 'EVAL_ERROR',
    '?': 'CHILD_ERROR',
    '.': 'NR INPUT_LINE_NUMBER',
    '~': 'FORMAT_NAME',
    '^': 'FORMAT_TOP_NAME',
    '%': 'FORMAT_PAGE_NUMBER',
    '=': 'FORMAT_LINES_PER_PAGE',
    '-': 'FORMAT_LINES_LEFT LAST_MATCH_START',
    '|': 'OUTPUT_AUTOFLUSH',
    $: 'PID PROCESS_ID',
    ':': 'FORMAT_LINE_BREAK_CHARACTERS',
    '<': 'UID REAL_USER_ID',
    '>': 'EUID EFFECTIVE_USER_ID',
    '(': 'GID REAL_GROUP_ID',
    ')': 'EGID EFFECTIVE_GROUP_ID',
    ']': 'OLD_PERL_VERSION',
    0: 'PROGRAM_NAME',
    '^A': 'ACCUMULATOR',
    '^C': 'COMPILING',
    '^D': 'DEBUGGING',
    '^E': 'EXTENDED_OS_ERROR',
    '^F': 'SYSTEM_FD_MAX',
    '^I': 'INPLACE_EDIT',
    '^L': 'FORMAT_FORMFEED',
    '^N': 'LAST_SUBMATCH_RESULT',
    '^O': 'OSNAME',
    '^P': 'PERLDB',
    '^R': 'LAST_REGEXP_CODE_RESULT',
    '^S': 'EXCEPTIONS_BEING_CAUGHT',
    '^T': 'BASETIME',
    '^V': 'PERL_VERSION',
    '^W': 'WARNING',
    '^X': 'EXECUTABLE_NAME',
  }).flatMap(([name, aliases]) => aliases.split(' ').map((alias): [string, string] => [alias, name])),
);

const ALWAYS_IN_MAIN = words('ARGV ARGVOUT ENV INC SIG STDERR STDIN STDOUT _');

/** Names that belong to perl and live in `main`, whatever the current package. */
export const isPerlsOwn = (name: string): boolean =>
  ALWAYS_IN_MAIN.has(name) || name === ':' || !/^[A-Za-z_:\x80-\xff]/.test(name);

/** Package variables that perl or a core module sets or reads by name. */
export const isSetByName = (name: string): boolean =>
  /^(a|b|opt_\w+|AUTOLOAD|REGMARK|REGERROR|ISA|VERSION|EXPORT(_\w+)?|TODO|F|tabstop)$/.test(name);

/** Variables whose value follows the last successful match. */
export const isCapture = (name: string): boolean =>
  /^([1-9]\d*|[&`'+-]|\^([NR]|(PRE|POST)?MATCH|CAPTURE\w*|LAST_SU\w+))$/.test(name);

/** Variables that builtins change without naming them: errors, the current input, the selected handle's settings, the loaded files. */
export const isStatus = (type: string, name: string): boolean =>
  name === '!' ||
  (type === '%' && name === 'INC') ||
  (type === '$' && /^([-@?.~^%=|$]|\^[AES]|\^CHILD_ERROR_NATIVE|\^LAST_FH|ARGV)$/.test(name));

/** The separators that change how all code reads, prints and joins. */
export const SEPARATORS: ReadonlyMap<string, string> = new Map([
  ['/', 'how lines are read'],
  ['\\', 'what ends each print'],
  [',', 'what print puts between values'],
  ['"', 'how arrays are interpolated'],
  [';', 'how multi-part hash keys are joined'],
]);
