import { staleCaptureUse, type CaptureUse } from '../analysis/file/captures.js';
import type { Exposure } from '../analysis/facts.js';
import { exposureOf } from '../analysis/file/exposure.js';
import { at, firstOf, within } from '../analysis/collections.js';
import { hiddenCodeIn, type HiddenCode } from '../analysis/file/hidden.js';
import { lifetimeConcern, type Holding } from '../analysis/file/lifetimes.js';
import type { FileModel, Reference, Variable, StepRange } from '../analysis/file/file-model.js';
import { originsOf } from '../analysis/file/lvalues.js';
import { blockAround, contains, textOf } from '../analysis/file/shapes.js';
import { readLoopsOf, type ReadLoop } from '../analysis/file/topic-loops.js';
import { jumpsOutOf } from '../analysis/flow.js';
import { usesCapture } from '../analysis/effects/capture-reads.js';
import { flowOf, type File, type Site as Call, type Sub } from '../analysis/code.js';
import { blockFormOf, type BlockForm, type Obstacle } from '../edit/block-form.js';
import { insert, replace, type Change } from '../edit/changes.js';
import { fill, startsLine, type Slot } from '../edit/layout.js';
import { findLoopCopy, findOuterCopy, type LoopCopy } from '../edit/loop-copy.js';
import { mentionsOf, NAME, named, spellRead, type Mentions } from '../edit/mentions.js';
import { ideasForLoop } from '../edit/ideas/for-loop.js';
import { ranked } from '../edit/ideas/ideas.js';
import { slotAbove } from '../edit/preamble.js';
import { isTestScript } from '../edit/test-script.js';
import type * as Syntax from '../syntax/tree.js';
import { manual, unsafe, worst, type Context, type Fix, type Objection, type Rule, type RuleMeta } from './rule.js';
import {
  HIDDEN_CODE_REASONS,
  hiddenCodeObjection,
  LIFETIME_REASON,
  lifetimeObjection,
  TAIL_CALL_REASON,
  tailCallObjection,
  topicObjection,
  unsafeIf,
} from './support/hazards.js';
import { spaced } from '../edit/spacing.js';

const meta: RuleMeta = {
  name: 'while-topic',
  summary: 'Stops a read loop from overwriting the global $_',
  why: "`while (<FH>)` assigns to `$_` without localising it. If a caller is in a `for` or `map`, the loop destroys that caller's list.",
  policy: 'Community::WhileDiamondDefaultAssignment',
  before: `open my $in, '<', \\"one\\n# two\\n" or die;
while (<$in>) {
    next if /^#/;
    print;
}
`,
  after: `open my $in, '<', \\"one\\n# two\\n" or die;
while (my $line = <$in>) {
    next if $line =~ /^#/;
    print $line;
}
`,
  limits: [
    'Where a callee, a format or a string eval may need `$_`, the fix is `while (local $_ = <FH>)`.',
    'Where the loop or a callee reads `$1`, or has a pattern that may be empty, after a match that may have failed, the variable is declared above the loop: with `my` in the condition, perl would forget the match of the previous line.',
    "At the top level of a script, a statement modifier and a loop that needs `$_` are left alone, unless that loop hands its item to a method of another file, reads something else than the script's input, and is not in a test.",
    'A `my $line;` further up moves into a loop that does `$line = $_`, if nothing else uses that variable.',
    'A loop that already runs under `local $_` is left alone.',
    '`readdir`, `glob` and `each` get an explicit `defined`. A statement modifier that uses `$_` stays on its line, and gets `local $_`.',
  ],
  reasons: {
    'read-after-loop': 'Later code may read the value that the loop leaves in `$_`.',
    'caller-reads-topic': 'The loop can end early or on a false value, and a caller then reads `$_`.',
    'fills-outer-list':
      "The loop can end early or on a false value, which it leaves in an outer loop's list that is used later.",
    'condition-reads-topic':
      'The condition, or a sub that it calls, may read the previous item, as in `while ($_ = $parent{$_})`.',
    'redo-undoes-local': 'The loop needs `local $_`, which its `redo` would undo.',
    'reference-to-topic': 'A reference to `$_` is kept, and each iteration would get a new variable.',
    ...LIFETIME_REASON,
    ...TAIL_CALL_REASON,
    'not-understood': HIDDEN_CODE_REASONS['not-understood'],
    'needs-no-block':
      'The loop is a statement modifier with a `do` block, a declaration, or a `next` or `last` that leaves it.',
  },
};

interface Site extends Syntax.Span {
  stepRange: StepRange;
  topic: number;
  /** The step of the assignment; a jump from a later block is an early exit. */
  assignedAt: number;
  namedHeader: Change[];
  localHeader: Change[];
  /** The header with a variable that is declared on the line above, and the scope of that variable. */
  declaredAbove?: { header: Change[]; scope: Syntax.Span };
  /** It reads `<>` or `<STDIN>`. */
  readsInput: boolean;
  /** The uses in the body. A use in the condition cannot see a new `my`, so it is unnamable. */
  mentions: Mentions;
  ideas: string[];
  hidden?: HiddenCode;
  holds?: Holding;
  exposure: Exposure;

  isRedone: boolean;
  /** A use in the condition that comes before the assignment, and so sees the previous item. */
  readsPreviousAt?: number;
  /** A `my` in the condition would take away a `$1` that lasts from one iteration to the next. */
  staleCaptures: CaptureUse;
  /** Its test is of truth, so it can end on a value that is defined. */
  endsOnValue: boolean;
  isInherited: boolean;
  outerListIsUsed: boolean;
  copy?: LoopCopy;
  /** A variable further up that only takes a copy of each item. */
  outerCopy?: LoopCopy;
  blockForm?: BlockForm;
  /** For a statement modifier that only counts or skips: a test that assigns nothing. */
  bareTest?: Change[];
}

function find(model: FileModel): Site[] {
  const loops = readLoopsOf(model).filter(({ assignment }) => assignment.variable.binder?.kind !== 'declaration');
  return loops.map((loop) => describeLoop(model, loop));
}

function describeLoop(model: FileModel, { loop, condition, assignment, source, testsDefined }: ReadLoop): Site {
  const { node, stepRange } = loop;
  const topic = assignment.variable;
  const uses = within(topic.references, stepRange).filter((reference) => reference !== assignment);
  const inCondition = uses.find((reference) => contains(condition, reference));
  const reader = assignment.node;
  const header = (keyword: string, variable: string): Change[] =>
    reader.kind === 'angle' || reader.kind === 'call'
      ? spaced(model, reader, spellRead(reader, keyword + variable))
      : spaced(model, reader, [...(keyword ? [insert(reader.start, keyword)] : []), replace(reader, variable)]);
  const above = roomAbove(model, node);
  const isPlainWhile = node.kind === 'while' && !node.step;
  return {
    start: node.start,
    end: node.end,
    stepRange,
    topic: topic.id,
    assignedAt: assignment.step,
    namedHeader: header('my ', `$${NAME}`),
    localHeader: header('local ', '$_'),
    declaredAbove: above && {
      header: [fill(above.slot, [`my $${NAME};`]), ...header('', `$${NAME}`)],
      scope: above.scope,
    },
    readsInput: /^<(<>|STDIN|ARGV)?>$/.test(textOf(model.text, source)),
    mentions: inCondition ? { unnamable: inCondition.start } : mentionsOf(model, uses),
    ideas: ranked(ideasForLoop(model, [source], uses)),
    holds: lifetimeConcern([assignment, ...uses]),
    hidden: hiddenCodeIn(model, node),
    exposure: exposureOf(
      uses.filter(({ hidden }) => !hidden).map((use) => (use.access === 'escape' ? use : { ...use, access: 'read' })),
    ),
    staleCaptures: staleCaptureUse(model, loop),
    endsOnValue: !testsDefined,
    isRedone: loop.isRedone === true,
    readsPreviousAt: uses.find(({ step }) => step < assignment.step)?.start,

    isInherited: !topic.binder,
    outerListIsUsed: isListUsedElsewhere(model, topic),
    copy: isPlainWhile ? findLoopCopy(model, node, uses) : undefined,
    outerCopy: isPlainWhile && source.kind === 'angle' ? findOuterCopy(model, node, uses) : undefined,
    bareTest:
      node.kind === 'statement' && uses.length === 0 && reader === source
        ? spaced(model, reader, [insert(reader.start, 'defined('), insert(reader.end, ')')])
        : undefined,
    blockForm: node.kind === 'statement' ? blockFormOf(model, node, condition) : undefined,
  };
}

/** The place for a declaration in front of a loop that has its lines to itself. */
function roomAbove(model: FileModel, node: Syntax.Node): { slot: Slot; scope: Syntax.Span } | undefined {
  const block = node.parent;
  if (node.kind !== 'while' || node.initial || block?.kind !== 'block') return undefined;
  const isLabelled = block.statements[block.statements.indexOf(node) - 1]?.kind === 'label';
  // As the first statement of a `map` block, a declaration could change what perl takes the brace for.
  if (isLabelled || !startsLine(model.text, node.start) || block.parent?.kind === 'call') return undefined;
  return { slot: slotAbove(model, node), scope: { start: node.start, end: block.end } };
}

function isListUsedElsewhere(model: FileModel, { aliasOf = [], binder }: Variable): boolean {
  // Only a variable that is declared beside the loop is sure to be new each time the loop runs.
  const isFinalUse = ({ variable: { declaration, references, aliasOf: list }, step }: Reference): boolean =>
    declaration !== undefined &&
    !list &&
    references.at(-1)?.step === step &&
    blockAround(declaration) === (binder && blockAround(binder)) &&
    references.every(({ access, routine }) => access !== 'escape' && routine === references[0]?.routine);
  return aliasOf
    .flatMap((item) => originsOf(model, item))
    .some((origin) => typeof origin === 'string' || !isFinalUse(origin));
}

function laterReadObjection(site: Site, sub: Sub, context: Context): Objection | undefined {
  const { topics } = context.project;
  const endsEarly =
    site.endsOnValue || jumpsOutOf(flowOf(sub), site.stepRange).some(({ from }) => from > site.assignedAt);
  // A loop that runs to its end leaves undef behind, which no code that is not known can be after.
  const read = (endsEarly ? topics.flowOf(sub, site.topic) : topics.plainFlowOf(sub, site.topic)).readAfterLeaving(
    site.stepRange,
  );
  // Without an early exit, a later read must have been meant for the `$_` around the loop, if there is one.
  const wantsOuterValue =
    !endsEarly &&
    (!site.isInherited ||
      (sub.facts.kind !== 'file' && topics.plainFlowOf(sub, site.topic).readAfter(0) !== undefined));
  if (read && !wantsOuterValue && !read.doubt && read.through === undefined && read.what.endsWith('reads $_'))
    return manual('read-after-loop', `after the loop, ${context.describe(read)}`);
  if (read) return unsafeIf('read-after-loop', read, context, 'after the loop, ');
  // Nearly any statement can die.
  const thrown = site.isInherited ? topics.readAfterException(sub) : undefined;
  if (thrown) return unsafeIf('caller-reads-topic', thrown, context, 'when the loop dies or exits, ');
  if (!endsEarly) return undefined;
  if (site.outerListIsUsed)
    return unsafe('fills-outer-list', "the loop can leave its last value in the outer loop's list");
  const byCaller = site.isInherited ? topics.readByCallers(sub) : undefined;
  return unsafeIf('caller-reads-topic', byCaller, context, 'when the loop ends with a value in $_, ');
}

/** Perl undoes a `local` in the condition before it tests again, and at a `redo`. A `my` is new each time too. */
function lostValueObjection(
  site: Site,
  calls: readonly Call[],
  needsTopic: boolean,
  context: Context,
): Objection | undefined {
  const { project, place } = context;
  if (site.readsPreviousAt !== undefined)
    return manual(
      'condition-reads-topic',
      `the condition reads the previous $_ at ${place(site.readsPreviousAt)}; give the value a name by hand`,
    );
  if (site.isRedone && needsTopic)
    return manual(
      'redo-undoes-local',
      `the loop needs $_ itself, and its redo would undo a local in the condition; localise $_ above the loop`,
    );
  const inCondition = calls.filter(({ step }) => step < site.assignedAt);
  const read = firstOf(inCondition, (call) => project.topics.readBy(call));
  return unsafeIf('condition-reads-topic', read, context, 'the condition would no longer find the previous item, and ');
}

const MODIFIER_OBSTACLES: Readonly<Partial<Record<Obstacle, string>>> = {
  declaration: 'its statement has a `my` or `local` of its own',
  'do-block': 'its `do` block runs before the first test',
  'loop-control': 'its `next` or `last` belongs to an outer loop',
};

function modifierObjection({ obstacles }: BlockForm): Objection | undefined {
  const text = firstOf(obstacles, (obstacle) => MODIFIER_OBSTACLES[obstacle]);
  return text === undefined ? undefined : manual('needs-no-block', `${text}; give the loop a variable by hand`);
}

function copyCanBeVariable(copy: LoopCopy, sub: Sub, { project }: Context): boolean {
  const writes = project.argumentWrites();
  if (writes.through(sub, copy.earlier)) return false;
  return copy.isLastUse || (!writes.through(sub, copy.copy) && !writes.through(sub, copy.original));
}

/** The variable will be new for each line, which a callee that keeps a reference to it would see. */
function fixWithOuterVariable({ outerCopy, namedHeader }: Site, sub: Sub, context: Context): Fix | undefined {
  if (!outerCopy || !copyCanBeVariable(outerCopy, sub, context)) return undefined;
  if (context.project.argumentWrites().through(sub, { ...outerCopy.copy, change: undefined })) return undefined;
  return { changes: named([...namedHeader, ...outerCopy.spelling], outerCopy.name) };
}

function fix(site: Site, sub: Sub, needsTopic: boolean, context: Context): Fix {
  const { names } = context;
  const { copy, blockForm } = site;
  if (site.bareTest && !needsTopic) return { changes: site.bareTest };
  // A statement cannot see a `my` in its own modifier. A `local` there ends with the statement, and keeps it on one line.
  if (needsTopic || blockForm) return { changes: site.localHeader };
  if (copy && copyCanBeVariable(copy, sub, context))
    return { changes: named([...site.namedHeader, ...copy.spelling], copy.name) };
  const claim = names.pick(site, site.ideas, 'item');
  return {
    changes: named([...site.namedHeader, ...(site.mentions.spelling ?? [])], claim.name),
    claims: [claim],
  };
}

function fixWithVariableAbove(
  site: Site,
  { header, scope }: NonNullable<Site['declaredAbove']>,
  context: Context,
): Fix {
  const claim = context.names.pick(scope, site.ideas, 'item');
  return { changes: named([...header, ...(site.mentions.spelling ?? [])], claim.name), claims: [claim] };
}

/** Whether the loop hands its item to a method that its own file does not define. */
const feedsOtherFiles = ({ mentions: { spelling = [] } }: Site, calls: readonly Call[], file: File): boolean =>
  calls.some(
    ({ facts, callee }) =>
      facts.kind === 'method' && callee.only?.file !== file && spelling.some((use) => contains(facts, use)),
  );

/**
 * The top level of a script has no caller to protect, so `local $_` is worth having there only beside other files' code.
 * The main loop over the input is an idiom even then.
 */
const isWorthLocalising = (site: Site, calls: readonly Call[], file: File): boolean =>
  !site.readsInput && feedsOtherFiles(site, calls, file) && !isTestScript(file);

export const whileTopic: Rule<Site> = {
  meta,
  find,
  decide(site, context) {
    const { project, file } = context;
    const sub = at(file.routines, site.stepRange.routine);
    const calls = within(project.topics.callsUnder(sub, site.topic), site.stepRange);

    const write = project.argumentWrites().through(sub, { ...site.exposure, topics: [] }, '$_');
    const kept = write?.access === 'escape' ? write : firstOf(calls, (call) => project.topics.keptBy(call));
    const isNamable =
      topicObjection(sub, calls, context, site.stepRange) === undefined &&
      hiddenCodeObjection(site.hidden, context) === undefined &&
      site.mentions.spelling !== undefined;
    const keepsMatch = isNamable && usesCapture(project.effects, file, site.staleCaptures);
    const above = keepsMatch ? site.declaredAbove : undefined;
    const needsTopic = !isNamable || (keepsMatch && !above);
    const isInScript = sub.facts.kind === 'file' && site.isInherited && !project.programs.isLibrary(file);
    if (isInScript && (site.blockForm ?? (needsTopic && !isWorthLocalising(site, calls, file)))) return undefined;
    return {
      message: 'This loop overwrites the global $_',
      objection: worst(
        site.hidden?.kind === 'opaque' ? hiddenCodeObjection(site.hidden, context) : undefined,
        site.blockForm && (needsTopic || !site.bareTest) ? modifierObjection(site.blockForm) : undefined,
        lostValueObjection(site, calls, needsTopic, context),
        laterReadObjection(site, sub, context),
        tailCallObjection(calls, context),
        lifetimeObjection(site.holds, context),
        unsafeIf('reference-to-topic', kept, context),
      ),
      fix: () =>
        (needsTopic || above ? undefined : fixWithOuterVariable(site, sub, context)) ??
        (above ? fixWithVariableAbove(site, above, context) : fix(site, sub, needsTopic, context)),
      // If the callees stop overwriting `$_`, this loop can have a name instead of `local $_`.
      waitsFor: calls.flatMap((call) => (project.topics.readBy(call) ? [] : (project.topics.touchedBy(call) ?? []))),
    };
  },
};
