/** Whether a variable may hold something whose destruction can be noticed. */
import { STANDARD_HANDLES } from '../../perl/builtins.js';
import type * as Syntax from '../../syntax/tree.js';
import { memoizeWeakly } from '../collections.js';
import type { FileModel, Reference, Variable } from './file-model.js';
import { builtinOf, unwrap } from './shapes.js';

/** An object or handle that is used as one, the result of a call, one that is used as a text, or any other value from elsewhere. */
export type Holding = 'resource' | 'result' | 'textual' | 'anything';

export function lifetimeConcern(references: readonly Reference[]): Holding | undefined {
  const isResource = ({ node }: Reference): boolean =>
    node.parent?.kind === 'method' ? node.parent.invocant === node : isOpenedOrLocked(node);
  const values = references.flatMap(({ node, access }) => (access === 'read' ? [] : valuesStoredBy(node)));
  const isMade = (value: Syntax.Expression | undefined): boolean =>
    (value?.kind === 'method' || (value?.kind === 'call' && (builtinOf(value) ?? 'bless') === 'bless')) &&
    /new|open|connect|temp|lock|guard|create|^bless$/i.test(
      value.kind === 'call' ? value.name : typeof value.method === 'string' ? value.method : '',
    );
  const opens =
    references.some(({ access, node }) => access !== 'read' && isOpenedOrLocked(node)) || values.some(isGlob);
  const isCalled =
    references.some(isResource) && values.some((value) => value?.kind === 'method' || value?.kind === 'call');
  const isHandle =
    references.some(({ node }) => isUsedAsHandle(elementOf(node))) &&
    (!values.every(isPlainValue) || references.some(({ passedTo }) => passedTo));
  const isText =
    references.some(isReadAsText) &&
    references.every(
      ({ node, passedTo }) => !passedTo && !/^(dereference|method|invoke)$/.test(node.parent?.kind ?? ''),
    );
  const isResult = (value: Syntax.Expression | undefined): boolean =>
    value?.kind === 'method' || value?.kind === 'invoke' || (value?.kind === 'call' && !builtinOf(value));
  if (isText && !opens && !isHandle) {
    if (!values.some(isResult)) return values.every(isPlainValue) ? undefined : 'textual';
    // What a loop reads into `$_` and matches is a line, unless it is an object that overloads its text.
    if (references.every(({ variable }) => variable.kind === 'topic') && !values.some(isMade)) return 'textual';
  }
  if (opens || isCalled || isHandle || values.some(isMade)) return 'resource';
  if (values.some(isResult)) return 'result';
  // A callee can put anything in a variable that it is passed.
  const isPassed = references.some(({ passedTo, indirect }) => passedTo && !indirect);
  return values.every(isPlainValue) && !isPassed ? undefined : 'anything';
}

/** The outermost element that is reached from the variable, as in `$job->{lock}`, or else the variable itself. */
function elementOf(node: Syntax.Node): Syntax.Node {
  const { parent } = node;
  const leadsOn = parent?.kind === 'dereference' || (parent?.kind === 'subscript' && parent.base === node);
  return leadsOn ? elementOf(parent) : node;
}

function isOpenedOrLocked(node: Syntax.Node): boolean {
  const element = elementOf(node);
  const { parent } = element;
  const builtin = builtinOf(parent) ?? '';
  if (parent?.kind !== 'call' || !(OPENS.test(builtin) || /^(flock|tie|dbmopen)$/.test(builtin))) return false;
  return parent.args.slice(0, /^(pipe|socketpair)$/.test(builtin) ? 2 : 1).some((argument) => argument === element);
}

/** `*LOG` or `\*LOG`, which keeps the handle of a `local *LOG` alive. */
function isGlob(value: Syntax.Expression | undefined): boolean {
  if (value?.kind === 'unary' && value.operator === '\\') return isGlob(value.operand);
  return value?.kind === 'variable' && value.type === '*' && !STANDARD_HANDLES.has(value.name);
}

/** Whether any code of the file puts an object or a handle there, which the next assignment then releases. */
export const holdsResource = memoizeWeakly(
  ({ references }: Variable): boolean => lifetimeConcern(references) === 'resource',
);

const isAlwaysPlain = memoizeWeakly(
  ({ kind, aliasOf, references }: Variable): boolean =>
    kind === 'lexical' &&
    !aliasOf &&
    references.every(({ access }) => access !== 'escape' && access !== 'vivify') &&
    lifetimeConcern(references) === undefined,
);

/** Whether the target is a lexical, or an element of one, that only ever gets numbers and strings. */
export function holdsPlainValues(model: FileModel, target: Syntax.Expression): boolean {
  const variable = model.referenceAt.get(target.kind === 'subscript' ? target.base : target)?.variable;
  return variable !== undefined && isAlwaysPlain(variable);
}

const OPENS = /^(open|sysopen|opendir|socket|socketpair|pipe|accept)$/;

/** Whether a handle that closes when it is freed gets into a variable other than the one that it was opened in. */
export function sharesHandle({ variables }: FileModel): boolean {
  const owner = ({ parent }: Syntax.Node): Syntax.Node | undefined =>
    parent?.kind === 'declaration' ? parent.parent : parent;
  const isHandedOn = ({ node, access }: Reference): boolean => {
    const builtin = builtinOf(owner(node));
    return (
      access === 'read' &&
      !isUsedAsHandle(node) &&
      node.parent?.kind !== 'do' &&
      node.parent?.parent?.parent?.kind !== 'do' &&
      (builtin === undefined || /^(return|push|unshift|bless)$/.test(builtin))
    );
  };
  const isOpened = ({ node, access }: Reference): boolean =>
    access === 'modify' && OPENS.test(builtinOf(owner(node)) ?? '');
  // An element or an argument belongs to other code from the start, and a tie may hold a handle of its own.
  const isOpenedElsewhere = ({ node }: Reference): boolean =>
    builtinOf(owner(node)) === 'tie' || (elementOf(node) !== node && isOpenedOrLocked(node));
  const isLocalGlob = ({ access }: Reference): boolean => access === 'localize';
  const isHandedOut = ({ node, access }: Reference): boolean =>
    access !== 'localize' &&
    access !== 'assign' &&
    !isUsedAsHandle(node) &&
    (builtinOf(node.parent) ?? 'return') === 'return';
  return variables.some(({ type, references }) =>
    type === '*'
      ? references.some(isLocalGlob) && references.some(isHandedOut)
      : type !== '<' &&
        (references.some(isOpenedElsewhere) || (references.some(isOpened) && references.some(isHandedOn))),
  );
}

const isReadAsText = ({ node }: Reference): boolean =>
  node.kind === 'pattern' ||
  node.parent?.kind === 'bind' ||
  /^(chomp|chop|split)$/.test(builtinOf(node) ?? builtinOf(node.parent) ?? '');

function isUsedAsHandle(node: Syntax.Node): boolean {
  const { parent } = node;
  const braces = parent?.kind === 'statement' ? parent.parent?.parent : undefined;
  if (braces?.kind === 'do' && braces.parent?.kind === 'call') return braces.parent.indirect === braces;
  if (parent?.kind !== 'call') return parent?.kind === 'angle' && parent.operator === 'readline';
  return (
    parent.indirect === node ||
    (parent.args[0] === node && /^(sys)?(write|read|seek)$|^(select|send|recv|readline|getc)$/.test(parent.name))
  );
}

function valuesStoredBy(node: Syntax.Node): Syntax.Expression[] {
  let target = node;
  while (target.parent && /^(list|subscript|dereference|declaration)$/.test(target.parent.kind)) target = target.parent;
  const { parent } = target;
  if (parent?.kind === 'assignment') return /^(\|\||&&|\/\/)?=$/.test(parent.operator) ? [unwrap(parent.value)] : [];
  return parent?.kind === 'call' && /^(push|unshift|splice)$/.test(parent.name) ? parent.args.slice(1) : [];
}

/** Numbers and strings, whose lifetime nobody can observe. */
function isPlainValue(value: Syntax.Expression | undefined): boolean {
  if (!value || /^(number|string|words|angle|pattern|bind)$/.test(value.kind)) return true;
  if (value.kind === 'list' || value.kind === 'constructor')
    return value.kind === 'list' && value.items.every(isPlainValue);
  if (value.kind === 'binary')
    return !/^(&&|\|\||\/\/|and|or)$/.test(value.operator) || value.operands.every(isPlainValue);
  return /^(length|join|split|sprintf|substr|lc|uc|int|time|keys|index|undef|pack|unpack|defined|ord|chr|stat|localtime)$/.test(
    builtinOf(value) ?? '',
  );
}
