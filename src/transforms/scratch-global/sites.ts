/** Globals that a sub assigns before it does anything else with them. */
import { hiddenCodeIn, type HiddenCode } from '../../analysis/file/hidden.js';
import type { FileModel, Reference, Unit, Variable } from '../../analysis/file/model.js';
import { isOrdinaryGlobal, variablesBySub } from '../../analysis/file/outer-variables.js';
import { builtinOf, shortName, unwrap } from '../../analysis/file/shapes.js';
import { replace, type Change } from '../../edit/changes.js';
import { declaringAssignment, slotAtTop } from '../../edit/declarations.js';
import { removalOf, type Removal } from '../../edit/unused-declarations.js';
import type { Slot } from '../../edit/layout.js';
import type * as Syntax from '../../syntax/tree.js';

export interface Scratch {
  variable: number;
  mentions: number;
  /** Where it is assigned. lexical-iterator may add a `my` there, and goes first. */
  assignedAt: number[];
  /** The first assignment, if it can take `my`, and how many variables it assigns. */
  assignment?: { at: number; targets: number };
  top: Slot;
  /** Turns `$main::x` into `$x`. */
  unqualified: Change[];
  /** What it may be keeping alive: an object or handle that is used as one, or any value from elsewhere. */
  holds?: 'resource' | 'anything';
  removal?: Removal;
}

export interface Site extends Syntax.Span {
  unit: number;
  variables: Scratch[];
  hidden?: HiddenCode;
}

export function findSites(model: FileModel): Site[] {
  return [...variablesBySub(model)].flatMap(([unit, used]) => {
    const body = unit.node?.body;
    if (!body) return [];
    const variables = [...used]
      .filter(
        ([variable, references]) =>
          isCandidate(unit, references) && isOrdinaryGlobal(model, variable) && !hasNamesake(variable, used),
      )
      .map(([variable, references]) => describe(model, unit, body, variable, references));
    return variables.length > 0
      ? [{ start: unit.start, end: unit.end, unit: unit.id, variables, hidden: hiddenCodeIn(model, body) }]
      : [];
  });
}

function isCandidate(unit: Unit, references: readonly Reference[]): boolean {
  const isPlain = ({ access, node, unit: user }: Reference): boolean =>
    user === unit && !/^(escape|localize|iterate|declare)$/.test(access) && node.parent?.kind !== 'declaration';
  return (
    references[0]?.access === 'assign' &&
    references.every(isPlain) &&
    references.some(({ access }) => access !== 'assign')
  );
}

function hasNamesake(variable: Variable, used: Map<Variable, Reference[]>): boolean {
  const name = shortName(variable.name);
  for (const other of used.keys())
    if (other !== variable && other.type === variable.type && shortName(other.name) === name) return true;
  return false;
}

function describe(
  model: FileModel,
  unit: Unit,
  body: Syntax.Block,
  variable: Variable,
  references: Reference[],
): Scratch {
  const assignment = declaringAssignment(references);
  const name = shortName(variable.name);
  return {
    variable: variable.id,
    mentions: references.length,
    assignedAt: references.flatMap(({ access, start }) => (access === 'assign' ? [start] : [])),
    assignment: assignment && {
      at: assignment.start,
      targets: assignment.target.kind === 'list' ? assignment.target.items.length : 1,
    },
    top: slotAtTop(
      model,
      unit,
      body,
      references.reduce((first, { start }) => Math.min(first, start), Infinity),
    ),
    unqualified: references.flatMap(({ node }) =>
      node.kind === 'variable' && node.name !== name ? [replace(node.nameSpan, name)] : [],
    ),
    holds: lifetimeConcern(references),
    removal: removalOf(model, variable),
  };
}

function lifetimeConcern(references: readonly Reference[]): Scratch['holds'] {
  const isResource = ({ node }: Reference): boolean => {
    const { parent } = node;
    if (parent?.kind === 'method') return parent.invocant === node;
    return (
      parent?.kind === 'call' &&
      /^(open|sysopen|opendir|socket|pipe|accept|flock)$/.test(builtinOf(parent) ?? '') &&
      parent.args[0] === node
    );
  };
  const values = references.flatMap(({ node, access }) => (access === 'read' ? [] : [valueStoredBy(node)]));
  const isMade = (value: Syntax.Expression | undefined): boolean =>
    (value?.kind === 'method' || (value?.kind === 'call' && !builtinOf(value))) &&
    /new|open|connect|temp|lock|guard|create/i.test(
      value.kind === 'call' ? value.name : typeof value.method === 'string' ? value.method : '',
    );
  const opens = references.some((reference) => reference.access === 'modify' && isResource(reference));
  const isCalled =
    references.some(isResource) && values.some((value) => value?.kind === 'method' || value?.kind === 'call');
  const isHandle = references.some(({ node }) => isUsedAsHandle(node)) && !values.every(isPlainValue);
  if (opens || isCalled || isHandle || values.some(isMade)) return 'resource';
  return values.every(isPlainValue) ? undefined : 'anything';
}

function isUsedAsHandle(node: Syntax.Node): boolean {
  const { parent } = node;
  if (parent?.kind !== 'call') return parent?.kind === 'angle' && parent.operator === 'readline';
  return (
    parent.indirect === node ||
    (parent.args[0] === node && /^(sys)?(write|read|seek)$|^(select|send|recv)$/.test(parent.name))
  );
}

function valueStoredBy(node: Syntax.Node): Syntax.Expression | undefined {
  let target = node;
  while (target.parent && /^(list|subscript|dereference)$/.test(target.parent.kind)) target = target.parent;
  const { parent } = target;
  if (parent?.kind === 'assignment')
    return /^(\|\||&&|\/\/)?=$/.test(parent.operator) ? unwrap(parent.value) : undefined;
  return parent?.kind === 'call' && /^(push|unshift|splice)$/.test(parent.name) ? parent.args.at(-1) : undefined;
}

/** Numbers and strings, whose lifetime nobody can observe. */
function isPlainValue(value: Syntax.Expression | undefined): boolean {
  if (!value || /^(number|string|words|angle|pattern|bind)$/.test(value.kind)) return true;
  if (value.kind === 'list' || value.kind === 'constructor')
    return value.kind === 'list' && value.items.every(isPlainValue);
  if (value.kind === 'binary')
    return !/^(&&|\|\||\/\/|and|or)$/.test(value.operator) || value.operands.every(isPlainValue);
  return /^(length|join|split|sprintf|substr|lc|uc|int|time|keys|index|undef|pack|unpack|defined|ord|chr|stat|localtime)$/.test(
    builtinOf(value) ?? '',
  );
}
