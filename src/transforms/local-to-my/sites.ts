/** The `local` declarations of plain variables. Those that hide each other's variables are one site. */
import { at, groupBy } from '../../analysis/collections.js';
import type { FileModel, Reference } from '../../analysis/file/file-model.js';
import { hiddenCodeIn, type HiddenCode } from '../../analysis/file/hidden.js';
import { lifetimeConcern, type Holding } from '../../analysis/file/lifetimes.js';
import { contains, textOf, wholeStatement } from '../../analysis/file/shapes.js';
import type { Steps } from '../../analysis/strictness/homes.js';
import { localsOf, type Local } from '../../analysis/strictness/locals.js';
import {
  declarationIn,
  importedAt,
  isBare,
  isFoundByName,
  isOur,
  isPackageData,
  jumpsToLabels,
  labelOf,
  namesakeIn,
} from '../../analysis/strictness/undeclared.js';
import { openImportsOf, strictnessAt, type OpenImport } from '../../analysis/strictness/uses.js';
import { hangingLines } from '../../edit/hanging-lines.js';
import { countsItsLines, slotAbove } from '../../edit/preamble.js';
import { removalOf, type Removal } from '../../edit/unused-declarations.js';
import type * as Syntax from '../../syntax/tree.js';

export interface Obstacle {
  code: 'conditional-local' | 'needs-package-variable' | 'closure-uses-variable' | 'declared-twice' | 'goto-in-scope';
  at: number;
}

/** One variable of a `local`. It is known by its `start`. */
export interface Item extends Syntax.Span {
  variable: number;
  scope: Syntax.Span;
  steps: Steps;
  /** How many mentions a `my` takes over, its own included. */
  mentions: number;
  isRead: boolean;
  /** It is declared with `our` or `use vars`, so that it is a package variable on purpose. */
  isDeclared: boolean;
  /** The items in its scope that have its name. Perl cannot localize a `my` variable, so they must change too. */
  inner: number[];
  /** The item before it that has its name and its block. */
  repeats?: number;
  /** What it may hold when a later `local` in its block, which keeps that alive, becomes an assignment. */
  overwritten?: Holding;
  /** The loops over it, which lexical-iterator may give a variable of their own. */
  loops: number[];
  obstacle?: Obstacle;
  hidden?: HiddenCode;
  /** For a declaration that serves nothing but so many mentions. */
  removal?: Removal & { mentions: number };
}

export interface Declaration extends Syntax.Span {
  parenthesized: boolean;
  /** All that it lists, whatever it is. */
  parts: Syntax.Span[];
  items: Item[];
  /** Its statement, if that does nothing else. */
  statement?: Syntax.Span & { mayGo: boolean; separator: string };
  hanging: Syntax.Span[];
  /** For `(my $x, local $y)`: that list, and all the variables in it. */
  mixedList?: Syntax.Span & { names: string[] };
}

export interface Site extends Syntax.Span {
  routine: number;
  declarations: Declaration[];
  imports: OpenImport[];
}

export function findSites(model: FileModel): Site[] {
  if (!model.text.includes('local')) return [];
  const groups = new Map<Syntax.Node, Syntax.Node>();
  const groupOf = (node: Syntax.Node): Syntax.Node => {
    const next = groups.get(node);
    return next ? groupOf(next) : node;
  };
  const found = model.variables.flatMap((variable) => {
    if (!isPackageData(variable) || isFoundByName(model, variable)) return [];
    const locals = localsOf(model, variable);
    return locals.filter(isCandidate(model)).map((local) => {
      const inner = locals.filter(({ reference }) => contains(local.scope, reference));
      for (const { declaration, reference } of inner) {
        const [outer, other] = [groupOf(local.declaration), groupOf(declaration)];
        if (outer !== other && reference.routine === local.reference.routine) groups.set(other, outer);
      }
      return { local, item: describeItem(model, local, locals, inner) };
    });
  });
  found.sort((left, right) => left.item.start - right.item.start);
  return [...groupBy(found, ({ local }) => groupOf(local.declaration)).values()].map((members) => {
    const { declaration, reference } = at(members, 0).local;
    const declarations = [...groupBy(members, ({ local }) => local.declaration).values()].map((own) =>
      describeDeclaration(
        model,
        at(own, 0).local,
        own.map(({ item }) => item),
      ),
    );
    const { start, end } = declaration;
    return { start, end, routine: reference.routine.id, declarations, imports: openImportsOf(model) };
  });
}

const isListedByUseVars = ({ declaredVariables }: FileModel, { variable }: Reference): boolean =>
  Object.hasOwn(declaredVariables, variable.type + variable.name);

/** To localize another package's variable, under its full name or an imported one, is good Perl. */
const isCandidate =
  (model: FileModel) =>
  ({ reference }: Local): boolean => {
    if (!isBare(reference)) return false;
    if (isListedByUseVars(model, reference) || reference.variable.references.some(isOur)) return true;
    return importedAt(model, reference.variable) === undefined && !strictnessAt(model, 'vars', reference.start);
  };

function obstacleTo(model: FileModel, local: Local, inner: readonly Local[]): Obstacle | undefined {
  const { reference, mentions, captures, scope, owner } = local;
  const { variable } = reference;
  if (local.isConditional) return { code: 'conditional-local', at: reference.start };
  const stray =
    mentions.find((each) => !contains(scope, each) || (!each.hidden && !isBare(each)) || isOur(each)) ??
    captures.find((each) => each.access === 'localize') ??
    namesakeIn(model, variable, scope);
  if (stray) return { code: 'needs-package-variable', at: stray.start };
  const again = inner.find((each) => each.owner === owner);
  const twin = local.declaration.items.find(
    (item) => item !== reference.node && model.referenceAt.get(item)?.variable === variable,
  );
  const redeclared =
    declarationIn(model, variable, owner) ??
    twin?.start ??
    (again && !canReuse(local, again) ? again.reference.start : undefined);
  if (redeclared !== undefined) return { code: 'declared-twice', at: redeclared };
  if (captures[0]) return { code: 'closure-uses-variable', at: captures[0].start };
  const label = owner.kind === 'block' && owner.statements.find(({ kind }) => kind === 'label');
  return label && jumpsToLabels(model, reference.routine.id) ? { code: 'goto-in-scope', at: label.start } : undefined;
}

/** Whether a second `local` in one block can become an assignment to the first one's variable. */
function canReuse({ mentions }: Local, { declaration }: Local): boolean {
  const { parent } = declaration;
  const isAssigned = parent?.kind === 'assignment' && parent.operator === '=' && parent.target === declaration;
  return (
    (isAssigned || wholeStatement(declaration) !== undefined) && mentions.every(({ access }) => access !== 'escape')
  );
}

function describeItem(model: FileModel, local: Local, all: readonly Local[], inner: readonly Local[]): Item {
  const { reference, mentions, captures, scope, steps, owner } = local;
  const { variable, start, end } = reference;
  const isDeclared = isListedByUseVars(model, reference) || variable.references.some(isOur);
  const removal = isDeclared ? removalOf(model, variable) : undefined;
  const startsLoop = ({ access, node }: Reference): boolean =>
    access === 'iterate' || (access === 'assign' && node.parent?.parent?.kind === 'while');
  return {
    start,
    end,
    variable: variable.id,
    scope,
    steps,
    mentions: 1 + mentions.length + captures.length,
    isRead: [...mentions, ...captures].some(({ access }) => access !== 'assign'),
    isDeclared: isDeclared || model.bindings.get(labelOf(variable))?.some((binding) => binding.package) === true,
    inner: inner.map((each) => each.reference.start),
    repeats: all.findLast((each) => each.owner === owner && each.reference.start < start)?.reference.start,
    overwritten: inner.some((each) => each.owner === owner) ? lifetimeConcern([reference, ...mentions]) : undefined,
    loops: mentions.filter(startsLoop).map((each) => each.start),
    obstacle: obstacleTo(model, local, inner),
    hidden: hiddenCodeIn(model, scope),
    removal: removal && { ...removal, mentions: variable.references.filter((each) => !isOur(each)).length },
  };
}

function mixedListAround({ text }: FileModel, declaration: Syntax.Declaration): Declaration['mixedList'] {
  const list = declaration.parent;
  if (list?.kind !== 'list' || !list.parenthesized || list.items.length < 2 || /[#\n]/.test(textOf(text, list)))
    return undefined;
  const isMy = (item: Syntax.Expression): item is Syntax.Declaration =>
    item === declaration || (item.kind === 'declaration' && item.keyword === 'my' && !item.hasAttributes);
  if (!list.items.every(isMy)) return undefined;
  const names = list.items.flatMap(({ items }) => items.map((item) => textOf(text, item)));
  return { start: list.start, end: list.end, names };
}

function describeDeclaration(model: FileModel, { declaration, statement, scope }: Local, items: Item[]): Declaration {
  const { start, end, parenthesized } = declaration;
  const siblings = statement.parent?.kind === 'block' ? statement.parent.statements : [];
  return {
    start,
    end,
    parenthesized,
    parts: declaration.items.map((item) => ({ start: item.start, end: item.end })),
    items,
    statement: wholeStatement(declaration) && {
      start: statement.start,
      end: statement.end,
      // The last statement gives its block a value.
      mayGo: siblings.at(-1) !== statement && !countsItsLines(model),
      separator: slotAbove(model, statement).after,
    },
    mixedList: mixedListAround(model, declaration),
    hanging: hangingLines(model, { start, end: start + 'local'.length }, scope.start),
  };
}
