/** What a callee needs to know about each value that it is passed. */
import type * as Syntax from '../../syntax/tree.js';
import type { Argument } from '../facts.js';
import { isOneValue } from './evaluation.js';
import type { Call, FileModel } from './file-model.js';
import { labelOf } from './labels.js';
import { hasEscaped, isShared, lvaluesOf, originsOf } from './lvalues.js';
import { blockAround, builtinOf, constantText, contains, enclosing, isPutTogether, textOf, unwrap } from './shapes.js';
import { tracerOf, type Value } from './tracer.js';
import { mayRelyOnCreation } from './unset.js';

export function argumentFactsOf(model: FileModel, call: Call): Argument[] {
  return (
    call.evaluatedArgs ??
    call.args.map((argument, position) => {
      const facts = argumentFacts(model, argument, call.routine);
      return passesGlobByReference(model, call, position) ? { ...facts, lvalues: undefined } : facts;
    })
  );
}

/** For a `*` in a prototype that it has already seen, perl passes a new reference in the place of a glob. */
function passesGlobByReference(model: FileModel, call: Call, position: number): boolean {
  const { kind, name, ampersand, start, args } = call;
  const argument = args[position];
  if (argument === '@_' || argument?.kind !== 'variable' || argument.type !== '*') return false;
  const [sub, other] = kind === 'function' && !ampersand ? model.routines.filter((each) => each.name === name) : [];
  const prototype = !other && sub?.package === call.package ? sub.node?.prototype : undefined;
  if (!sub || !prototype) return false;
  const isDeclared =
    sub.end <= start ||
    model.forwardDeclarations.some((each) => each.name === name && each.start < start && each.prototype);
  return isDeclared && new RegExp(`^[$*]{${position}}\\*`).test(textOf(model.text, prototype).replace(/[\s;]/g, ''));
}

function argumentFacts(model: FileModel, expression: Syntax.Expression | '@_', routine: number): Argument {
  if (expression === '@_') return { list: true, lvalues: ['argument:0+'] };
  const lvalues = lvaluesOf(model, [expression]);
  const isInvocant = expression.parent?.kind === 'method' && expression.parent.invocant === expression;
  const values = isInvocant ? [] : tracerOf(model).values(expression);
  return {
    list: isInvocant || isOneValue(expression) ? undefined : true,
    lvalues: lvalues.length > 0 ? lvalues : undefined,
    name: labelOf(model.text, expression),
    awaitsCreation: (!isInvocant && mayRelyOnCreation(model, expression)) || undefined,
    temporary: originsOf(model, expression).length === 0 || undefined,
    resultOf: resultOf(model, unwrap(expression)),
    namesTopic: mayNameTopic(model.text, expression, values) || undefined,
    isText: expression.kind === 'string' || isPutTogether(expression) || undefined,
    isLastUse: (!isInvocant && isLastUse(model, unwrap(expression))) || undefined,
    holds: isInvocant ? undefined : holdingOf(values, routine),
    made:
      values.length > 0 && values.every((value) => value.kind === 'code') ? values.map(({ call }) => call) : undefined,
  };
}

function resultOf({ callAt }: FileModel, node: Syntax.Expression): number | undefined {
  return /^(call|method|invoke)$/.test(node.kind) && !builtinOf(node) ? callAt.get(node)?.id : undefined;
}

/** `_` itself, or any name in main. What `join` makes is not traced, so its parts have to tell. */
function mayNameTopic(text: string, expression: Syntax.Expression, values: readonly Value[]): boolean {
  const parts = expression.kind === 'call' && builtinOf(expression) === 'join' ? expression.args : [];
  return (
    parts.some((part) => /^(main)?::$|^(main|_)$/.test(constantText(text, part) ?? '')) ||
    values.some((value) => value.kind === 'text' && /^(((main)?::)?_\??|(main)?::\?)$/.test(value.pieces.join('?')))
  );
}

function holdingOf(values: readonly Value[], routine: number): Argument['holds'] {
  // A number, or a text with a space or a slash in it, is no name of a variable.
  const mayBeName = values.some(
    (value) => value.kind === 'text' && /^(?!\d)[\w:']*$/.test(value.pieces.join('x')) && value.pieces.join('x') !== '',
  );
  if (mayBeName) return 'text';
  const open = values.filter(({ kind }) => kind === 'unknown' || kind === 'parameter');
  const [only] = open;
  if (!only) return 'reference';
  return open.length === 1 && only.kind === 'parameter' && only.routine === routine ? only.position : undefined;
}

/** A lexical of the routine's own that is mentioned here for the last time, and not in a loop that outlives it. */
function isLastUse(model: FileModel, node: Syntax.Expression): boolean {
  const reference = node.kind === 'variable' ? model.referenceAt.get(node) : undefined;
  const { variable, routine } = reference ?? {};
  if (variable?.kind !== 'lexical' || !variable.declaration || variable.references.at(-1) !== reference) return false;
  if (variable.aliasOf || isShared(variable) || hasEscaped(variable) || routine?.flow.hasGotos) return false;
  const held = variable.references.some((each) => each !== reference && (each.heldUntil ?? 0) > (reference?.step ?? 0));
  const home = blockAround(variable.declaration);
  const mayRepeat = (outer: Syntax.Node): outer is Syntax.Node =>
    /^(foreach|while|bare|sub|pattern)$/.test(outer.kind) ||
    (outer.kind === 'call' && (outer.block !== undefined || /^(map|grep)$/.test(outer.name))) ||
    (outer.kind === 'statement' && /^(for|while|until)$/.test(outer.modifier?.keyword ?? ''));
  const loop = enclosing(node, mayRepeat);
  return !held && (!loop || (home !== undefined && home.start > loop.start && contains(loop, home)));
}
