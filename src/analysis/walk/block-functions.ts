/** `map`, `grep`, `sort` and the library functions like them. Their blocks run at once, so they are walked in place. */
import { RETURNS_ITEMS, type BlockStyle } from '../../perl/known-functions.js';
import type * as Syntax from '../../syntax/tree.js';
import type { Use } from '../file/file-model.js';
import { constantText, shortName, unwrap } from '../file/shapes.js';
import { walkCallback } from './calls.js';
import { partOf, walkAll, walkExpression } from './expressions.js';
import { walkAliasedList } from './loops.js';
import { walkBlock } from './statements.js';
import { walkSignature } from './subs.js';
import { ESCAPE, type Walk } from './walk.js';

export function walkMapOrGrep(walk: Walk, node: Syntax.Call, operator: string, use: Use): void {
  const { block, args } = node;
  walkOverItems(walk, node, operator, block ? args : args.slice(1), use, () => {
    if (block) walkBlock(walk, block);
    else walkAll(walk, args.slice(0, 1));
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
  walkAll(walk, args, partOf(use));
  if (block) walk.flow.repeated(() => walk.flow.returningHere(() => walkBlock(walk, block)));
  else if (indirect) walk.flow.repeated(() => walkCallback(walk, indirect));
}

export function walkBlockFunction(walk: Walk, node: Syntax.Call, style: BlockStyle, use: Use): void {
  const [first, ...rest] = node.args as [Syntax.Expression, ...Syntax.Expression[]];
  const run = (): void => runCallback(walk, first, style !== 'each-item' && style !== 'plain');
  if (style === 'each-item') return walkOverItems(walk, node, shortName(node.name), rest, use, run);
  if (style === 'guarded') {
    walk.flow.guarded(run, true);
    return walkAll(walk, rest);
  }
  // `$a` and `$b` are aliases of the items in `reduce` and its kin.
  walkAll(
    walk,
    rest,
    style === 'plain' && /\$[ab]\s*(=~|\S?\S?=[^=>~])/.test(walk.model.text.slice(first.start, first.end))
      ? ESCAPE
      : undefined,
  );
  walk.flow.repeated(() => {
    const outer = walk.scopes.current;
    if (style === 'own-topic') walk.bindTopic(walk.newTopic(node));
    run();
    walk.scopes.current = outer;
  });
  walk.store('status');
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
    walk.flow.returningHere(() => walkBlock(walk, body));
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
    else walkExpression(walk, item);
  }
}
