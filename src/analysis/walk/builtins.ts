import { TIE, WAIT } from '../store-keys.js';
import { BINDS_VARIABLE, defaultsToTopic, PURE_BUILTINS, takesHandle, writesArgument } from '../../perl/builtins.js';
import type * as Syntax from '../../syntax/tree.js';
import type { Use } from '../file/file-model.js';
import { contextOf, isOneValue } from '../file/evaluation.js';
import { builtinOf, constantText, LAST_INDEX, shortName, textOf, unwrap } from '../file/shapes.js';
import { walkMapOrGrep, walkSort } from './block-functions.js';
import { walkDereference } from './dereferences.js';
import { walkSubReference } from './sub-references.js';
import { opensHandle, referToHandle } from './handles.js';
import { walkStringEval } from './hidden-code.js';
import { noteLoad } from './modules.js';
import { walkBuiltPattern, walkInterpolated } from './quotes.js';
import { ASSIGN, ESCAPE, MODIFY, partOf, READ, type Walk } from './walk.js';
import { at } from '../collections.js';

export function walkBuiltin(walk: Walk, node: Syntax.Call, builtin: string, use: Use): void {
  const { interpolated } = walk;
  const firstCall = walk.model.calls.length;
  walk.interpolated = false;
  if (builtin === 'map' || builtin === 'grep') walkMapOrGrep(walk, node, builtin, use);
  else if (builtin === 'sort') walkSort(walk, node, use);
  else if (/^(shift|pop|splice|push|unshift)$/.test(builtin)) walkArrayOperator(walk, node, builtin, use);
  else walkOperands(walk, node, builtin, use);
  walk.interpolated = interpolated;
  // A sub that a tie is given may run at any use of the variable.
  if (builtin === 'tie') walk.markHandlersSince(firstCall);
  if (!PURE_BUILTINS.has(builtin)) walk.store('status');
  if (
    /^(kill|sleep|alarm|wait|waitpid|system|syscall|accept|flock|sysread|recv)$/.test(builtin) ||
    (builtin === 'select' && node.args.length > 1)
  )
    walk.store(WAIT);
  if (/^(tie|untie|dbmopen|dbmclose)$/.test(builtin)) walk.store(TIE);
  const [target] = node.args;
  if (builtin === 'bless' || builtin === 'tie' || builtin === 'untie') {
    // With a step of its own, it lies within the scope of a `local` just before it.
    walk.flow.step();
    walk.release(node);
  } else if (target && /^(delete|undef|shift|pop|splice|close|open)$/.test(builtin)) walk.release(target);
  walkConsequence(walk, node, builtin);
}

function walkOperands(walk: Walk, node: Syntax.Call, builtin: string, use: Use): void {
  const { args, indirect } = node;
  if (indirect?.kind === 'string' && indirect.form === 'word') {
    const handle = textOf(walk.model.text, indirect.body);
    walk.noteBareword(handle, indirect.start);
    if (args.length > 0) walk.model.handles.add(handle);
  } else if (indirect) {
    walk.expression(indirect);
  }
  for (const [position, argument] of args.entries()) {
    if (takesHandle(builtin, position) && isBareword(argument)) {
      walk.model.handles.add(argument.name);
      // `-e CONFIG_FILE` calls the constant, if there is one.
      if (walk.definesSub(argument.name)) walk.expression(argument);
      else walk.noteBareword(argument.name, argument.start);
      if (!opensHandle(builtin, position)) referToHandle(walk, argument, argument.name, READ);
    } else if (builtin === 'split' && position === 0 && unwrap(argument).kind === 'pattern') {
      const pattern = unwrap(argument) as Syntax.Pattern;
      walkInterpolated(walk, pattern.parts, pattern.delimiters);
    } else if (!/^(defined|exists|undef)$/.test(builtin) || !walkSubReference(walk, argument, 'probe')) {
      walk.expression(
        argument,
        isKeptByTie(walk, node, position) ? ESCAPE : operandUse(walk, builtin, position, args.length, use),
      );
    }
  }
  if (builtin === 'split' && args[0]) walkBuiltPattern(walk, unwrap(args[0]));
  // The handle is used once the other operands have been evaluated.
  if (indirect?.kind === 'string' && indirect.form === 'word')
    referToHandle(walk, indirect, textOf(walk.model.text, indirect.body), READ);
  for (const [position, argument] of args.entries())
    if (opensHandle(builtin, position) && isBareword(argument)) referToHandle(walk, argument, argument.name, ASSIGN);
  const [only, second] = args;
  if (
    /^(printf?|say)$/.test(builtin) &&
    only &&
    !second &&
    !indirect &&
    isBareword(only) &&
    walk.model.handles.has(shortName(only.name))
  ) {
    // `print main::log;` prints `$_` to a handle, although it was parsed as a call.
    walk.referToTopic(node, READ).hidden = true;
  }
  // With a list that turns out to be empty, it reverses `$_` too.
  if (builtin === 'reverse' && only && !args.some(isOneValue) && contextOf(node) === 'scalar')
    walk.referToTopic(node, READ).hidden = true;
  if (!defaultsToTopic(builtin, args.length) || (builtin === 'reverse' && contextOf(node) === 'list')) return;
  walk.referToTopic(node, operandUse(walk, builtin, args.length, args.length + 1, builtin === 'pos' ? use : READ));
}

/** The constructor of a tie gets its arguments as aliases. Those of the DBM modules take copies. */
const isKeptByTie = ({ model }: Walk, node: Syntax.Call, position: number): boolean =>
  position > 1 &&
  builtinOf(node) === 'tie' &&
  /^(variable|subscript|dereference)$/.test(node.args[position]?.kind ?? '') &&
  !/^\w*DBM?_File$/.test(constantText(model.text, at(node.args, 1)) ?? '');

const isBareword = (node: Syntax.Expression): node is Syntax.Call =>
  node.kind === 'call' && !node.ampersand && !node.parens && node.args.length === 0 && !builtinOf(node);

function operandUse(walk: Walk, builtin: string, position: number, count: number, use: Use): Use {
  if (writesArgument(builtin, position, count)) return builtin === 'delete' && use.access === 'escape' ? use : MODIFY;
  if (BINDS_VARIABLE.has(builtin) && position === 0) return builtin === 'tie' ? ESCAPE : { access: 'position' };
  switch (builtin) {
    case 'undef':
      return ASSIGN;
    case 'pos':
    case 'exists':
      return use.access === 'read' ? { access: 'position' } : partOf(use);
    case 'substr':
    case 'vec':
      return position === 0 ? partOf(use) : READ;
    case 'keys':
      return use.access === 'assign' ? MODIFY : READ;
    case 'scalar':
    case 'reverse':
    case 'values':
    case 'each':
      return partOf(use);
    case 'return':
      return walk.routine.node?.attributes.includes('lvalue') ? ESCAPE : READ;
    default:
      return READ;
  }
}

function walkArrayOperator(walk: Walk, node: Syntax.Call, builtin: string, use: Use): void {
  const [first, ...rest] = node.args;
  const array = first && unwrap(first);
  const removes = builtin !== 'push' && builtin !== 'unshift';
  const firstCall = walk.model.calls.length;
  walk.all(rest);
  if (array?.kind === 'variable' && array.name === 'INC') walk.markHandlersSince(firstCall);
  if (array?.kind === 'dereference') {
    // The elements that were there keep their values.
    walk.store(LAST_INDEX);
    return walkDereference(walk, array, removes && use.access === 'read' ? use : MODIFY);
  }
  const isArguments = array
    ? array.kind === 'variable' && walk.resolve(array.type, array.name) === walk.args
    : walk.routine.kind !== 'file' && walk.routine.kind !== 'phase';
  if (isArguments) {
    // What comes off `@_` is still the caller's variable.
    walk.refer(walk.args, node, removes ? use : READ).reshapes = true;
  } else if (array) {
    walk.expression(array, MODIFY);
  }
}

/** What a builtin does to the flow of control, and which code it runs. */
function walkConsequence(walk: Walk, node: Syntax.Call, builtin: string): void {
  const { flow } = walk;
  const target = node.args[0] && unwrap(node.args[0]);
  switch (builtin) {
    case 'return':
      flow.returns.push(...flow.jump());
      break;
    case 'die':
    case 'exit':
      if (!walk.replacedBuiltins().has(builtin)) flow.jump();
      break;
    case 'goto':
      if (target?.kind === 'string') flow.goto(constantText(walk.model.text, target) ?? '');
      else if (target?.kind === 'call' || target?.kind === 'invoke') flow.returns.push(...flow.jump());
      else walkComputedGoto(walk, node, target);
      break;
    case 'eval':
    case 'evalbytes':
      walkStringEval(walk, node, target);
      break;
    case 'require':
    case 'do':
      noteLoad(walk, node);
      break;
    case 'write':
      walk.call('format', node);
      break;
    case '__SUB__':
      walk.referToCurrentSub(node);
      break;
    case 'open':
      // With a handle alone, it takes the path from the package scalar of that name.
      if (node.args.length === 1 && target && isBareword(target)) {
        const name = target.name.includes('::') ? target.name : `${walk.package}::${target.name}`;
        walk.refer(walk.packageVariable('$', name), target, ESCAPE).hidden = true;
      } else if (node.args.length === 1 && target) {
        const lookup = { routine: walk.routine.id, step: flow.step(), package: walk.package };
        walk.model.dynamicUses.push({ ...lookup, of: 'variable', type: '$', expression: target, access: 'read' });
      }
      break;
    case 'bless':
      walk.model.classes.add(walk.package);
      break;
    case 'reset':
      // It clears package variables by their first letter.
      if (target)
        walk.model.computedNames.push({
          start: node.start,
          of: 'variable',
          type: '*',
          routine: walk.routine.id,
          steps: [flow.step()],
          access: 'assign',
          package: walk.package,
          pieces: ['', ''],
        });
      break;
  }
}

/** `goto $target` goes to a label or to a sub. */
function walkComputedGoto(walk: Walk, node: Syntax.Call, target: Syntax.Expression | undefined): void {
  walk.flow.facts.irregular = true;
  const call = walk.openCall('code', node, { args: ['@_'], tail: true, topic: walk.routine.topic.id });
  walk.refer(walk.args, node, { access: 'read', passedTo: { call: call.id, argument: 0 } });
  if (target) walk.model.dynamicUses.push({ of: 'sub', expression: target, call, isStrict: true });
  walk.run(call);
}
