import { STANDARD_HANDLES } from '../../perl/builtins.js';
import type * as Syntax from '../../syntax/tree.js';
import type { Call, Use } from '../file/file-model.js';
import { namedSubAround } from '../file/outer-variables.js';
import { builtinOf, constantText, endsOpen, shortName } from '../file/shapes.js';
import { walkBlockFunction, walkMapOrGrep } from './block-functions.js';
import { walkBuiltin } from './builtins.js';
import { mayBeHandle, referToHandle } from './handles.js';
import { noteLibraryCall, noteLibraryMethod, noteMethodName } from './library-calls.js';
import { noteHookSetter } from './library-hooks.js';
import { blockStyleOf, isOverridden, mayBeOverridden, noteHandlers, noteImport } from './modules.js';
import { RETURNS_ITEMS } from '../../perl/known-functions.js';
import { ESCAPE, READ, type Walk } from './walk.js';

export function walkCall(walk: Walk, node: Syntax.Call, use: Use): void {
  // The keywords `any` and `all` run their block as `grep` does.
  if (node.block && /^(?:CORE::)?(?:any|all)$/.test(node.name)) return walkMapOrGrep(walk, node, 'any', use);
  // Every later question about the node must get the same answer, so it is given the name that perl resolves it to.
  if (isOverridden(walk, node)) node.name = `${walk.package}::${node.name}`;
  const builtin = builtinOf(node);
  if (builtin !== undefined) {
    walkBuiltin(walk, node, builtin, use);
    if (mayBeOverridden(walk, node.name)) walk.call('function', { ...node }, { name: node.name, form: 'probe' });
    if (walk.replacedBuiltins().has(node.name))
      walk.call('function', { ...node }, { name: `CORE::GLOBAL::${builtin}`, form: 'probe' });
    return;
  }
  const name = node.name.replaceAll("'", '::');
  const isBareword = !node.ampersand && !node.parens && node.args.length === 0;
  if (isBareword && mayBeHandle(walk, name) && !walk.definesSub(name)) referToHandle(walk, node, name, ESCAPE);
  if (isBareword && (STANDARD_HANDLES.has(name) || walk.model.handles.has(name)) && !walk.definesSub(name)) return;
  const style = node.args.length > 0 ? blockStyleOf(walk, name) : undefined;
  if (style) return walkBlockFunction(walk, node, style, use);

  const { args } = node;
  const form = node.parens ? 'parens' : node.ampersand ? 'shared-args' : 'bare';
  const [first, last] = [args[0], args.at(-1)];
  const argsSpan = first && last && { start: first.start, end: last.end, lastStart: last.start };
  const isLoose = (first?.kind === 'binary' && /^(and|or|xor)$/.test(first.operator)) || undefined;
  const isOpen = (last && (endsOpen(last) || /^\s*=>/.test(walk.model.text.slice(last.end, node.end)))) || undefined;
  const call = walk.openCall('function', node, {
    name,
    form,
    argsSpan,
    isLoose,
    endsOpen: isOpen,
    ampersand: node.ampersand || undefined,
  });
  // List utilities written in C hand their arguments back as aliases.
  const handsBack = RETURNS_ITEMS.test(shortName(name)) && (use.access !== 'read' || use.aliasedBy !== undefined);
  if (form === 'shared-args') shareArguments(walk, call);
  else walkArguments(walk, call, args, handsBack ? use : undefined);
  walk.run(call);
  noteLibraryCall(walk, node);
  noteHookSetter(walk, name, args, call.id + 1);
}

function walkArguments(walk: Walk, call: Call, args: Syntax.Expression[], resultUse?: Use): void {
  const { interpolated } = walk;
  walk.interpolated = false;
  call.args = args;
  for (const [argument, expression] of args.entries()) {
    walk.expression(expression, { access: 'read', ...resultUse, passedTo: { call: call.id, argument } });
  }
  walk.interpolated = interpolated;
}

/** `&name;` and `goto &name` hand over `@_` itself. Whether the callee shifts it is a question for the whole project. */
function shareArguments(walk: Walk, call: Call): void {
  call.args = ['@_'];
  const isGoto = builtinOf(call.node.parent) === 'goto';
  walk.refer(walk.args, call.node, { access: 'read', passedTo: { call: call.id, argument: 0 } });
  call.form = 'shared-args';
  if (isGoto) Object.assign(call, { tail: true, topic: walk.routine.topic.id });
}

const SETS_HANDLER = /^(overload->import|sigtrap->import|POSIX::SigAction->new|.*->filter_(fetch|store)_(key|value))$/;

export function walkMethodCall(walk: Walk, node: Syntax.MethodCall): void {
  const { invocant, method } = node;
  const className = constantText(walk.model.text, invocant);
  if (invocant.kind === 'string' && invocant.form === 'word' && className) walk.noteBareword(className, invocant.start);
  if (invocant.kind === 'string' && invocant.form === 'word' && className && mayBeHandle(walk, className))
    referToHandle(walk, invocant, className, READ);
  const isNamed = typeof method === 'string';
  const call = isNamed
    ? walk.openCall('method', node, methodNamed(walk, method))
    : walk.openCall('computed-method', node);
  const firstCall = walk.model.calls.length;
  walkArguments(walk, call, [invocant, ...node.args]);
  if (isNamed && SETS_HANDLER.test(`${className}->${method}`)) noteHandlers(walk, node.args, firstCall);
  if (!isNamed) {
    walk.expression(method);
    noteMethodName(walk, invocant, method, call);
  } else if (method === 'can' && node.args[0]) {
    noteMethodName(walk, invocant, node.args[0]);
  } else if (method === 'import' && (className === 'base' || className === 'parent')) {
    walk.model.computedParents.push({ start: node.start });
  } else if (method === 'import') {
    noteImport(walk, className, node.args, node.start);
  }
  walk.run(call);
  if (!isNamed) return;
  noteLibraryMethod(walk, node, method);
  noteHookSetter(walk, method, node.args, firstCall);
}

/** `next::method` goes on to another method of the current one's name. */
function methodNamed(walk: Walk, written: string): Pick<Call, 'name' | 'qualifier'> {
  const current = /^(maybe::)?next::(method|can)$/.test(written) ? namedSubAround(walk.routine)?.name : undefined;
  const name = shortName(written);
  return { name: current ?? name, qualifier: name === written ? undefined : written.slice(0, -name.length - 2) };
}

export function walkCodeCall(walk: Walk, node: Syntax.CodeCall): void {
  const call = walk.openCall('code', node);
  if (node.parens) walkArguments(walk, call, node.args);
  else shareArguments(walk, call);
  walk.expression(node.code);
  const isStrict = walk.scopes.current.strictRefs && builtinOf(node.parent) !== 'goto';
  walk.model.dynamicUses.push({ of: 'sub', expression: node.code, package: walk.package, call, isStrict });
  walk.run(call);
}
