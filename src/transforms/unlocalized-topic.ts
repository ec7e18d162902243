import { at, firstOf } from '../analysis/collections.js';
import { argumentsOf, positionOf } from '../analysis/file/arguments.js';
import { isOverwrite } from '../analysis/file/exposure.js';
import { hiddenCodeIn, type HiddenCode } from '../analysis/file/hidden.js';
import { labelOf } from '../analysis/file/labels.js';
import { lifetimeConcern, type Holding } from '../analysis/file/lifetimes.js';
import type { FileModel, Reference, Routine } from '../analysis/file/file-model.js';
import { assignedValue, contains, statementAround } from '../analysis/file/shapes.js';
import { readLoopAssignments } from '../analysis/file/topic-loops.js';
import type { Sub } from '../analysis/code.js';
import { insert, lock, type Change } from '../edit/changes.js';
import { declaringAssignment, slotAtTop } from '../edit/declarations.js';
import { fill, type Slot } from '../edit/layout.js';
import { mentionsOf, named, type Mentions } from '../edit/mentions.js';
import { ideasForUses } from '../edit/ideas/from-uses.js';
import { nameFromSubName } from '../edit/ideas/from-sub-name.js';
import { parameterName } from '../edit/ideas/parameters.js';
import { ranked } from '../edit/ideas/ideas.js';
import type * as Syntax from '../syntax/tree.js';
import { manual, unsafe, worst, type Context, type Fix, type Objection, type Rule, type RuleMeta } from './rule.js';
import { namesFromCallers } from './support/caller-names.js';
import {
  HIDDEN_CODE_REASONS,
  hiddenCodeObjection,
  LIFETIME_REASON,
  lifetimeObjection,
  TAIL_CALL_REASON,
  tailCallObjection,
  topicObjection,
  unsafeIf,
  whenFound,
} from './support/hazards.js';

const meta: RuleMeta = {
  name: 'unlocalized-topic',
  summary: "Stops a sub from using its caller's $_ as a work variable",
  why: 'An assignment to `$_` without `local` writes to whatever the caller has aliased there, such as the items of its list.',
  policy: 'Variables::RequireLocalizedPunctuationVars',
  before: `sub slug {
    $_ = shift;
    s/ /-/g;
    return lc;
}
my $title = 'Hello World';
print slug($title), "\\n";
`,
  after: `sub slug {
    my $text = shift;
    $text =~ s/ /-/g;
    return lc $text;
}
my $title = 'Hello World';
print slug($title), "\\n";
`,
  limits: [
    'Where a callee may need `$_`, the fix is `local $_`.',
    'A sub whose job is to edit or set `$_` is left alone: one that reads it first, or a callback that never reads it.',
  ],
  reasons: {
    'caller-reads-topic': 'A caller reads `$_` after the call.',
    'result-left-in-topic':
      'The last thing that the sub does with `$_` is to change it, which suggests that it is a result.',
    callback: 'The sub is used as a callback, whose caller may expect `$_` to change.',
    'sometimes-inherited': "On some paths the sub works on its caller's `$_`. The fix makes that a copy.",
    'edits-callers-item':
      'A caller passes the item in its own `$_`, as in `trim($_) for @fields`, and so gets the result there.',
    'set-while-loading': 'A module assigns `$_` as it loads, and so overwrites the item of a loop that loads it.',
    'reference-to-topic': 'A reference to `$_` is kept.',
    ...LIFETIME_REASON,
    ...TAIL_CALL_REASON,
    'not-understood': HIDDEN_CODE_REASONS['not-understood'],
  },
};

interface Site extends Syntax.Span {
  routine: number;
  scope: Syntax.Span;
  mentions: Mentions;
  ideas: string[];
  /** The position of the argument that is assigned to `$_`. */
  argument?: number;
  isFromArguments: boolean;
  /** The first position from which a value may get into `$_`, also by way of a variable. */
  firstSource?: number;
  isRead: boolean;
  /** It gives `$_` some other value than an argument as it came. */
  isEdited: boolean;
  /** The step of its last use of `$_`, if that is a write whose result is not used. */
  finalWrite?: number;
  escapesAt?: number;
  hidden?: HiddenCode;
  holds?: Holding;
  /** Where `my` or `local` can go in front of the first assignment, and the end of the block that it would last for. */
  declaration?: { at: number; isForWholeSub: boolean };
  top: Slot;
}

function find(model: FileModel): Site[] {
  return model.routines.flatMap((routine) => {
    const isModule = routine.kind === 'file' && model.packages.length > 1;
    const body = isModule ? model.tree.root : routine.kind === 'phase' ? undefined : routine.node?.body;
    const assignment = routine.topic.references.find(
      (each) => each.access === 'assign' && !readLoopAssignments(model).has(each),
    );
    const isProtected = routine.topic.references.some(({ access }) => access === 'localize');
    return body && assignment && !isProtected ? [describeSub(model, routine, body, assignment)] : [];
  });
}

function firstSourceIn(model: FileModel, routine: Routine): number | undefined {
  const { uses, parameters } = argumentsOf(model, routine);
  const takesVariable = ({ access, node }: Reference): boolean => {
    const assignment = access === 'assign' ? statementAround(node) : undefined;
    const isSource = (each: Reference): boolean =>
      each.variable.kind !== 'topic' && each.variable.type !== '<' && each.node.parent?.kind !== 'angle';
    return assignment !== undefined && routine.references.some((each) => contains(assignment, each) && isSource(each));
  };
  return uses.length + parameters.length > 0 && routine.topic.references.some(takesVariable) ? 0 : undefined;
}

function describeSub(model: FileModel, routine: Routine, body: Syntax.Block, assignment: Reference): Site {
  const { references } = routine.topic;
  const target = assignment.node.parent?.kind === 'list' ? assignment.node.parent : assignment.node;
  const whole = target.parent ?? target;
  const value = assignedValue(assignment.node);
  const argument = argumentsOf(model, routine).uses.find(({ reference }) => contains(whole, reference));
  const declaring = declaringAssignment(references);
  const isAlone = declaring?.target.kind !== 'list' || declaring.target.items.length === 1;
  const last = at(references, references.length - 1);
  const lastOperation = last.node.kind === 'variable' ? last.node.parent : last.node;
  const label = value?.kind === 'angle' ? 'line' : value && !argument ? labelOf(model.text, value) : undefined;
  return {
    start: whole.start,
    end: whole.end,
    routine: routine.id,
    scope: { start: body.start, end: body.end },
    mentions: mentionsOf(model, references),
    ideas: [
      ...(label ? [label] : []),
      ...ranked(
        ideasForUses(
          model,
          references.map(({ node }) => node),
        ),
      ),
    ],
    argument: argument && (positionOf(argument) ?? argument.shifted),
    isFromArguments: argument !== undefined,
    firstSource: firstSourceIn(model, routine),
    isRead: references.some(({ access }) => access !== 'assign'),
    isEdited:
      references.some(
        (each) => each !== assignment && (isOverwrite(each.access) || (each.passedTo && !each.indirect)),
      ) ||
      (value !== undefined && value !== (argument?.element?.node ?? argument?.reference.node)),
    finalWrite:
      isOverwrite(last.access) &&
      lastOperation?.parent?.kind === 'statement' &&
      lastOperation.parent.expression === lastOperation
        ? last.step
        : undefined,
    escapesAt: references.find(({ access, hidden }) => access === 'escape' && !hidden)?.start,
    holds: lifetimeConcern(references),
    hidden: hiddenCodeIn(model, body),
    declaration:
      declaring && isAlone ? { at: declaring.start, isForWholeSub: declaring.parent?.parent === body } : undefined,
    top: slotAtTop(model, routine, body, Math.min(...references.slice(0, 1).map(({ start }) => start), whole.start)),
  };
}

/** `trim($_) for @fields` hands the sub the very variable that it then puts its result in. */
function editInPlaceObjection(site: Site, sub: Sub, context: Context): Objection | undefined {
  const argument = site.argument ?? site.firstSource;
  if (argument === undefined || !site.isEdited) return undefined;
  const source = firstOf(context.project.argumentSources.of(sub, `${argument}+`), (each) =>
    each.place === 'topic' ? each : undefined,
  );
  const evidence = source && {
    file: source.site.sub.file,
    start: source.site.facts.start,
    what: 'it changes the item that it is given',
    doubt: source.doubt,
  };
  return unsafeIf('edits-callers-item', evidence, context, 'through $_, ');
}

function resultObjection(site: Site, sub: Sub, context: Context): Objection | undefined {
  const { project } = context;
  const isLeftBehind =
    site.finalWrite !== undefined && !project.topics.flowOf(sub, sub.facts.topic).readAfter(site.finalWrite);
  if (sub.facts.kind === 'file')
    return unsafe('set-while-loading', 'whoever loads this module will no longer find its $_ changed');
  const isFetching = /^(FETCH|READLINE|GETC|SHIFT|POP)$/.test(sub.facts.name ?? '');
  if (project.graph.references.isReferenced(sub) || sub.facts.kind === 'anonymous' || isFetching)
    return unsafe('callback', 'the sub is a callback, and its caller may expect $_ to change');
  return (
    unsafeIf('caller-reads-topic', project.topics.readByCallers(sub), context, 'after the call, ') ??
    (isLeftBehind
      ? unsafe('result-left-in-topic', 'the sub ends by changing $_, so its caller may want that value')
      : undefined)
  );
}

function fix(site: Site, sub: Sub, needsTopic: boolean, inherits: boolean, { names, file }: Context): Fix {
  const { declaration, top, scope } = site;
  const header = lock(file.text, scope.start);
  if (inherits) return { changes: [header, fill(top, ['local $_ = $_;'])] };
  if (needsTopic)
    return {
      changes: [header, declaration?.isForWholeSub ? insert(declaration.at, 'local ') : fill(top, ['local $_;'])],
    };
  const fromCallers = site.argument === undefined ? [] : namesFromCallers(sub, site.argument);
  const fromSub =
    site.argument === undefined
      ? []
      : [parameterName(file.text, sub.facts, site.argument), nameFromSubName(sub.facts.name ?? '')];
  const ideas = [...fromSub.filter((name) => name !== undefined), ...fromCallers, ...site.ideas];
  const claim = names.pick({ ...scope, mayHide: true }, ideas, 'value');
  const declare: Change = declaration ? insert(declaration.at, 'my ') : fill(top, [`my $${claim.name};`]);
  return { changes: [header, declare, ...named(site.mentions.spelling ?? [], claim.name)], claims: [claim] };
}

export const unlocalizedTopic: Rule<Site> = {
  meta,
  find,
  decide(site, context) {
    const { project, file, place, describe } = context;
    const sub = at(file.routines, site.routine);
    if (sub.facts.kind === 'file' && (!project.programs.isModule(file) || !site.declaration)) return undefined;
    const calls = project.topics.callsUnder(sub, sub.facts.topic);
    const inherited = project.topics.flowOf(sub, sub.facts.topic).readAfter(0);
    const needsTopic =
      topicObjection(sub, calls, context) !== undefined || site.hidden !== undefined || !site.mentions.spelling;
    const isNeverRead = !site.isRead && !calls.some((call) => project.topics.readBy(call));
    const readByCaller =
      isNeverRead && !project.graph.references.isReferenced(sub) ? project.topics.readByCallers(sub) : undefined;
    // Otherwise it is there to edit or to set the items of its caller's loop.
    if (inherited ? !site.isFromArguments : isNeverRead && !readByCaller) return undefined;
    return {
      message: "This assignment overwrites the caller's $_",
      objection: worst(
        site.hidden?.kind === 'opaque' ? hiddenCodeObjection(site.hidden, context) : undefined,
        whenFound(readByCaller, (read) =>
          manual('caller-reads-topic', `after the call, ${describe(read)}; return the value instead`),
        ),
        unsafeIf('sometimes-inherited', inherited, context, 'before any assignment, '),
        editInPlaceObjection(site, sub, context),
        resultObjection(site, sub, context),
        tailCallObjection(calls, context),
        lifetimeObjection(site.holds, context),
        site.escapesAt === undefined
          ? undefined
          : unsafe('reference-to-topic', `a reference to $_ is taken at ${place(site.escapesAt)}`),
      ),
      fix: () => fix(site, sub, needsTopic, inherited !== undefined, context),
    };
  },
};
