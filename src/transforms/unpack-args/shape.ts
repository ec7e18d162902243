/** How a sub looks as a whole, which decides whether naming some of its arguments would read well. */
import { groupBy } from '../../analysis/collections.js';
import {
  argumentsOf,
  declarationFilledBy,
  lendsArguments,
  positionOf,
  type ArgumentUse,
} from '../../analysis/file/arguments.js';
import type { FileModel, Routine } from '../../analysis/file/file-model.js';
import { assignedValue, builtinOf, contains, textOf } from '../../analysis/file/shapes.js';
import { documentedParameters } from '../../edit/ideas/parameters.js';
import { matchAt, slotBefore, startsLine, type Slot } from '../../edit/layout.js';
import type * as Syntax from '../../syntax/tree.js';
import type { Site } from './sites.js';

export interface Shape {
  /** How often each `$_[N]` is written, by N. */
  mentions: Record<number, number>;
  /** The N of each `$_[N]` that only serves to fill one variable, which is its name already. */
  named: number[];
  /** The N of each `$_[N]` that `local` gives a name, which a second name would only compete with. */
  localised: number[];
  /** The N of each `$_[N]` whose one use is to be stored in a field, as by `$self->{name} = $_[1] if @_ > 1`. */
  stored: number[];
  /** How many arguments it takes, as far as its code shows. */
  arity: number;
  documented: (string | null)[];
  /** It counts `@_` or takes it apart in another way too, so a position may not always hold the same thing. */
  isVariadic: boolean;
  /** The sub's first statements, as far as each gives the next argument to `local` or to a glob, and nothing else sees `@_`. */
  leading: { element: Syntax.Span; after: Slot }[];
  /** Its one `$_[N]` goes into a variable nearly as it is, as in `my $last = $_[0] - 1`. */
  isOnlyAdjusted: boolean;
  /** Its code starts on the line of its brace. */
  isCompact: boolean;
}

export interface Shaped extends Site {
  shape: Shape;
  /** Some sub of the file copies two or more arguments by position. */
  hasRunsOfCopies: boolean;
}

/** `"$_[0]"`, `$_[0] || 5` and `defined $_[0] ? $_[0] : 5` are the argument still. */
function passesOn(text: string, node: Syntax.Node): boolean {
  const { parent } = node;
  if (parent?.kind === 'string') return textOf(text, parent.body) === textOf(text, node);
  if (parent?.kind === 'binary') return /^(\|\||\/\/)$/.test(parent.operator);
  if (parent?.kind === 'ternary') return parent.condition !== node;
  return parent?.kind === 'list' && parent.items.length === 1;
}

function fillsOneVariable(text: string, uses: readonly ArgumentUse[]): boolean {
  // In `ref $_[0] ? ... : $_[0]` the argument is something else than the result.
  if (
    uses.some(
      ({ element }) =>
        /^(dereference|call)$/.test(element?.node.parent?.kind ?? '') && builtinOf(element?.node.parent) !== 'defined',
    )
  )
    return false;
  return uses.some(({ element }) => {
    let value: Syntax.Node | undefined = element?.node;
    while (value && passesOn(text, value)) value = value.parent;
    const assignment = value?.parent;
    if (assignment?.kind !== 'assignment' || assignment.value !== value || assignment.operator !== '=') return false;
    const isVariable =
      /^(declaration|variable)$/.test(assignment.target.kind) && !/^\$_$/.test(textOf(text, assignment.target));
    return isVariable && uses.every(({ reference }) => contains(assignment, reference));
  });
}

function isOnlyAdjusted(uses: readonly ArgumentUse[]): boolean {
  const [only, other] = uses.flatMap(({ element }) => element?.node ?? []);
  const sum = other ? undefined : only?.parent;
  if (sum?.kind !== 'binary' || !/^[-+]$/.test(sum.operator)) return false;
  return sum.operands[1]?.kind === 'number' && declarationFilledBy(sum) !== undefined;
}

function isStoredInField({ element }: ArgumentUse): boolean {
  const assignment = element?.node.parent;
  if (assignment?.kind !== 'assignment' || assignment.operator !== '=' || assignment.value !== element?.node)
    return false;
  const { target } = assignment;
  return (target.kind === 'dereference' ? target.target : target).kind === 'subscript';
}

const isLocalised = (text: string, { statement }: ArgumentUse): boolean =>
  /^local\s*\(?\s*\$[A-Za-z]\w*\s*\)?\s*=\s*\$_\[\d+\]\s*;$/.test(textOf(text, statement));

/** `local *OUT = $_[0];` and `local $tries = $_[1] || 3;` can take their argument with `shift`. */
function leadingLocals(model: FileModel, routine: Routine, uses: readonly ArgumentUse[]): Shape['leading'] {
  const body = routine.node?.body;
  const leading: Shape['leading'] = [];
  if (!body || uses.some(({ element }) => !element) || lendsArguments(model, routine)) return leading;
  for (const [index, statement] of body.statements.entries()) {
    const [use, ...others] = uses.filter((each) => each.statement === statement || each.element?.index === index);
    const node = use?.statement === statement && use.element?.index === index ? use.element.node : undefined;
    const isPlain = statement.kind === 'statement' && !statement.modifier && others.length === 0;
    const before = node && isPlain ? model.text.slice(statement.start, node.start) : '';
    if (!node || !/^local\s*[$*]\w+\s*=\s*$/.test(before) || !matchAt(/\s*(;|\|\|)/y, model.text, node.end)) break;
    leading.push({ element: { start: node.start, end: node.end }, after: slotBefore(model.text, body, index + 1) });
  }
  return /\bgoto\b/.test(textOf(model.text, body)) ? [] : leading;
}

export function shapeOf(model: FileModel, routine: Routine): Shape {
  const { text } = model;
  const { uses, parameters } = argumentsOf(model, routine);
  const byIndex = [
    ...groupBy(
      uses.filter(({ element }) => element),
      ({ element }) => element?.index ?? 0,
    ),
  ];
  const takesApart = ({ element, reference: { node, reshapes, passedTo }, tracked }: ArgumentUse): boolean => {
    // `@_ = (...)` and `goto &name` hand the arguments on, and take nothing apart.
    if (element || assignedValue(node) || (node.kind === 'call' && node.ampersand)) return false;
    return reshapes ? !tracked : !passedTo && node.kind === 'variable' && !declarationFilledBy(node);
  };
  const first = routine.node?.body?.statements[0];
  const positions = [...uses.flatMap((use) => positionOf(use) ?? []), ...parameters.map(({ position }) => position)];
  return {
    mentions: Object.fromEntries(byIndex.map(([index, same]) => [index, same.length])),
    named: byIndex.flatMap(([index, same]) => (fillsOneVariable(text, same) ? [index] : [])),
    localised: byIndex.flatMap(([index, same]) => (same.some((use) => isLocalised(text, use)) ? [index] : [])),
    stored: byIndex.flatMap(([index, same]) => (same.length === 1 && same.every(isStoredInField) ? [index] : [])),
    arity: Math.max(-1, ...positions) + 1,
    documented: documentedParameters(text, { ...routine, open: routine.node?.body?.start }).map((name) => name ?? null),
    isVariadic: uses.some(takesApart),
    leading: leadingLocals(model, routine, uses),
    isOnlyAdjusted: isOnlyAdjusted(uses),
    isCompact: first !== undefined && !startsLine(text, first.start),
  };
}
