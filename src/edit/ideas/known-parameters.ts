/** What the manuals of perl and its core modules call the arguments of their functions. */

/** The functions, and then their parameters. A dash has no telling name. */
const SIGNATURES: Readonly<Record<string, string>> = {
  'timegm timelocal timegm_nocheck timelocal_nocheck mktime': 'sec min hour mday mon year',
  'basename dirname fileparse abs_path realpath canonpath splitpath rel2abs abs2rel': 'path',
  'mkpath make_path rmtree remove_tree splitdir': 'dir',
  'gethostbyname inet_aton': 'host',
  'system exec readpipe': 'command',
  can_ok: '- method',
  isa_ok: 'object class',
  'use_ok require_ok': 'module',
  getpwnam: 'user',
  getpwuid: 'uid',
  getgrnam: 'group',
  getgrgid: 'gid',
  chmod: 'mode file',
  chown: 'uid gid file',
  kill: 'signal pid',
  waitpid: 'pid',
  sleep: 'seconds',
  'substr splice': '- offset length',
  rename: 'from to',
};

const BY_POSITION = new Map(
  Object.entries(SIGNATURES).flatMap(([names, list]) => names.split(' ').map((name) => [name, list.split(' ')])),
);

export function knownParameter(name: string, position: number, isLast: boolean): string | undefined {
  if (name === 'catdir' || name === 'catfile') return name === 'catfile' && isLast ? 'file' : 'dir';
  const parameter = BY_POSITION.get(name)?.[position];
  return parameter === '-' ? undefined : parameter;
}
