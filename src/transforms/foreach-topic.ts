import { usesAsNumber } from '../analysis/file/numeric-uses.js';
import { at, within } from '../analysis/collections.js';
import type { Lvalue } from '../analysis/store-keys.js';
import { isHarmless } from '../analysis/file/exposure.js';
import { hiddenCodeIn, type HiddenCode } from '../analysis/file/hidden.js';
import type { FileModel, Loop, Reference, Variable, StepRange } from '../analysis/file/file-model.js';
import { hasEscaped, originsOf, lvaluesOfList } from '../analysis/file/lvalues.js';
import { isOneValue } from '../analysis/file/evaluation.js';
import { builtinOf, constantText, statementIn, textOf, unwrap } from '../analysis/file/shapes.js';
import { readLoopAssignments } from '../analysis/file/topic-loops.js';
import { mayHoldUndef } from '../analysis/file/unset.js';
import { declarationFilledBy } from '../analysis/file/arguments.js';
import { changeOfLvalues } from '../analysis/values/stale-copies.js';
import { insert, replace, type Change } from '../edit/changes.js';
import { deadLocalTopicOf, type DeadLocal } from '../edit/dead-locals.js';
import { hangingListOf, realigned, type HangingList } from '../edit/hanging-lines.js';
import { findLoopCopy, type LoopCopy } from '../edit/loop-copy.js';
import { mentionsOf, NAME, named, type Mentions, type Spelling } from '../edit/mentions.js';
import { ideasForLoop } from '../edit/ideas/for-loop.js';
import { ranked, type Ideas } from '../edit/ideas/ideas.js';
import { isPlainWord } from '../edit/names.js';
import { removeDeclarations } from '../edit/unused-declarations.js';
import type * as Syntax from '../syntax/tree.js';
import { manual, worst, type Context, type Fix, type Objection, type Rule, type RuleMeta } from './rule.js';
import {
  HANDLER_REASON,
  HIDDEN_CODE_REASONS,
  hiddenCodeObjection,
  TOPIC_CALL_REASONS,
  topicObjection,
  UNNAMABLE_REASON,
  unnamableObjection,
} from './support/hazards.js';

const meta: RuleMeta = {
  name: 'foreach-topic',
  summary: 'Gives a name to the variable of a foreach loop that uses $_',
  why: '`$_` is global. Any sub that the loop calls can read it or overwrite it, and with it the list, and a reader has to know which builtins use it silently.',
  before: `my @files = ("a.txt\\n", "b.log\\n");
for (@files) {
    chomp;
    print if /txt/;
}
`,
  after: `my @files = ("a.txt\\n", "b.log\\n");
for my $file (@files) {
    chomp $file;
    print $file if $file =~ /txt/;
}
`,
  limits: [
    'A loop over one scalar, a loop that never uses `$_`, and a statement modifier are left alone.',
    'So is a loop that only edits its items in place, unless its list gives them a name.',
    'So is a loop on one line that calls no sub and whose best name is `$item` or `$value`, and one that only uses `$_` to make a copy that it needs.',
    'A `local $_` that nothing needs afterwards is removed.',
    '`map`, `grep`, inner loops, `local $_` and block functions such as `first` keep their own `$_`.',
    'A leading `my $x = $_;` becomes the loop variable only when a copy and an alias cannot be told apart.',
  ],
  reasons: {
    ...TOPIC_CALL_REASONS,
    ...HANDLER_REASON,
    'inner-loop-overwrites-topic': 'A read loop in the body overwrites `$_`, and with it the item of the list.',
    ...HIDDEN_CODE_REASONS,
    ...UNNAMABLE_REASON,
  },
};

interface Site extends Syntax.Span {
  stepRange: StepRange;
  topic: number;
  header: Change;
  hanging?: HangingList;
  mentions: Mentions;
  ideas: Ideas;
  /** It uses `$_` for nothing but `s///`, `chomp` and their like. */
  onlyEdits: boolean;
  isOverScalars: boolean;
  /** Its one use of `$_` is `my $x = $_`. */
  onlyCopies: boolean;
  isOneLine: boolean;
  deadLocal?: DeadLocal & { topic: number };
  hidden?: HiddenCode;
  innerRead?: number;
  copy?: LoopCopy & { lvalues: Lvalue[]; isFresh: boolean; isLiteral: boolean; isUsedAsNumber: boolean };
}

function find(model: FileModel): Site[] {
  return (
    model.loops
      .flatMap((loop) => {
        const { node, iterator } = loop;
        if (node.kind !== 'foreach' || iterator?.kind !== 'topic') return [];
        return iterator.references.length === 0 || isOneValue(node.list)
          ? []
          : [describeLoop(model, loop, node, iterator)];
      })
      // An outer loop chooses its name first.
      .sort((left, right) => left.start - right.start)
  );
}

function describeLoop(model: FileModel, loop: Loop, node: Syntax.Foreach, topic: Variable): Site {
  const { text } = model;
  const { keyword, iterator, list } = node;
  const copy = findLoopCopy(model, node, topic.references);
  const isLiteral = list.items.every(
    (item) =>
      item.kind === 'words' ||
      (item.kind === 'binary' && item.operator === '..') ||
      constantText(text, item) !== undefined,
  );
  const isFresh = list.items.every((item) => yieldsFreshValues(model.text, item));
  return {
    start: node.start,
    end: node.end,
    stepRange: loop.stepRange,
    topic: topic.id,
    header: iterator
      ? replace(iterator, `my $${NAME}`)
      : insert(keyword.end, ` my $${NAME}${text[keyword.end] === '(' ? ' ' : ''}`),
    hanging: hangingListOf(model, keyword, list),
    mentions: mentionsOf(model, topic.references),
    ideas: ideasForLoop(model, list.items, topic.references),
    onlyEdits: topic.references.every(({ node: use }) => editsTopic(model, statementIn(node.body, use))),
    isOverScalars: list.items.every((item) => item.kind !== 'string' && isOneValue(item)),
    onlyCopies: topic.references.length === 1 && topic.references.every(isCopied),
    isOneLine: !textOf(text, node).includes('\n'),
    deadLocal: deadLocalAround(model, loop),
    hidden: hiddenCodeIn(model, { start: list.end, end: node.end }),
    innerRead: topic.references.find((reference) => readLoopAssignments(model).has(reference))?.start,
    copy:
      copy && !changesItsList(model, loop, list) && !(copy.mayCreate && mayHoldUndef(model, list))
        ? {
            ...copy,
            lvalues: lvaluesOfList(model, list.items),
            isFresh,
            isLiteral,
            isUsedAsNumber: !isLiteral && usesAsNumber(node.body, copy.name),
          }
        : undefined,
  };
}

const isCopied = ({ node }: Reference): boolean => node.kind === 'variable' && declarationFilledBy(node) !== undefined;

function editsTopic({ text }: FileModel, statement: Syntax.Statement | undefined): boolean {
  return (
    statement?.kind === 'statement' &&
    /^((\$_\s*=~\s*)?(s|tr|y)[^\w\s]|chomp\b|\$_\s*[-+*/.|&^]*=[^=~])/.test(textOf(text, statement))
  );
}

/** The sub's last loop over `$_` takes a `local $_` along that was there for the loops. */
function deadLocalAround(model: FileModel, { node, stepRange }: Loop): Site['deadLocal'] {
  const dead = deadLocalTopicOf(model, at(model.routines, stepRange.routine));
  const isLater = (other: Loop): boolean =>
    other.stepRange.routine === stepRange.routine &&
    other.node.kind === 'foreach' &&
    other.iterator?.kind === 'topic' &&
    other.node.start > node.start;
  return dead && dead.statement.end <= node.start && !model.loops.some(isLater) ? dead : undefined;
}

/** New values that belong to no variable and can be written to. */
function yieldsFreshValues(text: string, expression: Syntax.Expression): boolean {
  const node = unwrap(expression);
  const builtin = builtinOf(node) ?? '';
  if (node.kind === 'call' && /^(sort|reverse)$/.test(builtin))
    return node.args.every((each) => yieldsFreshValues(text, each));
  // A group that takes no part in the match gives the read-only undef.
  if (node.kind === 'call' && builtin === 'split')
    return !node.args[0] || !/[($@]./.test(textOf(text, node.args[0]).replace(/\\.|\(\?:/g, ''));
  return node.kind === 'angle' || /^(keys|readdir|readline|glob|unpack)$/.test(builtin);
}

/** Whether the body itself may write to the variables that the list is made of. Callees are checked later. */
function changesItsList(model: FileModel, { stepRange }: Loop, list: Syntax.List): boolean {
  const origins = originsOf(model, list);
  const variables = new Set(origins.flatMap((origin) => (typeof origin === 'string' ? [] : [origin.variable])));
  const isIndirect = origins.some((origin) => typeof origin === 'string' || origin.variable.aliasOf);
  const isAlias = ({ aliasOf, references }: Variable): boolean =>
    aliasOf !== undefined || references.some(({ access }) => access === 'iterate');
  return within(at(model.routines, stepRange.routine).references, stepRange).some(
    ({ variable, access, passedTo, aliasedBy }) => {
      if (variables.has(variable)) return !isHarmless(access) || (passedTo ?? aliasedBy) !== undefined;
      return origins.length > 0 && !isHarmless(access) && (isAlias(variable) || (isIndirect && hasEscaped(variable)));
    },
  );
}

function copyCanBeAlias({ copy, stepRange }: Site, { project, file }: Context): boolean {
  const sub = at(file.routines, stepRange.routine);
  const writes = project.argumentWrites();
  if (!copy || writes.through(sub, copy.earlier)) return false;
  if (copy.isFresh && copy.isLastUse) return true;
  // Using a string as a number leaves a mark on it, which a JSON encoder or `++` would then find in the list.
  if (copy.isUsedAsNumber && !copy.isFresh) return false;
  // A closure keeps an alias for good, so the list must be of values that nothing else can reach.
  if ((copy.isCaptured && !copy.isLiteral) || writes.through(sub, copy.copy) || writes.through(sub, copy.original))
    return false;
  return !changeOfLvalues(project, copy.lvalues, project.codeRange(sub, stepRange));
}

function innerReadObjection({ innerRead }: Site, { place }: Context): Objection | undefined {
  if (innerRead === undefined) return undefined;
  return manual(
    'inner-loop-overwrites-topic',
    `the loop at ${place(innerRead)} overwrites this $_; give that loop its own variable first`,
  );
}

function calleeObjection({ stepRange, topic }: Site, context: Context): Objection | undefined {
  const sub = at(context.file.routines, stepRange.routine);
  return topicObjection(sub, context.project.topics.callsUnder(sub, topic), context, stepRange);
}

/** `local $_` also guards the caller against code that is not in the project, so it stays if any is called. */
function tidying({ deadLocal, start }: Site, context: Context): Change[] {
  const { project, file } = context;
  if (!deadLocal) return [];
  const sub = at(file.routines, deadLocal.stepRange.routine);
  const range = project.codeRange(sub, deadLocal.stepRange);
  if (range.callsOut() || project.topics.overwrittenByUncalled(range)) return [];
  if (topicObjection(sub, project.topics.callsUnder(sub, deadLocal.topic), context)) return [];
  return removeDeclarations(file.text, [{ ...deadLocal, newHome: start }]);
}

/** `for ($from, $to) { s/ //g }` is as clear as it gets, and so is any such loop whose items have no name. */
const isIdiom = (site: Site, { names }: Context): boolean =>
  site.onlyEdits && (site.isOverScalars || names.available(site, site.ideas.specific).length === 0);

/** Whether a name would tell the reader nothing new. */
function isClearAlready(site: Site, context: Context): boolean {
  const { ideas, onlyCopies, isOneLine } = site;
  if (onlyCopies) return !copyCanBeAlias(site, context);
  const sub = at(context.file.routines, site.stepRange.routine);
  // Any name takes the item out of the reach of callees.
  if (!isOneLine || context.project.topics.callsUnder(sub, site.topic).length > 0) return false;
  const [name = 'item'] = context.names.available(site, ranked(ideas));
  return isPlainWord(name) && !ideas.specific.includes(name);
}

function fix(site: Site, context: Context): Fix {
  const { header, hanging, mentions, copy } = site;
  const changesFor = (name: string, spelling: Spelling): Change[] => {
    const growth = header.text.replace(NAME, name).length - (header.end - header.start);
    return [
      ...named([header, ...spelling], name),
      ...realigned(context.file.text, hanging, growth),
      ...tidying(site, context),
    ];
  };
  if (copy && copyCanBeAlias(site, context)) return { changes: changesFor(copy.name, copy.spelling) };
  const claim = context.names.pick(site, ranked(site.ideas), 'item');
  return { changes: changesFor(claim.name, mentions.spelling ?? []), claims: [claim] };
}

export const foreachTopic: Rule<Site> = {
  meta,
  find,
  decide(site, context) {
    if (isIdiom(site, context)) return undefined;
    const objection = worst(
      hiddenCodeObjection(site.hidden, context),
      innerReadObjection(site, context),
      unnamableObjection(site.mentions.unnamable, context),
      calleeObjection(site, context),
    );
    if (!objection && isClearAlready(site, context)) return undefined;
    return {
      message: 'This loop uses the global $_ instead of a named variable',
      objection,
      fix: () => fix(site, context),
    };
  },
};
