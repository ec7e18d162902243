/** The outer variables that each named sub uses, and how it would spell them as parameters. */
import { scalarsDeclaredIn } from '../../analysis/file/lookups.js';
import { append, groupBy, lazy, memoize } from '../../analysis/collections.js';
import { lentTo } from '../../analysis/extract-facts.js';
import type { Pass } from '../../analysis/facts.js';
import { hiddenCodeIn, type HiddenCode } from '../../analysis/file/hidden.js';
import type { FileModel, Reference, Routine, Variable } from '../../analysis/file/file-model.js';
import { isOrdinaryGlobal, namedSubAround, variablesBySub } from '../../analysis/file/outer-variables.js';
import { shortName } from '../../analysis/file/shapes.js';
import { spellByReference } from '../../edit/by-reference.js';
import { replace } from '../../edit/changes.js';
import { NAME, type Spelling } from '../../edit/mentions.js';
import type * as Syntax from '../../syntax/tree.js';
import { ownCallsOf, type OwnCalls } from './own-calls.js';
import { parameterListOf, type ParameterList } from './parameter-list.js';

export interface Used {
  variable: number;
  start: number;
  mentions: number;
  /** Turns `$main::x` into the parameter; plain mentions are listed too, in case it needs another name. */
  byValue: Spelling;
  /** Absent if some use has no form through a reference. */
  byReference?: Spelling;
  /** Calls that are given `\$x`, which becomes the parameter itself. */
  lent: Pass[];
  /** No other scalar in the sub has its name. */
  keepsName: boolean;
  isDereferenced: boolean;
  /** An array or a hash that the sub assigns to or empties as a whole, before it looks at it. */
  isReplaced: boolean;
  /** A use in an anonymous sub, which outlives the call. */
  closureAt?: number;
  /** A use that needs the real variable: `local`, `our`, a loop over it, a nested named sub or a format. */
  pinnedAt?: number;
}

/** One sub. */
export interface Member extends Syntax.Span, OwnCalls {
  routine: number;
  body: Syntax.Span;
  used: Used[];
  parameters: ParameterList;
  prototype?: Syntax.Span;
  hidden?: HiddenCode;
}

export interface Site extends Member {
  /** Subs of the file that it calls and that call it, at any remove. They gain parameters together. */
  partners?: Member[];
}

export function findSites(model: FileModel): Site[] {
  const describe = memoize((routine: Routine) => describeSub(model, routine));
  const users = [...variablesBySub(model)].filter(([, variables]) =>
    [...variables].some((entry) => isWanted(model, entry)),
  );
  const partnersOf = lazy(() => recursivePartners(model));
  return users.flatMap(([routine]) => {
    const member = describe(routine);
    const partners = partnersOf()(routine).flatMap((partner) => describe(partner) ?? []);
    return member ? [{ ...member, partners: partners.length > 0 ? partners : undefined }] : [];
  });
}

/** More subs than this cannot gain parameters in one change that anyone could review. */
const LARGEST_CYCLE = 20;

function recursivePartners(model: FileModel): (routine: Routine) => Routine[] {
  const byName = new Map([...variablesBySub(model).keys()].map((routine) => [routine.name, routine]));
  const callees = new Map<Routine, Routine[]>();
  const callers = new Map<Routine, Routine[]>();
  for (const { kind, name, routine } of model.calls) {
    const [caller, callee] = [
      namedSubAround(model.routines[routine]),
      kind === 'function' && byName.get(shortName(name ?? '')),
    ];
    if (!caller || !callee) continue;
    append(callees, caller, callee);
    append(callers, callee, caller);
  }
  const closure = (start: Routine, next: Map<Routine, Routine[]>): Set<Routine> => {
    const reached = new Set([start]);
    for (const routine of reached)
      if (reached.size < 50 * LARGEST_CYCLE) for (const other of next.get(routine) ?? []) reached.add(other);
    return reached;
  };
  return (routine) => {
    const above = closure(routine, callers);
    const partners = [...closure(routine, callees)].filter((other) => other !== routine && above.has(other));
    return partners.length < LARGEST_CYCLE ? partners : [];
  };
}

const isWanted = (model: FileModel, [variable, references]: [Variable, Reference[]]): boolean =>
  isOrdinaryGlobal(model, variable) && !isSetAside(references);

/** Whether the sub begins by giving the variable a value of its own, with `local` or as the variable of a loop. */
function isSetAside(references: readonly Reference[]): boolean {
  const first = references.find(({ access }) => access !== 'declare');
  const assignment = first?.access === 'assign' ? first.node.parent : undefined;
  const isCounter = assignment?.parent?.kind === 'while' && assignment.parent.initial === assignment;
  return first === undefined || first.access === 'localize' || first.access === 'iterate' || isCounter;
}

function describeSub(model: FileModel, routine: Routine): Member | undefined {
  const { body, prototype } = routine.node ?? {};
  if (!body) return undefined;
  const variables = [...(variablesBySub(model).get(routine) ?? [])];
  const scalars = groupBy(
    variables.flatMap(([variable]) => (variable.type === '$' ? [variable] : [])),
    ({ name }) => shortName(name),
  );
  const used = variables
    .filter((entry) => isWanted(model, entry))
    .map(([variable, references]) =>
      describeUse(model, routine, variable, references, scalars.get(shortName(variable.name)) ?? []),
    );
  return {
    start: routine.start,
    end: routine.end,
    routine: routine.id,
    body: { start: body.start, end: body.end },
    used: used.sort((left, right) => left.start - right.start),
    parameters: parameterListOf(model, routine, body),
    prototype: prototype && { start: prototype.start, end: prototype.end },
    hidden: hiddenCodeIn(model, body),
    ...ownCallsOf(model, routine),
  };
}

/** `local $x`, and also `local ($x = 0)`. */
function isDeclared({ parent, start }: Syntax.Node): boolean {
  const isTarget = parent?.kind === 'assignment' && parent.start === start;
  return (isTarget ? parent.parent : parent)?.kind === 'declaration';
}

function describeUse(
  model: FileModel,
  routine: Routine,
  variable: Variable,
  all: Reference[],
  namesakes: Variable[],
): Used {
  // One mention can be several references, as in `local ($x = 0)`.
  const references = [...new Map(all.map((reference) => [reference.node, reference])).values()];
  const spellings = references.map((reference) => spellByReference(model.text, reference));
  const isInNamedRoutine = (user: Routine | undefined): boolean =>
    user !== undefined && user !== routine && (user.kind !== 'anonymous' || isInNamedRoutine(user.parent));
  const isPinned = ({ access, node, routine: user }: Reference): boolean =>
    access === 'iterate' || isDeclared(node) || isInNamedRoutine(user);
  const isRedeclared = scalarsDeclaredIn(model, shortName(variable.name), routine).length > 0;
  return {
    variable: variable.id,
    start: references.reduce((first, { start }) => Math.min(first, start), Infinity),
    mentions: references.length,
    byValue:
      variable.type === '$'
        ? references.flatMap(({ node }) => (node.kind === 'variable' ? [replace(node.nameSpan, NAME)] : []))
        : [],
    byReference: spellings.includes(undefined) ? undefined : spellings.flatMap((spelling) => spelling ?? []),
    lent: references.flatMap((reference) => lentTo(model, reference) ?? []),
    keepsName: !isRedeclared && namesakes.every((other) => other === variable),
    isDereferenced: references.some(({ node }) => node.parent?.kind === 'dereference'),
    isReplaced:
      variable.type !== '$' &&
      references.slice(0, 1).some(({ access, node }) => access === 'assign' && node.parent?.kind !== 'subscript'),
    closureAt: references.find(({ routine: user }) => user !== routine)?.start,
    pinnedAt: all.find(isPinned)?.start,
  };
}
