/** How each undeclared variable can be declared if it stays a package variable. */
import { at } from '../../analysis/collections.js';
import type { FileModel, Reference, Variable } from '../../analysis/file/file-model.js';
import { isConditional } from '../../analysis/file/evaluation.js';
import { referencesIn } from '../../analysis/file/lookups.js';
import { builtinOf, contains, statementIn, textOf, wholeStatement } from '../../analysis/file/shapes.js';
import { assignmentTo, declarerAmong } from '../../analysis/strictness/homes.js';
import { evalsThatSeeNames } from '../../analysis/strictness/evals.js';
import {
  declarationIn,
  isBare,
  isFoundByName,
  isOur,
  labelOf,
  namesakesOf,
} from '../../analysis/strictness/undeclared.js';
import { sectionAt } from '../../analysis/strictness/uses.js';
import type { Slot } from '../../edit/layout.js';
import { countsItsLines, slotAfterLoads } from '../../edit/preamble.js';
import type * as Syntax from '../../syntax/tree.js';
import { inPlaceAt, slotFor, type InPlace } from './candidates.js';

export interface PackageVariable extends Syntax.Span {
  variable: number;
  label: string;
  /** How many routines use it undeclared. */
  users: number;
  slot: Slot;
  inPlace?: InPlace;
  /** `our` is lexical, and would reach too far or not far enough. `use vars` declares it for its package alone. */
  needsUseVars: boolean;
  /** Perl, a module or the text of an eval finds it by its name. */
  isNamedElsewhere: boolean;
  /** The words of a `use vars` of its package, above its first use. */
  list?: Syntax.Span;
  /** Directly above the `BEGIN` or `END` block that uses it first. */
  nearSlot?: Slot;
  /** It is a loop's variable or is localized, and nothing in the file keeps another rule from making that `my`. */
  awaits: ('lexical-iterator' | 'local-to-my')[];
}

type Undeclared = ReadonlyMap<Variable, Reference[]>;

function scopeOf(model: FileModel, { start }: Reference): Syntax.Node {
  const node = sectionAt(model, start)?.node;
  return node?.body ?? node?.parent ?? model.tree.root;
}

/** Whether an `our` at the head of its package would cover all its mentions, and none of a namesake. */
function suitsOur(model: FileModel, variable: Variable, undeclared: Undeclared): boolean {
  const mentions = undeclared.get(variable);
  if (!mentions) return !variable.references.some(isBare) || variable.references.some(isOur);
  const [first, last] = [at(mentions, 0), at(mentions, mentions.length - 1)];
  const scope = scopeOf(model, first);
  const used = { start: sectionAt(model, first.start)?.start ?? 0, end: last.end };
  // Mentions that a later `use vars` covers would fall to the `our` of a namesake.
  const isPartlyDeclared = variable.references.some((each) => isBare(each) && each.start > last.start);
  return (
    !(isPartlyDeclared && namesakesOf(model, variable).length > 1) &&
    contains(scope, last) &&
    !variable.references.some(isOur) &&
    declarationIn(model, variable, scope) === undefined &&
    namesakesOf(model, variable).every((other) => other === variable || !referencesIn(other, used).some(isBare))
  );
}

/** A file that only defines subs would get the value of an `our` as its own. */
const runsNothing = ({ tree }: FileModel): boolean =>
  tree.root.statements.every(({ kind }) => /^(sub|use|format)$/.test(kind));

function listAbove(model: FileModel, { start }: Reference): Syntax.Span | undefined {
  const { text, wordLists } = model;
  const isAbove = (list: Syntax.WordList): boolean =>
    list.end < start &&
    sectionAt(model, list.start) === sectionAt(model, start) &&
    /^qw\s*[^\s$@%\w]/.test(textOf(text, list));
  const { words = [] } = (countsItsLines(model) ? undefined : wordLists.findLast(isAbove)) ?? {};
  const [first, last] = [words[0], words.at(-1)];
  return first && last && { start: first.start, end: last.end };
}

/** Whether a later statement gives the block its value. */
const runsAfter = ({ parent, end }: Syntax.Statement): boolean =>
  parent?.kind === 'block' && parent.statements.some(({ kind, start }) => kind === 'statement' && start >= end);

/** A `local` that may not run, or that shares an assignment with a glob, stays as it is. */
function staysLocal({ node: { parent } }: Reference): boolean {
  if (parent?.kind !== 'declaration') return true;
  const isPlain = (item: Syntax.Expression): boolean =>
    builtinOf(item) === 'undef' || (item.kind === 'variable' && item.type !== '*' && /^[A-Za-z]\w*$/.test(item.name));
  return isConditional(parent) || !(wholeStatement(parent) ?? parent.items.every(isPlain));
}

function awaitedBy(variable: Variable, mentions: readonly Reference[]): PackageVariable['awaits'] {
  const locals = mentions.filter(({ access }) => access === 'localize');
  if (!variable.references.every(isBare) || locals.some(staysLocal)) return [];
  return [
    ...(mentions.some(({ access }) => access === 'iterate') ? (['lexical-iterator'] as const) : []),
    ...(locals.length > 0 ? (['local-to-my'] as const) : []),
  ];
}

export function packageVariablesIn(model: FileModel, undeclared: Undeclared): PackageVariable[] {
  const maySwitchPackage = evalsThatSeeNames(model).length > 0;
  // New declarations follow the file's habit.
  const prefersUseVars =
    model.wordLists.length > 0 && !model.variables.some(({ references }) => references.some(isOur));
  const limits = new Map<Syntax.Package | undefined, number>();
  return [...undeclared].map(([variable, mentions]) => {
    const first = at(mentions, 0);
    const section = sectionAt(model, first.start)?.node;
    // The variables come in source order, so that the first of each section says how late the declaration can be.
    if (!limits.has(section)) limits.set(section, first.start);
    const needsUseVars =
      maySwitchPackage ||
      prefersUseVars ||
      runsNothing(model) ||
      !namesakesOf(model, variable).every((each) => suitsOur(model, each, undeclared));
    const assignment = assignmentTo(first.node);
    const statement = assignment && wholeStatement(assignment);
    const isDirect = statement?.parent === scopeOf(model, first) && builtinOf(first.node.parent) === undefined;
    const declarer = isDirect && !needsUseVars ? declarerAmong(mentions, statement.end) : undefined;
    const scope = scopeOf(model, first);
    const user = scope.kind === 'block' ? statementIn(scope, first.node) : undefined;
    const isNamedSub = user?.kind === 'sub' && user.form !== 'phase';
    return {
      start: first.start,
      end: first.end,
      variable: variable.id,
      label: labelOf(variable),
      users: new Set(mentions.map(({ routine }) => routine)).size,
      slot: slotAfterLoads(model, limits.get(section) ?? 0, section),
      inPlace: declarer && inPlaceAt(model, declarer),
      needsUseVars,
      isNamedElsewhere: isFoundByName(model, variable) || variable.references.some(({ hidden }) => hidden),
      list: listAbove(model, first),
      nearSlot:
        user?.kind === 'sub' && !isNamedSub && !needsUseVars && runsAfter(user) ? slotFor(model, user) : undefined,
      awaits: awaitedBy(variable, mentions),
    };
  });
}
