/**
 * Where `use strict 'refs'` may end a program that runs without it. It rejects a string that is used as a reference,
 * and also `undef` wherever perl does not make the missing array or hash.
 */
import { takesHandle } from '../../perl/builtins.js';
import { forEachNode } from '../../syntax/children.js';
import type * as Syntax from '../../syntax/tree.js';
import type { FileModel, Reference, Routine } from '../file/file-model.js';
import { Guard } from '../file/guard.js';
import { hiddenCodeIn } from '../file/hidden.js';
import { builtinOf, constantText, isPutTogether, unwrap, wrapped } from '../file/shapes.js';
import type { Kinds } from './kinds.js';
import { itemsOf } from './places.js';
import { strictnessAt } from './uses.js';
import { ValueKinds } from './value-kinds.js';

export interface Dereference {
  value: Syntax.Expression;
  rejects: readonly ('text' | 'undef')[];
}

export interface Risk {
  value: Syntax.Expression;
  /** `symbolic`: it is a name, by design. */
  kind: 'symbolic' | 'text' | 'undef' | 'unknown';
}

const BOTH = ['text', 'undef'] as const;

const isVariableOrElement = (node: Syntax.Expression): boolean =>
  node.kind === 'variable' || (node.kind === 'subscript' && node.base.kind !== 'list');

/** Whether perl treats the array or hash as something to write to, and so makes it if it is missing. */
function isMadeOnDemand(node: Syntax.Node): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case 'subscript':
      return parent.base === node && node.kind === 'dereference';
    case 'assignment':
      return parent.target === node;
    case 'unary':
      // `\(@$list)` refers to each item, and so only reads the array.
      return parent.operator === '\\' ? node.kind !== 'list' : /^(\+\+|--)$/.test(parent.operator);
    case 'list':
      return isMadeOnDemand(parent);
    case 'foreach':
      return true;
    case 'statement':
      return parent.modifier?.keyword === 'for' && parent.modifier.condition === node;
    case 'call': {
      const builtin = builtinOf(parent) ?? '';
      if (builtin === 'map' || builtin === 'grep') return itemsOf(parent).some((item) => item === node);
      return parent.args[0] === node && /^(push|unshift|pop|shift|splice|keys|values|each|undef)$/.test(builtin);
    }
    default:
      return false;
  }
}

/** `\&$name`, `defined &$name` and `goto &$name` are allowed. */
function onlyNamesSub(node: Syntax.CodeCall): boolean {
  const { parent } = wrapped(node);
  if (node.parens) return false;
  return (
    (parent?.kind === 'unary' && parent.operator === '\\') || /^(defined|exists|goto)$/.test(builtinOf(parent) ?? '')
  );
}

function handlesOf(node: Syntax.Call, builtin: string): Dereference[] {
  const { indirect, args } = node;
  if (/^(printf?|say)$/.test(builtin)) {
    const [only, second] = indirect?.kind === 'do' ? indirect.body.statements : [];
    const value = only?.kind === 'statement' && !second && !only.modifier ? only.expression : indirect;
    return value && (value.kind !== 'string' || value.form !== 'word') ? [{ value, rejects: ['text'] }] : [];
  }
  if (/^(-\w|l?stat|chdir|truncate|readline|readdir|closedir|select)$/.test(builtin)) return [];
  const opens = (position: number): boolean =>
    /^(pipe|socketpair)$/.test(builtin) || (position === 0 && /^(open|opendir|sysopen|socket|accept)$/.test(builtin));
  return args.flatMap((value, position): Dereference[] =>
    takesHandle(builtin, position) ? [{ value, rejects: [opens(position) ? 'text' : 'undef'] }] : [],
  );
}

function dereferencesAt(node: Syntax.Node): Dereference[] {
  if (node.kind === 'invoke') return onlyNamesSub(node) ? [] : [{ value: node.code, rejects: ['text'] }];
  if (node.kind === 'call') {
    const isBareword = (value: Syntax.Expression): boolean =>
      value.kind === 'call' && !value.parens && !value.ampersand && value.args.length === 0 && !builtinOf(value);
    return handlesOf(node, builtinOf(node) ?? '').filter(({ value }) => !isBareword(unwrap(value)));
  }
  if (node.kind !== 'dereference') return [];
  const isMade =
    node.type !== '*' && isVariableOrElement(unwrap(node.target)) && (node.lastIndex || isMadeOnDemand(node));
  return [{ value: node.target, rejects: isMade ? ['text'] : BOTH }];
}

/** Those that a pragma at the top of the file would govern. */
export function dereferencesIn(model: FileModel): Dereference[] {
  const found: Dereference[] = [];
  forEachNode(model.tree.root, (node) => found.push(...dereferencesAt(node)));
  return found.filter(({ value }) => strictnessAt(model, 'refs', value.start) === undefined);
}

/** A callee or a loop that gets the variable itself may assign to it. */
const keepsValue = ({ access, passedTo, aliasedBy, indirect, node }: Reference): boolean =>
  (access === 'read' || access === 'vivify') &&
  (indirect === true || !(passedTo ?? aliasedBy) || node.parent?.kind === 'dereference');

/** Whether a test of `ref` has shown that a lexical, which keeps its first value, holds a reference. */
function isTested(model: FileModel, value: Syntax.Expression): boolean {
  const variable = value.kind === 'variable' ? model.referenceAt.get(value)?.variable : undefined;
  if (variable?.kind !== 'lexical' || variable.aliasOf || !variable.references.slice(1).every(keepsValue)) return false;
  if (hiddenCodeIn(model, model.tree.root)) return false;
  const isRefOfIt = (node: Syntax.Expression | undefined): boolean => {
    const call = node && unwrap(node);
    const operand = call?.kind === 'call' && builtinOf(call) === 'ref' && call.args[0];
    return operand ? model.referenceAt.get(unwrap(operand))?.variable === variable : false;
  };
  const proves = (node: Syntax.Expression, truth: boolean): boolean => {
    if (node.kind !== 'binary' || node.operator !== (truth ? 'eq' : 'ne')) return truth && isRefOfIt(node);
    const [left, right] = node.operands;
    return isRefOfIt(left) && right !== undefined && (constantText(model.text, right) ?? '') !== '';
  };
  return new Guard(model.text, proves).protects(value, undefined);
}

function riskOf({ value, rejects }: Dereference, kinds: Kinds): Risk['kind'] | undefined {
  const inner = unwrap(value);
  const isOnlyText = kinds.includes('text') && kinds.every((kind) => kind === 'text' || kind === 'undef');
  if (rejects.includes('text') && (isOnlyText || isPutTogether(inner))) return 'symbolic';
  if (kinds.includes('unknown')) return 'unknown';
  return rejects.find((kind) => kinds.includes(kind));
}

/** `closed` are the subs whose callers are all in this file. */
export function risksAmong(model: FileModel, dereferences: readonly Dereference[], closed: readonly Routine[]): Risk[] {
  const values = new ValueKinds(model, closed);
  const risks = dereferences.flatMap((each) => {
    const kind = riskOf(each, values.of(each.value));
    return kind ? [{ value: each.value, kind }] : [];
  });
  // What is written through an unknown reference is not followed, so a test vouches only for reading.
  const isOnlyRead = ({ value }: Risk): boolean => model.referenceAt.get(value)?.access === 'read';
  return risks.filter((risk) => !(isOnlyRead(risk) && isTested(model, risk.value)));
}
