/** `map`, `grep`, `sort` and the library functions like them. Their blocks run at once, so they are walked in place. */
import { RETURNS_ITEMS, type BlockStyle } from '../../perl/known-functions.js';
import type * as Syntax from '../../syntax/tree.js';
import { memoizeWeakly } from '../collections.js';
import type { FileModel, Use } from '../file/file-model.js';
import { isOneValue } from '../file/evaluation.js';
import { forEachNode } from '../../syntax/children.js';
import { builtinOf, constantText, isShortCircuit, shortName, unwrap } from '../file/shapes.js';
import { walkCallback } from './sub-references.js';
import { walkAliasedList } from './loops.js';
import { walkSignature } from './subs.js';
import { ESCAPE, MODIFY, partOf, READ, type Walk } from './walk.js';

export function walkMapOrGrep(walk: Walk, node: Syntax.Call, operator: string, use: Use): void {
  const { block, args } = node;
  walkOverItems(walk, node, operator, block ? args : args.slice(1), use, () => {
    if (block) walk.block(block);
    else walk.all(args.slice(0, 1));
  });
}

function walkOverItems(
  walk: Walk,
  node: Syntax.Call,
  operator: string,
  items: Syntax.Expression[],
  use: Use,
  walkBody: () => void,
): void {
  const topic = walk.newTopic(node, items);
  const release = walkAliasedList(walk, items, topic);
  const from = walk.flow.now + 1;
  walk.flow.repeated(() => {
    const outer = walk.scopes.current;
    walk.bindTopic(topic);
    walkBody();
    // The result holds the items themselves, so what is done to it is done to them.
    if (RETURNS_ITEMS.test(operator) && (use.access !== 'read' || use.passedTo || use.aliasedBy)) {
      topic.resultUse = partOf(use);
    }
    walk.scopes.current = outer;
  });
  walk.model.loops.push({
    node,
    operator,
    iterator: topic,
    stepRange: { routine: walk.routine.id, from, to: walk.flow.now - 1 },
  });
  release();
}

export function walkSort(walk: Walk, { block, indirect, args }: Syntax.Call, use: Use): void {
  walk.all(args, block && mayEditPair(walk, block) ? MODIFY : partOf(use));
  if (block) walk.flow.repeated(() => walk.flow.returningHere(() => walk.block(block)));
  else if (indirect) walk.flow.repeated(() => walkCallback(walk, indirect));
}

export function walkBlockFunction(walk: Walk, node: Syntax.Call, style: BlockStyle, use: Use): void {
  const [first, ...rest] = node.args as [Syntax.Expression, ...Syntax.Expression[]];
  const run = (): void => runCallback(walk, first, style !== 'each-item' && style !== 'plain');
  if (style === 'each-item') return walkOverItems(walk, node, shortName(node.name), rest, use, run);
  if (style === 'guarded') {
    walk.flow.guarded(run, true);
    return walk.all(rest);
  }
  walk.all(rest, style === 'plain' && mayEditPair(walk, first) ? ESCAPE : READ);
  walk.flow.repeated(() => {
    const outer = walk.scopes.current;
    if (style === 'own-topic') walk.bindTopic(walk.newTopic(node));
    run();
    // Options in a hash that is made elsewhere may hold any sub.
    if (style === 'own-topic' && mayBeOptions(unwrap(first)))
      walk.call('code', { ...first }, { form: 'callback', targets: { anyReference: true } });
    walk.scopes.current = outer;
  });
  walk.store('status');
}

function mayBeOptions(node: Syntax.Expression): boolean {
  if (node.kind === 'unary' && node.operator === '\\') return !/^(call|invoke)$/.test(unwrap(node.operand).kind);
  return node.kind === 'constructor' ? !node.items.every(isOneValue) : node.kind !== 'sub';
}

const READS_OPERANDS =
  /^(abs|defined|hex|index|int|join|lc|lcfirst|length|oct|ord|ref|return|rindex|sprintf|uc|ucfirst)$/;

const editsPairSomewhere = memoizeWeakly(({ tree }: FileModel): boolean => {
  let edits = false;
  forEachNode(tree.root, (node) => {
    const { parent } = node;
    if (node.kind === 'variable' && node.type === '$' && /^[ab]$/.test(node.name))
      edits ||= /^(assignment|unary|bind)$/.test(parent?.kind ?? '') && !isOnlyRead(node);
  });
  return edits;
});

/** In `sort`, `reduce` and their kin, `$a` and `$b` are aliases of the items. Only uses that are known to read are harmless. */
function mayEditPair({ model }: Walk, code: Syntax.Node): boolean {
  if (code.kind !== 'block' && code.kind !== 'sub') return true;
  let mayEdit = false;
  forEachNode(code, (node) => {
    if (node.kind === 'variable' && node.type === '$' && /(^|::)[ab]$/.test(node.name)) mayEdit ||= !isOnlyRead(node);
    // A sub of the same package sees them too.
    else if (node.kind === 'call' && !builtinOf(node)) mayEdit ||= editsPairSomewhere(model);
  });
  return mayEdit;
}

function isOnlyRead(node: Syntax.Node): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case 'list':
    case 'ternary':
      return isOnlyRead(parent);
    case 'unary':
      return /^(!|not|-|~)$/.test(parent.operator);
    case 'binary':
      return !isShortCircuit(parent.operator) || isOnlyRead(parent);
    case 'assignment':
      return parent.value === node;
    case 'bind':
      return parent.pattern.kind !== 'pattern' || parent.pattern.operator === 'm';
    case 'call':
      return READS_OPERANDS.test(builtinOf(parent) ?? '');
    case 'method':
      return parent.invocant === node;
    case 'statement':
      return parent.expression === node || parent.modifier?.keyword !== 'for';
    default:
      return /^(string|subscript|dereference|constructor|pattern|if)$/.test(parent?.kind ?? '');
  }
}

function runCallback(walk: Walk, expression: Syntax.Expression, hasOwnArguments: boolean): void {
  const node = unwrap(expression);
  if (node.kind === 'constructor') return runOptions(walk, node.items);
  const body = node.kind === 'sub' ? node.body : undefined;
  if (node.kind !== 'sub' || !body) return walkCallback(walk, node);
  const outerArgs = walk.args;
  walk.args = walk.newVariable('arguments', '@', '_', walk.routine.id);
  walk.scopes.nested(node.end, () => {
    walkSignature(walk, node);
    walk.flow.returningHere(() => walk.block(body));
  });
  // The C versions of the list functions let a block see the enclosing sub's `@_`; the Perl versions do not.
  if (!hasOwnArguments && walk.args.references.length > 0) {
    Object.assign(walk.refer(outerArgs, node, ESCAPE), { hidden: true, reshapes: true });
  }
  walk.args = outerArgs;
}

/** `find({ wanted => sub { ... }, ... })`. */
function runOptions(walk: Walk, items: Syntax.Expression[]): void {
  for (const [index, item] of items.entries()) {
    const key = items[index - 1];
    const isCallback = key && /^(wanted|preprocess|postprocess)$/.test(constantText(walk.model.text, key) ?? '');
    if (isCallback) walk.flow.optional(() => runCallback(walk, item, true));
    else walk.expression(item);
  }
}
