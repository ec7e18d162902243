import type * as Syntax from '../../syntax/tree.js';
import type { Exits } from '../file/flow-builder.js';
import type { Loop, Variable } from '../file/file-model.js';
import { loopReader, unwrap } from '../file/shapes.js';
import { declareLexical, declareOur } from './declarations.js';
import { ASSIGN, type OpenLoop, type Walk } from './walk.js';
import { isOneValue } from '../file/evaluation.js';

interface LoopParts {
  label?: string;
  /** Walks the test, and says whether it can end the loop. */
  test: () => boolean;
  body: () => void;
  continuation?: () => void;
}

function walkLoop(walk: Walk, loop: Omit<Loop, 'stepRange'>, parts: LoopParts): void {
  const { flow } = walk;
  const head = flow.begin(flow.exits());
  const from = flow.now;
  const finished: Exits = parts.test() ? flow.exits() : [];
  const start = flow.begin(flow.exits());
  const open: OpenLoop = { label: parts.label, next: [], last: [], redo: [] };
  walk.loops.push(open);
  parts.body();
  flow.begin([...flow.exits(), ...open.next.splice(0)]);
  const continuing = flow.facts.starts.length - 1;
  parts.continuation?.();
  walk.loops.pop();
  flow.link(open.next, continuing);
  flow.link(open.redo, start);
  flow.link(flow.exits(), head);
  walk.model.loops.push({
    ...loop,
    isRedone: open.redo.length > 0,
    stepRange: { routine: walk.routine.id, from, to: flow.now },
  });
  flow.begin([...finished, ...open.last]);
}

/** The list of a loop stays in use until the loop ends. */
export function walkAliasedList(walk: Walk, items: readonly Syntax.Expression[], alias: Variable): () => void {
  const first = walk.routine.references.length;
  walk.all(items, { access: 'read', aliasedBy: alias });
  const listed = walk.routine.references.slice(first);
  return () => {
    for (const reference of listed) reference.heldUntil = walk.flow.now;
  };
}

export function walkForeach(walk: Walk, node: Syntax.Foreach, label: string | undefined): void {
  const { iterator, list, body, continuation } = node;
  const names = (iterator?.kind === 'declaration' ? iterator.items : [iterator]).filter(
    (item) => item?.kind === 'variable',
  );
  const keyword = iterator?.kind === 'declaration' ? iterator.keyword : undefined;
  const existing = names[0] && !keyword ? walk.resolve('$', names[0].name) : undefined;
  const isTopic = !iterator || existing?.name === '_';
  const alias = isTopic ? walk.newTopic(node) : walk.newVariable('lexical', '$', names[0]?.name ?? '', walk.routine.id);
  alias.aliasOf = list.items;
  const release = walkAliasedList(walk, list.items, alias);

  const bind = (): void => {
    if (isTopic) return walk.bindTopic(alias);
    for (const name of names) bindIterator(walk, name, keyword, alias);
  };
  walkLoop(
    walk,
    { node, iterator: alias },
    {
      label,
      test: () => true,
      body: () => {
        bind();
        walk.scopes.introducePending(body.start);
        walk.block(body);
        noteLentTopic(walk, node, alias);
      },
      continuation: continuation && ((): void => walk.block(continuation)),
    },
  );
  release();
  const iterating = names[0] && walk.model.referenceAt.get(names[0]);
  if (iterating?.access === 'iterate') iterating.heldUntil = walk.flow.now;
}

/** `fill() for $line` has no use for `$_` itself, so it is after what the callee leaves there. */
function noteLentTopic(walk: Walk, node: Syntax.Node, { kind, references, aliasOf = [] }: Variable): void {
  const [item, other] = aliasOf.map(unwrap);
  const isVariable =
    item !== undefined && !other && /^(variable|subscript|declaration)$/.test(item.kind) && isOneValue(item);
  if (kind === 'topic' && references.length === 0 && isVariable)
    walk.referToTopic({ ...node }, { access: 'read' }).hidden = true;
}

function bindIterator(walk: Walk, name: Syntax.Variable, keyword: string | undefined, alias: Variable): void {
  const outer = keyword === 'our' ? declareOur(walk, name) : keyword ? undefined : walk.resolve('$', name.name);
  const reference = outer && walk.refer(outer, name, { access: 'iterate' });
  if (reference && outer.kind !== 'lexical') {
    // Callees share a package iterator, so any of them may write the list through it.
    alias.references.push({ ...reference, access: 'modify' });
    alias.standsFor = outer;
    return;
  }
  // Without `my`, perl still gives the loop a variable of its own, which named subs do not see.
  if (alias.declaration) declareLexical(walk, name).references = alias.references;
  else walk.scopes.declare({ key: `$${name.name}`, variable: alias, declaredAt: name.start });
  alias.declaration ??= name;
  if (!outer) walk.refer(alias, name, { access: 'declare' });
}

export function walkWhile(walk: Walk, node: Syntax.While, label: string | undefined): void {
  const { initial, condition, step, body, continuation } = node;
  if (initial) walk.condition(initial);
  walkLoop(
    walk,
    { node },
    {
      label,
      test: () => {
        if (!condition) return false;
        walkLoopTest(walk, condition, node.keyword);
        walk.scopes.introducePending(condition.end);
        return true;
      },
      body: () => walk.block(body),
      continuation: () => {
        if (step) walk.fullExpression(step);
        if (continuation) walk.block(continuation);
      },
    },
  );
}

function walkLoopTest(walk: Walk, condition: Syntax.Expression, keyword: string): void {
  walk.fullExpression(condition);
  if (keyword !== 'until' && loopReader(condition)) walk.referToTopic(unwrap(condition), ASSIGN);
}

export function walkLoopModifier(
  walk: Walk,
  node: Syntax.ExpressionStatement,
  { keyword, condition }: NonNullable<Syntax.ExpressionStatement['modifier']>,
  label: string | undefined,
): void {
  const body = (): void => walk.fullExpression(node.expression);
  if (keyword === 'for') {
    const topic = walk.newTopic(node, [condition]);
    const release = walkAliasedList(walk, [condition], topic);
    const outer = walk.scopes.current;
    const bound = (): void => {
      walk.bindTopic(topic);
      body();
      noteLentTopic(walk, node, topic);
    };
    walkLoop(walk, { node, iterator: topic }, { label, test: () => true, body: bound });
    walk.scopes.current = outer;
    return release();
  }
  // These are not loops to `next` and `last`, and `do BLOCK while` runs its body first.
  const { flow } = walk;
  const head = flow.begin(flow.exits());
  const from = flow.now;
  const runsFirst = node.expression.kind === 'do';
  if (runsFirst) body();
  walkLoopTest(walk, condition, keyword);
  const finished = flow.exits();
  flow.begin(finished);
  if (!runsFirst) body();
  flow.link(flow.exits(), head);
  walk.model.loops.push({ node, stepRange: { routine: walk.routine.id, from, to: flow.now } });
  flow.begin(finished);
}

export function walkBareBlock(walk: Walk, node: Syntax.BareBlock, label: string | undefined): void {
  const { flow } = walk;
  const start = flow.begin(flow.exits());
  const open: OpenLoop = { label, next: [], last: [], redo: [] };
  walk.loops.push(open);
  walk.block(node.body);
  flow.begin([...flow.exits(), ...open.next.splice(0)]);
  if (node.continuation) walk.block(node.continuation);
  walk.loops.pop();
  flow.link(open.redo, start);
  flow.begin([...flow.exits(), ...open.last, ...open.next]);
}

export function walkLoopControl(walk: Walk, { operator, label, computed }: Syntax.LoopControl): void {
  if (computed) {
    walk.expression(computed);
    walk.flow.facts.irregular = true;
  }
  const loop = walk.loops.findLast((open) => label === undefined || open.label === label);
  // Without a loop here, it leaves the sub for one in a caller.
  if (!loop && walk.routine.kind !== 'file') walk.model.leavingSubs.push(walk.routine);
  (loop ? loop[operator] : walk.flow.returns).push(...walk.flow.jump());
}
