/** Statements such as `my $x = $_[0];` and `my $y = $_[1] || 5;`, which have already named an argument. */
import { scalarsDeclaredIn } from '../../analysis/file/lookups.js';
import { declarationFilledBy, type ArgumentUse } from '../../analysis/file/arguments.js';
import type { FileModel, Variable } from '../../analysis/file/file-model.js';
import { isShared } from '../../analysis/file/lvalues.js';
import { contextOf, isOneValue } from '../../analysis/file/evaluation.js';
import { builtinOf, endsOpen, textOf, unwrap } from '../../analysis/file/shapes.js';
import { insert, type Change } from '../../edit/changes.js';
import { withHeredocBodies } from '../../edit/heredoc-bodies.js';
import { spellElement, type Spelling } from '../../edit/mentions.js';
import { scalarPattern } from '../../edit/names.js';
import type * as Syntax from '../../syntax/tree.js';

export interface Copy {
  name: string;
  declaredAt: number;
  statement: Syntax.Span;
  /** The `$_[N]` itself, and how to name it if the statement stays. */
  element: Syntax.Span;
  inline: Spelling;
  /** Turns the statement into one that only applies its default, or its quotes. */
  applyDefault?: Change[];
  isQuoted?: true;
  /** `shift` can stand in for the element. */
  canShift: boolean;
  /** It is inside a block, so it may run more than once or not at all. */
  isNested: boolean;
  /** It runs once at most, and all that changes the variable is an edit of its text. */
  isScratchText: boolean;
  /** A sub keeps the variable, or another has its name, so it cannot stand for other uses. */
  isSingular: boolean;
}

interface Shape {
  /** The whole right side. */
  value: Syntax.Node;
  uses: ArgumentUse[];
  /** `"$_[0]"`, where `shift` cannot stand. */
  isQuoted?: true;
  applyDefault?: (statement: Syntax.Span, variable: string) => Change[];
}

/** `declaredAt` is where the new declaration will stand. */
export function findCopy(
  model: FileModel,
  body: Syntax.Block,
  uses: readonly ArgumentUse[],
  declaredAt: number,
): { copy: Copy; variable: Variable; uses: ArgumentUse[] } | undefined {
  const { text } = model;
  for (const use of uses) {
    const shape = shapeOf(text, use, uses);
    const declaration = declarationFilledBy(shape.value);
    const statement = declaration?.parent?.parent;
    const [item, ...others] = declaration?.items ?? [];
    const variable =
      item?.kind === 'variable' && item.type === '$' && item.name !== '_'
        ? model.referenceAt.get(item)?.variable
        : undefined;
    if (!use.element || !variable || others.length > 0 || statement?.parent?.kind !== 'block') continue;
    const isNested = statement.parent !== body;
    const isPlain = !shape.applyDefault;
    if (statement.parent.statements.at(-1) === statement || (textOf(text, statement).includes('#') && isPlain))
      continue;
    if (!isPlain && (isNested || declaration?.parenthesized || shape.uses.length < uses.length)) continue;

    // The declaration moves up, and a nested one widens, so the name must mean nothing else there.
    const widened = textOf(
      text,
      withHeredocBodies(text, { start: declaredAt, end: isNested ? body.end : statement.end }),
    );
    const inWidened = isNested ? variable.references.length : 1;
    if (widened.match(scalarPattern(variable.name))?.length !== inWidened || (isNested && isShared(variable))) continue;
    // What a nested copy creates in place of undef is gone when its block ends.
    if (isNested && variable.references.some(({ access }) => access === 'vivify')) continue;
    if (isNested && isFreshEachPass(statement, variable, body)) continue;
    const namesakes = scalarsDeclaredIn(model, variable.name, body);
    if (namesakes.some(({ declaredAt: other }) => other < declaredAt)) continue;
    const { node } = use.element;
    const copy: Copy = {
      name: variable.name,
      declaredAt: item?.start ?? 0,
      statement: { start: statement.start, end: statement.end },
      element: { start: node.start, end: node.end },
      inline: shape.uses.flatMap(
        ({ reference, element }) => (element && spellElement(text, reference, element.node)) ?? [],
      ),
      applyDefault: shape.applyDefault?.(statement, `$${variable.name}`),
      isQuoted: shape.isQuoted,
      canShift: shape.uses.length === 1 && !isNested && !shape.isQuoted && !declaration?.parenthesized,
      isNested,
      isScratchText: isNested && isOnlyInBranches(statement, body) && isOnlyEditedAsText(variable),
      isSingular: namesakes.length > 1,
    };
    return { copy, variable, uses: shape.uses };
  }
  return undefined;
}

function isOnlyInBranches(statement: Syntax.Node, body: Syntax.Block): boolean {
  for (let outer = statement.parent; outer && outer !== body; outer = outer.parent)
    if (outer.kind !== 'block' && outer.kind !== 'if') return false;
  return true;
}

/** Such a variable never comes to hold an object, so it may as well last until the sub ends. */
const isOnlyEditedAsText = ({ references, declaration }: Variable): boolean =>
  references.every(
    ({ node, access, passedTo, aliasedBy }) =>
      node === declaration ||
      (!passedTo && !aliasedBy && (access === 'read' || (node.parent?.kind === 'bind' && node.parent.target === node))),
  );

/** In a loop even a read through the copy can fill it, and a `map` block without its first statement may read as a hash. */
function isFreshEachPass(statement: Syntax.Node, { references }: Variable, body: Syntax.Block): boolean {
  const isFollowed = references.some(({ node }) => node.parent?.kind === 'dereference');
  for (let outer = statement.parent; outer && outer !== body; outer = outer.parent)
    if (outer.kind === 'call' || (isFollowed && /^(foreach|while|bare|do)$/.test(outer.kind))) return true;
  return false;
}

function shapeOf(text: string, use: ArgumentUse, uses: readonly ArgumentUse[]): Shape {
  const node = use.element?.node ?? use.reference.node;
  const { parent } = node;
  if (
    parent?.kind === 'string' &&
    parent.parent?.kind === 'assignment' &&
    textOf(text, parent) === `"${textOf(text, node)}"`
  ) {
    const applyDefault: Shape['applyDefault'] = ({ start }, variable) => [
      {
        start,
        end: parent.end,
        text: `${variable}${/ *= *$/.exec(text.slice(start, parent.start))?.[0].replace(/ +/, ' ') ?? ' = '}"${variable}"`,
      },
    ];
    return { value: parent, uses: [use], applyDefault, isQuoted: true };
  }
  const fallback =
    parent?.kind === 'binary' &&
    /^(\|\||\/\/)$/.test(parent.operator) &&
    parent.operands[0] === node &&
    parent.operands[1];
  if (fallback && parent.parent?.kind === 'assignment' && !text.slice(node.end, fallback.start).includes('#')) {
    const applyDefault: Shape['applyDefault'] = ({ start }, variable) => [
      { start, end: fallback.start, text: `${variable} ${parent.operator}= ` },
    ];
    return { value: parent, uses: [use], applyDefault };
  }
  const test = parent?.kind === 'call' && builtinOf(parent) === 'defined' ? parent : node;
  const choice = test.parent;
  const chosen =
    choice?.kind === 'ternary' && choice.condition === test
      ? uses.find(({ element }) => element?.node === unwrap(choice.whenTrue))
      : undefined;
  if (choice?.kind !== 'ternary' || !chosen || choice.parent?.kind !== 'assignment' || endsOpen(choice.whenFalse))
    return { value: node, uses: [use] };
  if (text.slice(node.end, choice.whenFalse.start).includes('#')) return { value: node, uses: [use] };
  return {
    value: choice,
    uses: [use, chosen],
    applyDefault: ({ start }, variable) =>
      test === node
        ? [{ start, end: choice.whenFalse.start, text: `${variable} ||= ` }]
        : [
            { start, end: choice.whenFalse.start, text: `${variable} = ` },
            insert(choice.end, ` unless defined ${variable}`),
          ],
  };
}

/** The right side of `my ($x, $y) = ($_[0], $_[1]);`. */
export function spelledOutList(
  text: string,
  { element }: ArgumentUse,
  uses: readonly ArgumentUse[],
): Syntax.Span | undefined {
  const list = element?.index === 0 ? element.node.parent : undefined;
  const assignment = list?.parent;
  if (
    list?.kind !== 'list' ||
    assignment?.kind !== 'assignment' ||
    assignment.value !== list ||
    assignment.operator !== '='
  )
    return undefined;
  const { target, parent } = assignment;
  const targets = target.kind === 'list' || (target.kind === 'declaration' && target.parenthesized) ? target.items : [];
  const isInOrder = list.items.every((item, index) =>
    uses.some((use) => use.element?.node === item && use.element.index === index),
  );
  // In a condition, or as the value of a block, the assignment counts the items on its right.
  const isPlain = parent !== undefined && contextOf(assignment) === 'void' && !textOf(text, list).includes('#');
  const isSameLength = list.items.length > 1 && targets.length === list.items.length && targets.every(isOneValue);
  return isInOrder && isPlain && isSameLength ? { start: list.start, end: list.end } : undefined;
}
