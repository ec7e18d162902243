/** The operations that perl itself may end with an exception: all but those that are known to take any data. */
import { words } from '../../perl/word-set.js';
import type * as Syntax from '../../syntax/tree.js';
import { memoizeWeakly } from '../collections.js';
import type { FileModel, Reference } from '../file/file-model.js';
import { builtinOf } from '../file/shapes.js';

const TAKES_ANY_DATA = words(
  'print say close closedir eof tell seek fileno flock getc readline readdir stat lstat unlink rename mkdir rmdir ' +
    'defined exists ref scalar wantarray undef return length lc uc lcfirst ucfirst quotemeta index rindex join ' +
    'reverse split chomp chop ord abs int time shift pop push unshift keys values each',
);

/** A warning that is made fatal, or the code behind a tie or an overload, can end any operation. */
const failsAnywhere = memoizeWeakly(({ text }: FileModel): boolean =>
  /\b(FATAL\W+\w|__WARN__|tie[\s(]+(my\b|[$@%*])|use\s+(autodie|Fatal|strictures|common::sense|overload)\b)/.test(text),
);

/** An argument, a loop's variable or a global may be an alias of a constant, and an index may lie before the start. */
function mayRejectWrite({ access, variable: { kind, type, name, aliasOf }, node, reshapes }: Reference): boolean {
  if (access === 'read' || access === 'declare' || access === 'iterate' || reshapes) return false;
  const { parent } = node;
  if (kind === 'special') return type !== '$' || !/^[|\\,"!@?]$/.test(name);
  if (type === '@' && parent?.kind === 'subscript' && parent.index.kind !== 'number') return true;
  return kind === 'package' ? type === '$' : kind !== 'lexical' || aliasOf !== undefined;
}

function takesAnyData(node: Syntax.Node): boolean {
  switch (node.kind) {
    case 'binary':
    case 'assignment':
      return !/^([/%x]=?|[&|^]\.?=?|\.\.\.?|~~)$/.test(node.operator);
    case 'unary':
      return node.operator !== '~';
    case 'pattern':
      return node.parts.length === 0;
    case 'bind':
      return node.pattern.kind === 'pattern';
    case 'call': {
      const builtin = builtinOf(node) ?? '';
      const hasNamedHandle = !node.indirect || node.indirect.kind === 'string';
      return hasNamedHandle && (TAKES_ANY_DATA.has(builtin) || builtin.startsWith('-'));
    }
    default:
      return /^(number|string|words|variable|subscript|list|constructor|declaration|angle|do|sub)$/.test(node.kind);
  }
}

export function mayFail(model: FileModel, node: Syntax.Node): boolean {
  const reference = model.referenceAt.get(node);
  if (reference?.variable.type === '<' && node.kind === 'call' && !builtinOf(node)) return false;
  return failsAnywhere(model) || !takesAnyData(node) || (reference !== undefined && mayRejectWrite(reference));
}
