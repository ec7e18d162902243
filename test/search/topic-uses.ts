/** perlfix's count of the uses of `$_`, arranged as scripts/TopicCount.pm arranges perl's. */
import { analyseFile } from '../../src/analysis/analyse-file.js';
import type { Reference, Routine } from '../../src/analysis/file/file-model.js';
import { builtinOf } from '../../src/analysis/file/shapes.js';
import { loadParser, parse } from '../../src/syntax/parse.js';
import type { Node } from '../../src/syntax/tree.js';

export interface Uses {
  /** The line of each. */
  lines: number[];
  /** How many of them lie behind a condition that perl may decide while it compiles. */
  foldable: number;
  isUnderstood: boolean;
}

function mayBeConstant(node: Node): boolean {
  if (node.kind === 'unary') return mayBeConstant(node.operand);
  if (node.kind === 'list') return node.items.every(mayBeConstant);
  if (node.kind === 'binary')
    return /^(&&|\|\||and|or)$/.test(node.operator)
      ? mayBeConstant(node.operands[0]!)
      : node.operands.every(mayBeConstant);
  if (node.kind === 'call')
    return node.args.length === 0 ? !builtinOf(node) : node.name === 'ord' && node.args.every(mayBeConstant);
  return node.kind === 'number' || (node.kind === 'string' && node.parts.length === 0);
}

function conditionsOf(node: Node): Node[] {
  if (node.kind === 'if') return node.branches.map(({ condition }) => condition);
  if (node.kind === 'ternary') return [node.condition];
  if (node.kind === 'statement')
    return node.modifier && node.modifier.keyword !== 'for' ? [node.modifier.condition] : [];
  return node.kind === 'binary' && /^(&&|\|\||and|or)$/.test(node.operator) ? node.operands.slice(0, -1) : [];
}

function isFoldable({ node }: Reference): boolean {
  for (let above = node.parent; above; above = above.parent) {
    if (conditionsOf(above).some((condition) => condition.start !== node.start && mayBeConstant(condition)))
      return true;
  }
  return false;
}

/** Perl has thrown away its `BEGIN` blocks by the time that it counts, and other phases and formats have no name. */
function ownerOf(routine: Routine): string | undefined {
  if (routine.kind === 'anonymous') return ownerOf(routine.parent!);
  if (routine.kind === 'named')
    return routine.name!.includes('::') ? routine.name : `${routine.package}::${routine.name}`;
  return routine.kind === 'file' ? '(file)' : undefined;
}

const isInUse = (node: Node | undefined): boolean =>
  node !== undefined && (node.kind === 'use' || isInUse(node.parent));

/** The loop's own `$_` in `for $_ (...)` is left out: perl's tree is the same with and without it. */
const isIterator = ({ node }: Reference): boolean => node.parent?.kind === 'foreach' && node.parent.iterator === node;

export async function topicUses(text: string): Promise<Map<string, Uses>> {
  await loadParser();
  const tree = parse(text);
  const owners = new Map<string, Uses>();
  for (const routine of analyseFile(text, tree).routines) {
    const owner = ownerOf(routine);
    if (owner === undefined) continue;
    // A later definition replaces an earlier one.
    if (routine.kind !== 'anonymous') owners.set(owner, { lines: [], foldable: 0, isUnderstood: true });
    const uses = owners.get(owner)!;
    uses.isUnderstood &&= !tree.opaque.some(({ start }) => routine.start <= start && start < routine.end);
    for (const reference of routine.references) {
      if (reference.variable.kind !== 'topic' || reference.hidden || isIterator(reference) || isInUse(reference.node))
        continue;
      uses.lines.push(text.slice(0, reference.start).split('\n').length);
      uses.foldable += Number(isFoldable(reference));
    }
  }
  return owners;
}
