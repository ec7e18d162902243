import { at, firstOf, memoizeWeakly } from '../../analysis/collections.js';
import type { Exposure } from '../../analysis/facts.js';
import { exposureOf, isOverwrite } from '../../analysis/file/exposure.js';
import { hiddenCodeIn, type HiddenCode } from '../../analysis/file/hidden.js';
import { startingIn } from '../../analysis/file/lookups.js';
import type { FileModel, Loop, Variable, StepRange } from '../../analysis/file/file-model.js';
import { mayYieldLiteral, originsOf, type Origin } from '../../analysis/file/lvalues.js';
import { contextOf } from '../../analysis/file/evaluation.js';
import { builtinOf, contains } from '../../analysis/file/shapes.js';
import { aliasOf, isPublicVariable, readAfter, usedDuring } from '../../analysis/values/dead-values.js';
import { calledSubs, type Evidence, type Sub } from '../../analysis/code.js';
import { mentionsOf, named, type Mentions } from '../../edit/mentions.js';
import { ideasForItem } from '../../edit/ideas/from-list.js';
import { ranked } from '../../edit/ideas/ideas.js';
import type * as Syntax from '../../syntax/tree.js';
import { manual, unsafe, worst, type Context, type Fix, type Objection, type Rule, type RuleMeta } from '../rule.js';
import { HIDDEN_CODE_REASONS, hiddenCodeObjection, topicObjection, unsafeIf } from '../support/hazards.js';
import { COPY, copyingOf, type Copying } from './copying.js';

const meta: RuleMeta = {
  name: 'mutating-map',
  summary: 'Stops `map`, `grep` and their kin from editing the list that they are given',
  why: 'In these blocks `$_` is an alias, so `s///` or `chomp` changes the source list as well as the result.',
  policy: 'ControlStructures::ProhibitMutatingListFunctions',
  before: `use 5.014;
my @files = split ' ', 'a.txt b.txt';
my @stems = map { s/\\.txt$//; $_ } @files;
print "@stems\\n";
`,
  after: `use 5.014;
my @files = split ' ', 'a.txt b.txt';
my @stems = map { s/\\.txt$//r } @files;
print "@stems\\n";
`,
  limits: [
    'The fix is `s///r` where `use VERSION` or `--perl-version` allows perl 5.14. Otherwise the block works on a named copy, or on `local $_ = $_` where a callee uses `$_`.',
    'A `grep` that returns its edited items becomes a `map`, so that it still does.',
    'An edit that does no harm is left alone unless `s///r` will do.',
    '`s///r`, a counting `tr` and a block that starts with `local $_ = $_` are not findings.',
  ],
  reasons: {
    'source-used-later': 'The source list may be read afterwards, and will no longer hold the edits.',
    'edits-constant':
      'The list holds literals, so the edit dies with "Modification of a read-only value". The fix ends that.',
    'returns-counts': '`map { s/a/b/ }` returns how many substitutions it made. The fix returns the strings.',
    'used-as-loop': 'The result is not used, so the edit is the point. Write a `for` loop.',
    'returns-edited-item': 'The result holds the edited items, and no small edit keeps that.',
    'not-understood': HIDDEN_CODE_REASONS['not-understood'],
  },
};

interface Site extends Syntax.Span {
  stepRange: StepRange;
  topic: number;
  operator: string;
  exposure: Exposure;
  mentions: Mentions;
  ideas: string[];
  copying?: Copying;
  isVoid: boolean;
  hasLiterals: boolean;
  hidden?: HiddenCode;
  /** The variables that the list is made of; absent if some item cannot be traced to one. */
  sources?: number[];
  /** The calls by name that make the list. */
  listCalls: number[];
}

const topicsWithCalls = memoizeWeakly((model: FileModel) => new Set(model.calls.map(({ topic }) => topic)));

function find(model: FileModel): Site[] {
  return model.loops.flatMap((loop) => {
    const { node, operator, iterator } = loop;
    if (node.kind !== 'call' || operator === undefined || !iterator) return [];
    const exposure = exposureOf(
      iterator.references.filter(({ access }) => access !== 'escape' && access !== 'position'),
    );
    const mayChange = isOverwrite(exposure.change?.access ?? 'read') || topicsWithCalls(model).has(iterator.id);
    return mayChange ? [describeCall(model, loop, node, iterator, exposure)] : [];
  });
}

function describeCall(
  model: FileModel,
  { stepRange, operator = '' }: Loop,
  node: Syntax.Call,
  topic: Variable,
  exposure: Exposure,
): Site {
  const list = topic.aliasOf ?? [];
  const sources = list.flatMap((item) => originsOf(model, item)).map(wholeVariable);
  // In `print @list, map { ... } @list` the first operand is still the list itself.
  const isHeldElsewhere = ({ references }: Variable): boolean =>
    references.some(
      (each) =>
        each.routine.id === stepRange.routine &&
        each.step < stepRange.from &&
        stepRange.from <= (each.heldUntil ?? 0) &&
        !contains(node, each),
    );
  const repeats = list.some((item) => item.kind === 'binary' && item.operator === 'x');
  const isTraced =
    !repeats &&
    // A copy does not have the item's `pos`.
    topic.references.every(({ node: use, access }) => access !== 'position' && builtinOf(use) !== 'pos') &&
    sources.every((source) => source !== undefined) &&
    new Set(sources).size === sources.length &&
    !sources.some(isHeldElsewhere);
  if (isTraced) for (const source of sources) model.followed.add(source);
  return {
    start: node.start,
    end: node.end,
    stepRange,
    topic: topic.id,
    operator,
    exposure,
    mentions: mentionsOf(model, topic.references),
    ideas: ranked(ideasForItem(model.text, list)),
    copying: copyingOf(model, node, operator, topic.references),
    hasLiterals: list.some(mayYieldLiteral),
    isVoid: contextOf(node) === 'void',
    hidden: hiddenCodeIn(model, node),
    listCalls: list.flatMap((item) => startingIn(model.calls, item)).flatMap(({ id, name }) => (name ? [id] : [])),
    sources: isTraced ? sources.map(({ id }) => id) : undefined,
  };
}

/** A variable that is no alias itself, and gives each of its values once. */
function wholeVariable(origin: Origin): Variable | undefined {
  if (typeof origin === 'string' || origin.variable.aliasOf || !/^(lexical|package)$/.test(origin.variable.kind))
    return undefined;
  const { parent } = origin.node;
  const mayRepeat = parent?.kind === 'subscript' || (parent?.kind === 'list' && parent.parent?.kind === 'binary');
  return mayRepeat ? undefined : origin.variable;
}

function findEdit({ exposure, topic }: Site, sub: Sub, { project, file }: Context): Evidence | undefined {
  const { change, passes = [] } = exposure;
  if (change && isOverwrite(change.access)) return { file, start: change.start, what: 'the block changes $_' };
  const writes = passes.flatMap((pass) => project.argumentWrites().byPass(file, pass) ?? []);
  return (
    writes.find(({ access, isCertain }) => isOverwrite(access) && isCertain) ??
    firstOf(project.topics.callsUnder(sub, topic), (call) => project.topics.changedBy(call))
  );
}

function sourceObjection(site: Site, sub: Sub, edit: string, context: Context): Objection | undefined {
  const { project, file } = context;
  const range = project.codeRange(sub, site.stepRange);
  const { sources, stepRange, hidden } = site;
  const inList = site.listCalls.map((call) => at(file.calls, call));
  const used = (how: string): Objection => unsafe('source-used-later', `${edit}, and ${how}`);
  if (!sources || [...calledSubs(inList)].some(({ facts }) => facts.isLvalue))
    return used('the list belongs to other code, which will no longer see that');
  return firstOf(sources, (id) => {
    const source = project.globals.get(file, id);
    if (!source) return used('the list may be read afterwards');
    const isInRange = ({ step }: { step: number }, user: Sub): boolean =>
      user === sub && stepRange.from <= step && step <= stepRange.to;
    const read =
      aliasOf(project, source) ??
      source.find(isInRange, 'reads') ??
      usedDuring(project, source, sub, stepRange) ??
      readAfter(project, source, sub, stepRange) ??
      project.unnamedUses.during(source, range, 'read') ??
      project.unnamedUses.readAfter(source, range);
    if (read) return unsafeIf('source-used-later', read, context, `${edit}, and `);
    return (hidden ?? isPublicVariable(project, source))
      ? used(`${source.label} may be read by code that cannot be seen`)
      : undefined;
  });
}

const needsTopic = (site: Site, sub: Sub, context: Context): boolean =>
  !site.mentions.spelling ||
  site.hidden !== undefined ||
  topicObjection(sub, context.project.topics.callsUnder(sub, site.topic), context) !== undefined;

function canUseFlagR(site: Site, sub: Sub, context: Context): boolean {
  const version = Math.max(context.options.perlVersion ?? 0, context.file.facts.perlVersion ?? 0);
  return site.copying?.withFlagR !== undefined && version >= 14 && !needsTopic(site, sub, context);
}

function fix(site: Site, copying: Copying, sub: Sub, context: Context): Fix {
  const { names } = context;
  if (copying.withFlagR && canUseFlagR(site, sub, context)) return { changes: copying.withFlagR };
  const claim = needsTopic(site, sub, context) ? undefined : names.pick(site, site.ideas, 'copy');
  const copy = claim ? `my $${claim.name} = $_;` : 'local $_ = $_;';
  const opening = copying.opening.map((change) => ({ ...change, text: change.text.replace(COPY, () => copy) }));
  const changes = named(
    [...opening, ...((claim && site.mentions.spelling) ?? []), ...copying.closing],
    claim?.name ?? '_',
  );
  return { changes, claims: claim && [claim] };
}

export const mutatingMap: Rule<Site> = {
  meta,
  find,
  decide(site, context) {
    const { copying, operator } = site;
    const sub = at(context.file.routines, site.stepRange.routine);
    const edit = findEdit(site, sub, context);
    if (!edit) return undefined;
    const objection = worst(
      site.hidden?.kind === 'opaque' ? hiddenCodeObjection(site.hidden, context) : undefined,
      site.isVoid
        ? manual(
            'used-as-loop',
            `the result of ${operator} is not used; write a for loop to show that the edit is meant`,
          )
        : undefined,
      copying
        ? undefined
        : manual('returns-edited-item', `${context.describe(edit)}; edit a copy of the list before ${operator}`),
      copying?.returnsCounts
        ? unsafe(
            'returns-counts',
            'it returns counts of substitutions now, and will return the edited strings and leave the source alone',
          )
        : undefined,
      site.hasLiterals
        ? unsafe('edits-constant', 'editing a literal of the list dies now, and will succeed on the copy')
        : undefined,
      sourceObjection(site, sub, context.describe(edit), context),
    );
    // Where the edit does no harm, a block that grows by a copy is no gain.
    if (!objection && !canUseFlagR(site, sub, context)) return undefined;
    return {
      message: `This ${operator} edits the list that it is given`,
      objection,
      fix: copying && ((): Fix => fix(site, copying, sub, context)),
    };
  },
};
