/** Globals that a sub assigns before it does anything else with them. */
import { hiddenCodeIn, type HiddenCode } from '../../analysis/file/hidden.js';
import { holdsResource, lifetimeConcern, type Holding } from '../../analysis/file/lifetimes.js';
import type { FileModel, Reference, Routine, Variable } from '../../analysis/file/file-model.js';
import { isOrdinaryGlobal, variablesBySub } from '../../analysis/file/outer-variables.js';
import { shortName } from '../../analysis/file/shapes.js';
import { replace, type Change } from '../../edit/changes.js';
import { declaringAssignment, slotAtTop } from '../../edit/declarations.js';
import { removalOf, type Removal } from '../../edit/unused-declarations.js';
import type { Slot } from '../../edit/layout.js';
import type * as Syntax from '../../syntax/tree.js';
import { showsAddress } from '../../analysis/strictness/addresses.js';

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
  holds?: Holding;
  removal?: Removal;
}

export interface Site extends Syntax.Span {
  routine: number;
  variables: Scratch[];
  hidden?: HiddenCode;
}

export function findSites(model: FileModel): Site[] {
  return [...variablesBySub(model)].flatMap(([routine, used]) => {
    const body = routine.node?.body;
    if (!body) return [];
    const variables = [...used]
      .filter(
        ([variable, references]) =>
          isCandidate(routine, references) && isOrdinaryGlobal(model, variable) && !hasNamesake(variable, used),
      )
      .map(([variable, references]) => describe(model, routine, body, variable, references));
    return variables.length > 0
      ? [{ start: routine.start, end: routine.end, routine: routine.id, variables, hidden: hiddenCodeIn(model, body) }]
      : [];
  });
}

function isCandidate(routine: Routine, references: readonly Reference[]): boolean {
  const isPlain = ({ access, node, routine: user }: Reference): boolean =>
    user === routine && !/^(escape|localize|iterate|declare)$/.test(access) && node.parent?.kind !== 'declaration';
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
  routine: Routine,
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
      routine,
      body,
      references.reduce((first, { start }) => Math.min(first, start), Infinity),
    ),
    unqualified: references.flatMap(({ node }) =>
      node.kind === 'variable' && node.name !== name ? [replace(node.nameSpan, name)] : [],
    ),
    holds: holdsResource(variable) || showsAddress(references) ? 'resource' : lifetimeConcern(references),
    removal: removalOf(model, variable),
  };
}
