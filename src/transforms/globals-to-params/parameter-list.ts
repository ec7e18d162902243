/** How a sub takes its arguments, and how to add to that in the same way. */
import {
  argumentsOf,
  declarationFilledBy,
  lendsArguments,
  positionOf,
  type ArgumentUse,
} from '../../analysis/file/arguments.js';
import { at } from '../../analysis/collections.js';
import type { Exposure } from '../../analysis/facts.js';
import { exposureAfterDeclaration } from '../../analysis/file/exposure.js';
import { scalarsDeclaredIn } from '../../analysis/file/lookups.js';
import type { FileModel, Routine } from '../../analysis/file/file-model.js';
import { insert, replace, type Change } from '../../edit/changes.js';
import { addToList, alignedWith, fill, slotBefore, type Slot } from '../../edit/layout.js';
import { comma, listUnpacking, shiftUnpacking, type Style } from '../../edit/style.js';
import type * as Syntax from '../../syntax/tree.js';

/** Where parameters can follow the `count` scalars that the sub declares. They are usable from `readyAt` on. */
type Tail = { count: number; readyAt: number } & (
  | { form: 'list'; last: Syntax.Span }
  | { form: 'copy'; statement: Syntax.Span; variable: string }
  | { form: 'shifts' | 'none'; slot: Slot }
);

export interface ParameterList {
  /** Absent if the sub takes a variable number of arguments, or looks at `@_` in any other way. */
  tail?: Tail;
  /** It works on all of its arguments as one list. */
  takesList: boolean;
  /** The scalars that hold an argument, under a name that means nothing else in the sub. */
  named: { position: number; name: string; declaredAt: number; readyAt: number; exposure: Exposure }[];
  top: Slot;
  /** The first item of a `my (...) = @_` that opens the sub and is its only look at `@_`. */
  head?: Syntax.Span;
  /** Just inside the parenthesis of a signature. */
  signature?: { at: number; isEmpty: boolean };
}

export function parameterListOf(model: FileModel, routine: Routine, body: Syntax.Block): ParameterList {
  const top = slotBefore(model.text, body, 0);
  const { signature } = routine.node ?? {};
  const { uses, parameters: held } = argumentsOf(model, routine);
  const named = held
    .filter(({ variable }) => scalarsDeclaredIn(model, variable.name, routine).length === 1)
    .map(({ position, variable, use }) => ({
      position,
      name: variable.name,
      declaredAt: variable.declaration?.nameSpan.start ?? body.start,
      readyAt: use?.statement.end ?? body.start,
      exposure: exposureAfterDeclaration(variable),
    }));
  const takesList = signature
    ? signature.parameters.some(({ slurpy }) => slurpy)
    : held.length === 0 &&
      uses.length > 0 &&
      uses.every(({ element, reference }) => !element && !reference.reshapes) &&
      !uses.some(fillsNames);
  if (!signature)
    return { takesList, named, top, head: headOf(model, routine, body), tail: tailOf(model, routine, body, top) };
  const { parameters } = signature;
  const last = parameters.at(-1);
  const isFixed = last !== undefined && parameters.every(({ optional, slurpy }) => !optional && !slurpy);
  return {
    takesList,
    named,
    top,
    signature: { at: parameters[0]?.start ?? signature.start + 1, isEmpty: parameters.length === 0 },
    tail: isFixed
      ? { form: 'list', last: { start: last.start, end: last.end }, count: parameters.length, readyAt: body.start }
      : undefined,
  };
}

/** `my ($x, $y) = @_` or `my %options = @_`. */
function fillsNames({ reference: { node } }: ArgumentUse): boolean {
  const target = node.parent?.kind === 'assignment' ? node.parent.target : undefined;
  const items = target?.kind === 'declaration' || target?.kind === 'list' ? target.items : [target];
  return items.some((item) => item && (item.kind !== 'variable' || item.type !== '@'));
}

function headOf(model: FileModel, routine: Routine, body: Syntax.Block): Syntax.Span | undefined {
  const [use, another] = argumentsOf(model, routine).uses;
  if (!use || another || use.element || use.statement !== body.statements[0] || lendsArguments(model, routine))
    return undefined;
  const first =
    tailAfter(model, body, use)?.form === 'list' ? declarationFilledBy(use.reference.node)?.items[0] : undefined;
  return first && { start: first.start, end: first.end };
}

function tailOf(model: FileModel, routine: Routine, body: Syntax.Block, top: Slot): Tail | undefined {
  if (lendsArguments(model, routine)) return undefined;
  const { uses } = argumentsOf(model, routine);
  if (uses.length === 0) return { form: 'none', slot: top, count: 0, readyAt: body.start };
  const copy = uses.length === 1 ? tailAfterCopy(model, body, at(uses, 0)) : undefined;
  if (copy) return copy;
  const taking = uses.filter(({ element }) => !element);
  const last = taking.at(-1);
  const tail =
    last && taking.slice(0, -1).every((use) => use.reference.reshapes) ? tailAfter(model, body, last) : undefined;
  // A `$_[N]` that stays must not come to mean a new argument.
  const staysWithin = (use: ArgumentUse): boolean => !use.element || (positionOf(use) ?? Infinity) < (tail?.count ?? 0);
  return uses.every(staysWithin) ? tail : undefined;
}

/** A first statement `my $x = $_[0];` can grow into a list. */
function tailAfterCopy({ text }: FileModel, body: Syntax.Block, { statement }: ArgumentUse): Tail | undefined {
  const { start, end } = statement;
  const variable = /^my\s*(\$[A-Za-z]\w*)\s*=\s*\$_\[0\]\s*;$/.exec(text.slice(start, end))?.[1];
  const isFirstOfSeveral = statement === body.statements[0] && body.statements.length > 1;
  return variable !== undefined && isFirstOfSeveral
    ? { form: 'copy', statement: { start, end }, variable, count: 1, readyAt: end }
    : undefined;
}

function tailAfter(
  model: FileModel,
  body: Syntax.Block,
  { reference, statement, shifted, tracked }: ArgumentUse,
): Tail | undefined {
  if (
    !tracked ||
    statement.kind !== 'statement' ||
    !/^my\b/.test(model.text.slice(statement.start, statement.start + 3))
  )
    return undefined;
  if (reference.reshapes) {
    return {
      form: 'shifts',
      slot: slotBefore(model.text, body, body.statements.indexOf(statement) + 1),
      count: shifted + 1,
      readyAt: statement.end,
    };
  }
  const declaration = declarationFilledBy(reference.node);
  const items = declaration?.parenthesized && declaration.parent?.parent === statement ? declaration.items : [];
  const isFixed = items.every((item) => item.kind !== 'variable' || item.type === '$');
  const last = items.at(-1);
  return isFixed && last
    ? {
        form: 'list',
        last: { start: last.start, end: last.end },
        count: shifted + items.length,
        readyAt: statement.end,
      }
    : undefined;
}

export function addParameters(
  text: string,
  style: Style,
  { head, tail, top, signature }: ParameterList,
  goLast: boolean,
  names: readonly string[],
): Change[] {
  const items = names.map((name) => `$${name}`);
  const shifts = items.map((item) => shiftUnpacking(style, item));
  if (goLast && tail) {
    if (tail.form === 'list') return addToList(text, tail.last, items, comma(style), true);
    if (tail.form === 'copy') return [replace(tail.statement, listUnpacking(style, [tail.variable, ...items]))];
    if (tail.form === 'shifts') return [fill(tail.slot, alignedWith(text, tail.readyAt, shifts))];
    return [fill(tail.slot, style.prefersShift ? shifts : [listUnpacking(style, items)])];
  }
  if (head) return addToList(text, head, items, comma(style), false);
  return [
    signature
      ? insert(signature.at, items.join(comma(style)) + (signature.isEmpty ? '' : comma(style)))
      : fill(top, shifts),
  ];
}
