import type * as Syntax from '../../syntax/tree.js';
import type { Exits } from '../file/flow-builder.js';
import type { Use } from '../file/file-model.js';
import { declareLexical } from './declarations.js';

import { walkBareBlock, walkForeach, walkLoopModifier, walkWhile } from './loops.js';
import { walkUse } from './modules.js';
import { walkFormat, walkSub } from './subs.js';
import { walkOpaque } from './hidden-code.js';
import { partOf, READ, type Walk } from './walk.js';

export function walkBlock(walk: Walk, block: Syntax.Block, use: Use): void {
  const { interpolated } = walk;
  walk.interpolated = false;
  walk.scopes.nested(block.end, () => {
    const first = walk.flow.now + 1;
    let label: string | undefined;
    for (const statement of block.statements) {
      const from = walk.flow.now + 1;
      walkStatement(walk, statement, label, statement === block.statements.at(-1) ? partOf(use) : READ);
      walk.scopes.introducePending(statement.end);
      walk.model.stepRanges.set(statement, { routine: walk.routine.id, from, to: walk.flow.now });
      label = statement.kind === 'label' ? statement.name : undefined;
    }
    walk.model.stepRanges.set(block, { routine: walk.routine.id, from: first, to: walk.flow.now });
  });
  walk.interpolated = interpolated;
}

function walkStatement(walk: Walk, node: Syntax.Statement, label: string | undefined, use: Use): void {
  switch (node.kind) {
    case 'statement':
      return walkExpressionStatement(walk, node, label, use);
    case 'if':
      return walk.scopes.nested(node.end, () => walkIf(walk, node, use));
    case 'while':
      return walk.scopes.nested(node.end, () => walkWhile(walk, node, label));
    case 'foreach':
      return walk.scopes.nested(node.end, () => walkForeach(walk, node, label));
    case 'bare':
      return walkBareBlock(walk, node, label);
    case 'label':
      return walk.flow.label(node.name);
    case 'switch':
      return walk.scopes.nested(node.end, () => walkSwitch(walk, node));
    case 'try':
      return walkTry(walk, node);
    case 'package':
      return walkPackage(walk, node);
    case 'use':
      return walkUse(walk, node);
    case 'format':
      return walkFormat(walk, node);
    case 'sub':
      return walkSub(walk, node);
    case 'opaque':
      return walkOpaque(walk, node);
  }
}

function walkExpressionStatement(
  walk: Walk,
  node: Syntax.ExpressionStatement,
  label: string | undefined,
  use: Use,
): void {
  const { modifier, expression } = node;
  if (!modifier) return walk.fullExpression(expression, use);
  if (/^(for|while|until)$/.test(modifier.keyword)) return walkLoopModifier(walk, node, modifier, label);
  if (modifier.keyword === 'when') walkWhen(walk, node);
  walk.fullExpression(modifier.condition);
  walk.flow.optional(() => walk.fullExpression(expression, use));
}

function walkIf(walk: Walk, node: Syntax.If, use: Use): void {
  const ends: Exits = [];
  for (const { condition, body } of node.branches) {
    walk.condition(condition);
    const tested = walk.flow.exits();
    walk.flow.begin(tested);
    walk.block(body, use);
    ends.push(...walk.flow.exits());
    walk.flow.begin(tested);
  }
  if (node.otherwise) walk.block(node.otherwise, use);
  walk.flow.begin([...ends, ...walk.flow.exits()]);
}

/** `when` tests `$_`, and jumps out of whatever set it. */
function walkWhen(walk: Walk, node: Syntax.Node): void {
  walk.referToTopic(node, READ);
  walk.flow.facts.irregular = true;
}

function walkSwitch(walk: Walk, node: Syntax.Switch): void {
  const topic = node.keyword === 'given' && node.subject ? walk.newTopic(node, [node.subject]) : undefined;
  if (!topic) walkWhen(walk, node);
  if (node.subject) walk.fullExpression(node.subject, { access: 'read', aliasedBy: topic });
  walk.scopes.introducePending(node.body.start);
  if (topic) walk.bindTopic(topic);
  walk.flow.optional(() => walk.block(node.body));
}

function walkTry(walk: Walk, { body, error, handler, cleanup, end }: Syntax.Try): void {
  if (body) walk.flow.guarded(() => walk.block(body), false);
  if (handler) {
    walk.scopes.nested(end, () => {
      if (error) walk.refer(declareLexical(walk, error), error, { access: 'assign' });
      walk.scopes.introducePending(handler.start);
      walk.flow.optional(() => walk.block(handler));
    });
  }
  if (cleanup) {
    // It runs whenever the scope is left, which the flow graph cannot show.
    walk.flow.facts.irregular = true;
    walk.block(cleanup);
  }
}

function walkPackage(walk: Walk, { name, body }: Syntax.Package): void {
  const enter = (): void => {
    walk.scopes.current = { ...walk.scopes.current, package: name.replace(/^(main)?::(?=.)/, '') };
  };
  walk.model.packages.push(name);
  if (!body) return enter();
  walk.scopes.nested(body.end, () => {
    enter();
    walk.block(body);
  });
}
