/** Which mentions of a package variable mean the value of which `local`. */
import type * as Syntax from '../../syntax/tree.js';
import { isConditional } from '../file/evaluation.js';
import type { FileModel, Reference, Variable } from '../file/file-model.js';
import { referencesIn } from '../file/lookups.js';
import { contains, enclosing, statementAround } from '../file/shapes.js';
import type { Steps } from './homes.js';

export interface Local {
  reference: Reference;
  declaration: Syntax.Declaration;
  statement: Syntax.Statement;
  /** The block, or the `if` or loop, to whose end a `my` in its place would be visible. */
  owner: Syntax.Node;
  scope: Syntax.Span;
  /** When it is in force, which even in a condition is until the block around it ends. */
  steps: Steps;
  /** It may not run, or run many times, for one run of its statement. */
  isConditional: boolean;
  /** The mentions of its value in its own routine. */
  mentions: Reference[];
  /** The mentions in subs that are made while it is in force. */
  captures: Reference[];
}

const isInPattern = (node: Syntax.Node): boolean =>
  enclosing(node, (outer): outer is Syntax.Node => outer.kind === 'pattern') !== undefined;

function describe(model: FileModel, reference: Reference): Local | undefined {
  const declaration = reference.node.parent;
  const statement = statementAround(reference.node);
  const block = statement?.parent;
  if (declaration?.kind !== 'declaration' || !statement || block?.kind !== 'block') return undefined;
  const heads =
    statement.kind === 'if'
      ? statement.branches.map(({ condition }) => condition)
      : statement.kind === 'while'
        ? [statement.initial, statement.condition]
        : [statement.kind === 'statement' ? statement : undefined];
  const head = heads.find((each) => each && contains(each, reference));
  const owner = statement.kind === 'statement' ? block : statement;
  // In `local $x .= f()` the variable is set aside first.
  const goesFirst = declaration.parent?.kind === 'assignment' && declaration.parent.operator !== '=';
  const { stepRanges } = model;
  return {
    reference,
    declaration,
    statement,
    owner,
    scope: { start: (head ?? statement).end, end: owner.end },
    steps: {
      from: goesFirst ? (stepRanges.get(statement)?.from ?? 0) : reference.step + 1,
      to: stepRanges.get(block.statements.at(-1) ?? statement)?.to ?? Infinity,
    },
    // In a pattern's code block it lasts for the rest of the match.
    isConditional: !head || isConditional(declaration) || isInPattern(declaration),
    mentions: [],
    captures: referencesIn(reference.variable, { start: statement.start, end: block.end }).filter(
      ({ routine }) => routine !== reference.routine,
    ),
  };
}

/** In source order. */
export function localsOf(model: FileModel, variable: Variable): Local[] {
  const locals: Local[] = [];
  for (const reference of variable.references) {
    const local = reference.access === 'localize' ? describe(model, reference) : undefined;
    if (local) locals.push(local);
  }
  for (const reference of locals.length > 0 ? variable.references : []) {
    const isInForce = ({ reference: { routine }, steps }: Local): boolean =>
      routine === reference.routine && steps.from <= reference.step && reference.step <= steps.to;
    if (reference.access !== 'localize') locals.findLast(isInForce)?.mentions.push(reference);
  }
  return locals;
}
