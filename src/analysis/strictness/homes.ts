/**
 * Where one routine's uses of a global could be declared. A home is a scope that no value enters or leaves by way
 * of the variable, so that a fresh variable does as well. One name can have several homes.
 */
import type * as Syntax from '../../syntax/tree.js';
import { at, groupBy } from '../collections.js';
import { isConditional } from '../file/evaluation.js';
import type { FileModel, Reference, Routine } from '../file/file-model.js';
import { builtinOf, contains, statementAround, statementIn } from '../file/shapes.js';
import { Liveness } from '../flow.js';

export interface Steps {
  from: number;
  to: number;
}

export interface Home {
  /** The first statement that uses the variable. */
  statement: Syntax.Statement;
  /** The block that gets the declaration, or the statement itself if its condition does. */
  owner: Syntax.Node;
  steps: Steps;
  /** In source order. */
  references: Reference[];
  /** The mention that can take the `my`. */
  declarer?: Reference;
}

const livenessOf = (routine: Routine, references: readonly Reference[]): Liveness =>
  new Liveness(
    routine.flow.facts,
    references.flatMap(({ access, step }) => (access === 'assign' ? [] : [step])),
    references.flatMap(({ access, step }) => (access === 'assign' ? [step] : [])),
  );

/** The assignment that has the node, alone or in a list, on its left. */
export function assignmentTo(node: Syntax.Node): Syntax.Assignment | undefined {
  const target = node.parent?.kind === 'list' && node.parent.parenthesized ? node.parent : node;
  const { parent } = target;
  return parent?.kind === 'assignment' && parent.operator === '=' && parent.target === target ? parent : undefined;
}

function isOpened({ node }: Reference): boolean {
  const { parent } = node;
  return parent?.kind === 'call' && parent.args[0] === node && /^(open|sysopen|opendir)$/.test(builtinOf(parent) ?? '');
}

/** Whether a `my` would read well there, and would not be taken for a handle or a block's first key. */
function isProminent(node: Syntax.Node): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case 'list':
    case 'binary':
    case 'unary':
    case 'bind':
      return isProminent(parent);
    case 'assignment':
      return parent.value === node && isProminent(parent);
    case 'call':
      return /^(cho[m]?p|defined)$/.test(builtinOf(parent) ?? '') && isProminent(parent);
    default:
      return parent?.kind === 'statement' ? !parent.modifier : parent?.kind === 'if' || parent?.kind === 'while';
  }
}

/** The first mention, if it gives the variable its value once and for certain, and the next comes after `end`. */
export function declarerAmong([first, second]: readonly Reference[], end: number): Reference | undefined {
  if (first?.node.kind !== 'variable' || first.node.sigil === '$#' || first.quotes) return undefined;
  const setter = isOpened(first) ? first.node.parent : first.access === 'assign' && assignmentTo(first.node);
  return setter && isProminent(setter) && !isConditional(setter) && (second?.start ?? Infinity) >= end
    ? first
    : undefined;
}

/** The parts of a compound statement whose declarations the rest of it sees. */
function headsOf(statement: Syntax.Statement): (Syntax.Expression | undefined)[] {
  if (statement.kind === 'while') return [statement.initial, statement.condition];
  return statement.kind === 'if' ? statement.branches.map(({ condition }) => condition) : [];
}

/** The outermost block of the statement that holds the mention. */
function blockWithin(statement: Syntax.Statement, { node, quotes }: Reference): Syntax.Block | undefined {
  let block: Syntax.Block | undefined;
  for (let outer = node.parent; outer && outer !== statement; outer = outer.parent) {
    if (outer.kind === 'block') block = outer;
    // The braces of `@{ ... }` and the code in a pattern are no place for a declaration.
    if (outer.kind === 'dereference' || (quotes && /^(pattern|string)$/.test(outer.kind))) block = undefined;
  }
  return block;
}

/** From the statement to the end of the block, or to its own end. */
function stepsOf({ stepRanges }: FileModel, first: Syntax.Statement, block?: Syntax.Block): Steps {
  return {
    from: stepRanges.get(first)?.from ?? 0,
    to: stepRanges.get(block?.statements.at(-1) ?? first)?.to ?? Infinity,
  };
}

function homeFrom(model: FileModel, statement: Syntax.Statement, block: Syntax.Block, references: Reference[]): Home {
  const isDirect = statement.kind === 'statement' && statementAround(at(references, 0).node) === statement;
  const declarer = isDirect ? declarerAmong(references, statement.end) : undefined;
  return { statement, owner: block, steps: stepsOf(model, statement, block), references, declarer };
}

class HomeFinder {
  constructor(
    private readonly model: FileModel,
    private readonly live: Liveness,
  ) {}

  /** Statements that keep the variable to themselves come first. The next one gets a declaration for all the rest. */
  inBlock(block: Syntax.Block, references: readonly Reference[]): Home[] {
    const homes: Home[] = [];
    for (const [statement, own] of groupBy(references, ({ node }) => statementIn(block, node))) {
      if (!statement) continue;
      const inner = this.inStatement(statement, own);
      if (inner) {
        homes.push(...inner);
        continue;
      }
      return [...homes, homeFrom(this.model, statement, block, references.slice(references.indexOf(at(own, 0))))];
    }
    return homes;
  }

  private inStatement(statement: Syntax.Statement, references: Reference[]): Home[] | undefined {
    const byBlock = [...groupBy(references, (reference) => blockWithin(statement, reference))];
    const closed = byBlock.flatMap(([block, own]) =>
      block && this.isClosed(stepsOf(this.model, at(block.statements, 0), block)) ? [{ block, own }] : [],
    );
    if (closed.length === byBlock.length) return closed.flatMap(({ block, own }) => this.inBlock(block, own));
    const first = at(references, 0);
    const head = headsOf(statement).find((each) => each && contains(each, first));
    const declarer = head && statementAround(first.node) === statement && declarerAmong(references, head.end);
    const steps = stepsOf(this.model, statement);
    return declarer && this.isClosed(steps)
      ? [{ statement, owner: statement, steps, references, declarer }]
      : undefined;
  }

  private isClosed({ from, to }: Steps): boolean {
    // The flow may go on in the same block of steps, which is no jump out of the range.
    const isReadAfter = (this.live.leaving({ from, to }) ?? this.live.after(to)) !== undefined;
    return this.live.after(from - 1) === undefined && !isReadAfter;
  }
}

/** Undefined if the routine may read the value that the variable had before it ran. */
export function homesOf(model: FileModel, routine: Routine, references: readonly Reference[]): Home[] | undefined {
  const body = routine.kind === 'file' ? model.tree.root : routine.node?.body;
  if (!body || !references.every((reference) => contains(body, reference))) return undefined;
  const live = livenessOf(routine, references);
  if (routine.flow.facts.irregular || live.after(0) !== undefined) return undefined;
  return new HomeFinder(model, live).inBlock(body, references);
}

/** The innermost branch of a file's own code that holds all the mentions and is in no loop. They start there unset. */
export function homeInBranch(model: FileModel, references: Reference[], block = model.tree.root): Home | undefined {
  const statement = statementIn(block, at(references, 0).node);
  const bodies = statement?.kind === 'if' ? [...statement.branches.map(({ body }) => body), statement.otherwise] : [];
  const inner = bodies.find((body) => body && references.every((reference) => contains(body, reference)));
  if (inner) return homeInBranch(model, references, inner);
  return statement && block.parent && homeFrom(model, statement, block, references);
}
