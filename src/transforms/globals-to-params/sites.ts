/** The outer variables that each named sub uses, and how it would spell them as parameters. */
import type { Pass } from '../../analysis/facts.js';
import { lentTo } from '../../analysis/extract-facts.js';
import { hiddenCodeIn, type HiddenCode } from '../../analysis/file/hidden.js';
import type { FileModel, Reference, Unit, Variable } from '../../analysis/file/model.js';
import { isOrdinaryGlobal, variablesBySub } from '../../analysis/file/outer-variables.js';
import { contains, shortName } from '../../analysis/file/shapes.js';
import { spellByReference } from '../../edit/by-reference.js';
import { replace } from '../../edit/changes.js';
import { NAME, type Spelling } from '../../edit/mentions.js';
import type * as Syntax from '../../syntax/tree.js';
import { parameterListOf, type ParameterList } from './parameter-list.js';

export interface Used {
  variable: number;
  start: number;
  mentions: number;
  byValue: Spelling;
  /** Absent if some use has no form through a reference. */
  byReference?: Spelling;
  /** Calls that are given `\$x`, which becomes the parameter itself. */
  lent: Pass[];
  /** No other scalar in the sub has its name. */
  keepsName: boolean;
  /** A use in an anonymous sub, which outlives the call. */
  closureAt?: number;
  /** A use that needs the real variable: `local`, `our`, a loop over it, a nested named sub or a format. */
  pinnedAt?: number;
}

export interface Site extends Syntax.Span {
  unit: number;
  body: Syntax.Span;
  used: Used[];
  parameters: ParameterList;
  prototype?: Syntax.Span;
  hidden?: HiddenCode;
}

export function findSites(model: FileModel): Site[] {
  return [...variablesBySub(model)].flatMap(([unit, variables]) => {
    const { body, prototype } = unit.node ?? {};
    const globals = [...variables].filter(
      ([variable, references]) => isOrdinaryGlobal(model, variable) && !isSetAside(references),
    );
    if (!body || globals.length === 0) return [];
    const scalars = [...variables.keys()].filter(({ type }) => type === '$');
    const used = globals.map(([variable, references]) => describe(model, unit, variable, references, scalars));
    return {
      start: unit.start,
      end: unit.end,
      unit: unit.id,
      body: { start: body.start, end: body.end },
      used: used.sort((left, right) => left.start - right.start),
      parameters: parameterListOf(model, unit, body),
      prototype: prototype && { start: prototype.start, end: prototype.end },
      hidden: hiddenCodeIn(model, body),
    };
  });
}

/** Whether the sub begins by giving the variable a value of its own, with `local` or `foreach`. */
function isSetAside(references: readonly Reference[]): boolean {
  const first = references.find(({ access }) => access !== 'declare');
  return first === undefined || first.access === 'localize' || first.access === 'iterate';
}

function describe(
  model: FileModel,
  unit: Unit,
  variable: Variable,
  references: Reference[],
  scalars: Variable[],
): Used {
  const name = shortName(variable.name);
  const spellings = references.map((reference) => spellByReference(model.text, reference));
  const isInNamedUnit = (user: Unit | undefined): boolean =>
    user !== undefined && user !== unit && (user.kind !== 'anonymous' || isInNamedUnit(user.parent));
  const isPinned = ({ access, node, unit: user }: Reference): boolean =>
    access === 'iterate' || node.parent?.kind === 'declaration' || isInNamedUnit(user);
  const isRedeclared = model.bindings.get(`$${name}`)?.some((binding) => contains(unit, binding));
  return {
    variable: variable.id,
    start: references.reduce((first, { start }) => Math.min(first, start), Infinity),
    mentions: references.length,
    byValue: references.flatMap(({ node }) => (node.kind === 'variable' ? [replace(node.nameSpan, NAME)] : [])),
    byReference: spellings.includes(undefined) ? undefined : spellings.flatMap((spelling) => spelling ?? []),
    lent: references.flatMap((reference) => lentTo(model, reference) ?? []),
    keepsName: !isRedeclared && !scalars.some((other) => other !== variable && shortName(other.name) === name),
    closureAt: references.find(({ unit: user }) => user !== unit)?.start,
    pinnedAt: references.find(isPinned)?.start,
  };
}
