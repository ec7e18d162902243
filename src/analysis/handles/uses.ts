/** What each mention of a bareword handle, its glob or its name does. */
import { takesHandle } from '../../perl/builtins.js';
import type * as Syntax from '../../syntax/tree.js';
import { append, at, lazy, memoizeWeakly } from '../collections.js';
import type { FileModel, Reference, Routine } from '../file/file-model.js';
import {
  blockAround,
  builtinOf,
  constantText,
  contains,
  shortName,
  textOf,
  wholeStatement,
  wrapped,
} from '../file/shapes.js';
import { opensHandle } from '../walk/handles.js';
import { KnownText, UNKNOWN } from './known-text.js';
import { isDupMode, isPipeMode, splitOpenText } from './open-mode.js';

export type Role =
  | 'open'
  | 'close'
  /** It leaves the handle as it is, as far as closing it is concerned. */
  | 'look'
  /** It buffers output, takes a lock or gives the descriptor away, so that the time of closing can be noticed. */
  | 'load'
  /** `select` and `autoflush`, whose effect outlasts `close`. */
  | 'set'
  | 'format'
  /** Its name is given to a sub or to a builtin. */
  | 'name'
  /** Its glob is given to a sub. */
  | 'lend'
  /** `local *FH;` above all the other uses of its routine, in a block that holds them. */
  | 'local'
  /** Its glob or its name is kept. */
  | 'escape';

export interface HandleUse extends Syntax.Span {
  role: Role;
  /** The word, or the `\*FH` or `*FH` that stands for it. */
  node: Syntax.Node;
  operation: Syntax.Node;
  routine: Routine;
  /** For an `open`: something else may be waiting at the other end. */
  isChannel?: boolean;
}

export interface Handle {
  /** Qualified. */
  name: string;
  /** The id of its variable, unless only strings and globs mention it. */
  variable?: number;
  /** In source order. */
  uses: HandleUse[];
}

const LOOKS =
  /^(-\w|l?stat|eof|tell(dir)?|(sys)?(read|seek)|(read|seek|rewind)dir|readline|getc|binmode|chdir|truncate|opened|getlines?)$/;

export const onlyLooks = (operation: string): boolean => LOOKS.test(operation);

export const handlesOf = memoizeWeakly((model: FileModel): Handle[] => {
  const uses = new Map<string, HandleUse[]>();
  const ids = new Map<string, number>();
  const isSub = lazy(
    () =>
      new Set([
        ...model.routines.filter(({ kind }) => kind === 'named').map(({ name }) => name),
        ...model.constants.map(shortName),
      ]),
  );
  for (const { id, kind, type, name, references } of model.variables) {
    if (kind !== 'package' || (type !== '<' && type !== '*')) continue;
    if (type === '<') ids.set(name, id);
    const isAmbiguous = type === '<' && isSub().has(shortName(name));
    for (const reference of references) {
      const use = type === '<' ? barewordUse(model, reference) : globUse(reference);
      append(uses, name, isAmbiguous || reference.hidden ? { ...use, role: 'escape' } : use);
    }
  }
  const known = [...uses.keys()];
  for (const { name, use } of usesInText(model, new Set(known.map(shortName)))) {
    const namesakes = known.filter((each) => shortName(each) === name);
    for (const each of namesakes.length > 0 ? namesakes : [`main::${name}`]) append(uses, each, use);
  }
  return [...uses].map(([name, all]) => ({
    name,
    variable: ids.get(name),
    uses: all
      .sort((left, right) => left.start - right.start)
      .map((use) => (use.role === 'local' && !coversRoutine(use, all) ? { ...use, role: 'escape' } : use)),
  }));
});

function coversRoutine(local: HandleUse, uses: readonly HandleUse[]): boolean {
  const rest = { start: local.end, end: blockAround(local.node)?.end ?? 0 };
  return uses.every(
    (use) => use === local || use.routine !== local.routine || (use.role !== 'local' && contains(rest, use)),
  );
}

const useAt = (node: Syntax.Node, role: Role, operation: Syntax.Node, routine: Routine): HandleUse => ({
  start: node.start,
  end: node.end,
  node,
  role,
  operation,
  routine,
});

const isCall = (node: Syntax.Node): boolean =>
  (node.kind === 'call' && !builtinOf(node)) || node.kind === 'method' || node.kind === 'invoke';

/** The operation that takes the node as its handle, and its name. */
export function operationOn(node: Syntax.Node): { operation: Syntax.Node; name: string; position: number } | undefined {
  const braces = node.parent?.kind === 'statement' ? node.parent.parent?.parent : undefined;
  const operand = braces?.kind === 'do' && braces.body.statements.length === 1 ? braces : wrapped(node);
  const operation = operand.parent;
  if (operation?.kind === 'angle') return { operation, name: 'readline', position: 0 };
  if (operation?.kind === 'method' && operation.invocant === operand && typeof operation.method === 'string')
    return {
      operation,
      name: /^(open|accept|write)$/.test(operation.method) ? 'method' : operation.method,
      position: 0,
    };
  const name = builtinOf(operation);
  if (operation?.kind !== 'call' || name === undefined) return undefined;
  const position = operation.args.indexOf(operand as Syntax.Expression);
  const isHandle = operation.indirect === operand || takesHandle(name, position) || (name === 'open' && position === 2);
  return isHandle ? { operation, name, position } : undefined;
}

function directUse(node: Syntax.Node, routine: Routine): HandleUse | undefined {
  const { operation, name = '', position = 0 } = operationOn(node) ?? {};
  if (!operation) return undefined;
  const use = (role: Role): HandleUse => useAt(node, role, operation, routine);
  if (operation.kind === 'call' && opensHandle(name, position))
    return use(operation.args.length > 1 ? 'open' : 'escape');
  if (name === 'close' || name === 'closedir') return use('close');
  if (name === 'write' || name.startsWith('format_')) return use('format');
  return use(name === 'select' || name === 'autoflush' ? 'set' : onlyLooks(name) ? 'look' : 'load');
}

function barewordUse(model: FileModel, { node, routine }: Reference): HandleUse {
  const operation = wrapped(node).parent ?? node;
  const use = directUse(node, routine) ?? useAt(node, isCall(operation) ? 'name' : 'escape', operation, routine);
  if (use.role === 'open' && use.operation.kind === 'call') use.isChannel = opensChannel(model, use.operation, routine);
  return use;
}

function globUse({ node: glob, routine }: Reference): HandleUse {
  const { parent } = glob;
  if (parent?.kind === 'declaration') {
    return useAt(glob, wholeStatement(parent) ? 'local' : 'escape', parent, routine);
  }
  const node = parent?.kind === 'unary' && parent.operator === '\\' ? parent : glob;
  const operation = node.parent ?? node;
  const use = directUse(node, routine) ?? useAt(node, isCall(operation) ? 'lend' : 'escape', operation, routine);
  return use.role === 'open' ? { ...use, isChannel: true } : use;
}

/** Whether it may open anything but a file or a folder. */
export function opensChannel(model: FileModel, call: Syntax.Call, routine: Routine): boolean {
  const builtin = builtinOf(call);
  if (builtin === 'opendir') return false;
  if (makesNamedPipes(model)) return true;
  // A handle takes the place of a standard one that was closed, and is then inherited by every command.
  if (
    freeingLowDescriptors(model).some((each) => each === routine || each === undefined) ||
    /\/dev\/(std|tty|fd)|O_(EX|SH|NONB)LOCK/.test(textOf(model.text, call))
  )
    return true;
  if (builtin !== 'open' || !call.args[1]) return builtin !== 'sysopen';
  return new KnownText(model, false).of(call.args[1]).some((text) => {
    const { mode, prefix, name } = splitOpenText(text);
    if (call.args.length > 2) return /^\s*\0|[|&]/.test(text);
    const mayBringMode = prefix.trim() === '' && (name.startsWith(UNKNOWN) || name.endsWith(UNKNOWN));
    return isPipeMode(mode) || isDupMode(mode) || name === '-' || mayBringMode;
  });
}

const makesNamedPipes = memoizeWeakly(({ text }: FileModel): boolean => /\bmk(fifo|nod)\b/.test(text));

/** The routines that close a standard handle and open it again, or undefined for one that leaves it closed. */
const freeingLowDescriptors = memoizeWeakly(({ text, routines }: FileModel): (Routine | undefined)[] =>
  [...text.matchAll(/\bclose[\s(]*STD(?:IN|OUT|ERR)\b|\$\^F|SYSTEM_FD_MAX/g)].map(({ index: start }) => {
    const routine = routines.findLast((each) => contains(each, { start }));
    return /\b(open[\s(]*STD|exec\b|exit\b)/.test(text.slice(start, routine?.end)) && routine?.kind !== 'file'
      ? routine
      : undefined;
  }),
);

const WHOLE_NAME = /^(?:\\?\*|\+?[<>]+ *&=? *)?(?:[\w:]*(?:::|'))?([A-Za-z_]\w*)$/;
const NAME_IN_CODE =
  /(?:\b(?:printf?|say|open\w*|close\w*|eof|read\w*|sys\w+|select|binmode|seek|flock|fileno)[\s({]+|<(?=\w+>)|\*)(?:\w*::)*([A-Z]\w*)\b/g;

/** Strings that hold the name of a handle, or code that uses one. */
function* usesInText(model: FileModel, known: ReadonlySet<string>): Generator<{ name: string; use: HandleUse }> {
  const { text, literals, routines, tree } = model;
  const routineAt = ({ start }: Syntax.Span): Routine =>
    routines.findLast((each) => each.start <= start && start < each.end) ?? at(routines, 0);
  const mayBeHandle = (name: string): boolean => known.has(name) || /^(?!STD)[A-Z][A-Z\d_]*$/.test(name);
  const kept = (name: string, node: Syntax.Node): { name: string; use: HandleUse } => ({
    name,
    use: useAt(node, 'escape', node, routineAt(node)),
  });
  for (const node of tree.opaque)
    for (const name of new Set(textOf(text, node).match(/\b[A-Za-z]\w*/g)))
      if (mayBeHandle(name)) yield kept(name, node);
  const evaluates = model.calls.some(({ kind }) => kind === 'eval');
  for (const node of literals) {
    if (isOnlyText(node)) continue;
    const parts = node.kind === 'string' ? node.parts : [];
    for (const span of node.kind === 'words' ? node.words : [node.body]) {
      const content = textOf(text, span);
      // `"${package}::FH"` and `"FH$number"`.
      const spelled =
        parts.length === 0
          ? content
          : content.replace(/^(\W*?)\$\{?\w+\}?(?=\\?::)\\?/, '$1').replace(/(?<=[A-Z])\$\w+$/, '0');
      const name = spelled.length < 80 ? WHOLE_NAME.exec(spelled)?.[1] : undefined;
      if (name !== undefined && (mayBeHandle(name) || /^[<>*].*[a-z]$/.test(spelled))) {
        const operation = node.parent ?? node;
        const isHandedOver =
          constantText(text, node) !== undefined &&
          (isCall(operation) || builtinOf(operation) === 'open' || operationOn(node));
        yield isHandedOver ? { name, use: useAt(node, 'name', operation, routineAt(node)) } : kept(name, node);
      } else if (evaluates) {
        for (const [, word = ''] of content.matchAll(NAME_IN_CODE)) if (mayBeHandle(word)) yield kept(word, node);
      }
    }
  }
}

/** A string that is compared, printed, matched against or used as a key or as the name of a file. */
export function isOnlyText(node: Syntax.Node): boolean {
  const { parent } = node;
  if (parent?.kind === 'binary') return /^(eq|ne|cmp|lt|gt|le|ge)$/.test(parent.operator);
  if (parent?.kind !== 'call')
    return parent?.kind === 'subscript' || parent?.kind === 'bind' || parent?.kind === 'pattern';
  const builtin = builtinOf(parent) ?? '';
  return /^(print|printf|say|die|warn|kill|pack|unpack|system|exec|unlink|mkdir|rename|index|-\w)$/.test(builtin);
}
