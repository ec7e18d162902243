import { holdsResource, lifetimeConcern, type Holding } from '../analysis/file/lifetimes.js';
import { namedSubAround } from '../analysis/file/outer-variables.js';
import { at, groupBy } from '../analysis/collections.js';
import { hiddenCodeIn, type HiddenCode } from '../analysis/file/hidden.js';
import type { FileModel, Loop, Reference, Routine, Variable, StepRange } from '../analysis/file/file-model.js';
import { referencesIn } from '../analysis/file/lookups.js';
import { shortName } from '../analysis/file/shapes.js';
import { aliasOf, heldDuring, isForeign, loopOver, readAfter, usedDuring } from '../analysis/values/dead-values.js';
import type { Global } from '../analysis/variables/global.js';
import type { Sub } from '../analysis/code.js';
import { insert, lock } from '../edit/changes.js';
import { deadLocalAt, type DeadLocal } from '../edit/dead-locals.js';
import { hangingListOf, realigned, type HangingList } from '../edit/hanging-lines.js';
import { removalOf, removeDeclarations, type Removal } from '../edit/unused-declarations.js';
import { isSetByName } from '../perl/special-variables.js';
import type * as Syntax from '../syntax/tree.js';
import { manual, unsafe, worst, type Context, type Fix, type Objection, type Rule, type RuleMeta } from './rule.js';
import {
  HIDDEN_CODE_REASONS,
  hiddenCodeObjection,
  OUTSIDE_USE_REASONS,
  outsideUseObjection,
  unsafeIf,
  whenFound,
} from './support/hazards.js';
import { LONE_MENTION_REASON } from './support/lone-mentions.js';

const meta: RuleMeta = {
  name: 'lexical-iterator',
  summary: 'Adds `my` to the variable of a loop',
  why: 'A loop variable without `my` is shared with every sub that uses the same name, and a nested call can reset it.',
  policy: 'Variables::RequireLexicalLoopIterators',
  before: `@dirs = qw(bin lib);
foreach $dir (@dirs) { print "$dir\\n" }
for ($i = 0; $i < @dirs; $i++) { print "$i\\n" }
`,
  after: `@dirs = qw(bin lib);
foreach my $dir (@dirs) { print "$dir\\n" }
for (my $i = 0; $i < @dirs; $i++) { print "$i\\n" }
`,
  limits: [
    '`for our $x (...)` is left alone.',
    'An outer declaration, or a `local` in the same sub, is removed once nothing uses it.',
  ],
  reasons: {
    'keeps-value-alive':
      'The variable of a C-style loop may hold an object or a handle, which would end at another time.',
    'callee-uses-variable': 'A sub or format that runs during the loop uses the variable.',
    'read-after-loop': 'Later code reads the value that a C-style loop leaves behind.',
    'closure-uses-variable': 'A sub made in the loop uses the variable, and would keep the new one.',
    'needs-package-variable': 'The loop uses the variable with `local`, `our` or its full name.',
    'aliased-variable': 'The variable can be reached through a reference, a glob or a string.',
    ...OUTSIDE_USE_REASONS,
    ...LONE_MENTION_REASON,
    ...HIDDEN_CODE_REASONS,
  },
};

interface Site extends Syntax.Span {
  /** Where the new variable is visible. */
  scope: Syntax.Span;
  stepRange: StepRange;
  variable: number;
  isForeach: boolean;
  /** How many references the `my` takes over. */
  mentions: number;
  /** A C-style loop overwrites the variable, and so releases what it held. */
  releases?: Holding;
  closureAt?: number;
  packageUseAt?: number;
  hidden?: HiddenCode;
  hanging?: HangingList;
  removal?: Removal;
  /** The `local` that its sub had for the loops alone. */
  deadLocal?: DeadLocal & { body: Syntax.Span };
  /** The other loops that must be fixed before the declaration can go. */
  waitsFor?: number[];
}

function find(model: FileModel): Site[] {
  const found = model.loops.flatMap((loop) => iteratorsOf(model, loop).map((iterator) => ({ loop, iterator })));
  return [...groupBy(found, ({ iterator }) => iterator.variable)].flatMap(([variable, loops]) => {
    model.followed.add(variable);
    const sites = loops.map(({ loop, iterator }) => describeLoop(model, loop, iterator));
    const removal = removalOf(model, variable);
    const inLoops = new Set(
      sites.flatMap(({ start, scope }) => [start, ...referencesIn(variable, scope).map((each) => each.start)]),
    );
    const isOnlyInLoops =
      removal && variable.references.every(({ start }) => start === removal.item.start || inLoops.has(start));
    const last = sites.at(-1);
    if (last && isOnlyInLoops)
      Object.assign(
        last,
        sites.length === 1 ? { removal } : { waitsFor: sites.slice(0, -1).map(({ start }) => start) },
      );
    for (const [routine, ofSub] of groupBy(sites, ({ stepRange }) => stepRange.routine))
      noteDeadLocal(model, variable, at(model.routines, routine), ofSub, inLoops);
    return sites;
  });
}

/** The last loop of a sub waits for the others, and then takes along a `local` that served only them. */
function noteDeadLocal(
  model: FileModel,
  variable: Variable,
  routine: Routine,
  sites: Site[],
  inLoops: ReadonlySet<number>,
): void {
  const [local, ...others] = referencesIn(variable, routine).filter(({ start }) => !inLoops.has(start));
  const dead = local?.routine === routine && others.length === 0 ? deadLocalAt(model, local) : undefined;
  const last = at(sites, sites.length - 1);
  if (!dead || last.start < dead.statement.end) return;
  if (sites.length === 1) last.deadLocal = { ...dead, body: { start: routine.start, end: routine.end } };
  else last.waitsFor ??= sites.slice(0, -1).map(({ start }) => start);
}

function iteratorsOf(model: FileModel, { node }: Loop): Reference[] {
  const initial = node.kind === 'while' ? node.initial : undefined;
  const assignments = initial?.kind === 'list' && !initial.parenthesized ? initial.items : [initial];
  const targets =
    node.kind === 'foreach'
      ? [node.iterator]
      : assignments.map((each) => (each?.kind === 'assignment' && each.operator === '=' ? each.target : undefined));
  return targets.flatMap((target) => {
    const reference =
      target?.kind === 'variable' &&
      target.type === '$' &&
      !target.name.includes('::') &&
      model.referenceAt.get(target);
    return reference && isCandidate(reference.variable, node.kind === 'foreach') ? [reference] : [];
  });
}

const isCandidate = ({ kind, name, aliasOf: list }: Variable, isForeach: boolean): boolean =>
  kind === 'package' ? !isSetByName(shortName(name)) : kind === 'lexical' && name !== '_' && (isForeach || !list);

/** Over an outer lexical, the loop has a variable of its own. A named sub in it still sees the outer one, but would not after a `my`. */
function keptByNamedSubs({ loops }: FileModel, node: Loop['node'], { variable }: Reference): Reference[] {
  const own = variable.kind === 'lexical' ? loops.find((loop) => loop.node === node)?.iterator : undefined;
  const isInNamedSub = ({ routine }: Reference): boolean =>
    (namedSubAround(routine)?.start ?? 0) > node.start || routine.kind === 'format';
  return own?.references.filter(isInNamedSub) ?? [];
}

/** A variable that the loop counts with holds a number, wherever its first value is from. */
function heldBy(variable: Variable, mentions: readonly Reference[]): Holding | undefined {
  const counts = ({ node: { parent } }: Reference): boolean =>
    (parent?.kind === 'unary' || parent?.kind === 'assignment') && /^(\+\+|--|([-+*/]|<<|>>)=)$/.test(parent.operator);
  return holdsResource(variable) ? 'resource' : mentions.some(counts) ? undefined : lifetimeConcern(mentions);
}

/** After a `package` line in the loop, the name means another variable, which the `my` would hide. */
function namesakeIn({ variables, packages }: FileModel, variable: Variable, scope: Syntax.Span): Reference | undefined {
  const isNamesake = (other: Variable): boolean =>
    other !== variable &&
    other.kind === 'package' &&
    other.type === '$' &&
    shortName(other.name) === shortName(variable.name);
  return (packages.length > 1 ? variables.filter(isNamesake) : [])
    .flatMap((other) => referencesIn(other, scope))
    .find(({ node }) => node.kind === 'variable' && !node.name.includes('::'));
}

function describeLoop(model: FileModel, { node, stepRange }: Loop, iterator: Reference): Site {
  const { variable } = iterator;
  const isForeach = node.kind === 'foreach';
  // The list, or the first clause, is evaluated before the new variable is visible.
  const scope = {
    start: node.kind === 'foreach' ? node.list.end : node.kind === 'while' ? (node.initial?.end ?? 0) : 0,
    end: node.end,
  };
  const inside = referencesIn(variable, scope);
  const needsPackage = ({ node: use }: Reference): boolean =>
    use.kind === 'variable' && (use.name.includes('::') || use.parent?.kind === 'declaration');
  const [inHeader] = isForeach
    ? []
    : referencesIn(variable, { start: iterator.end, end: scope.start }).filter(({ step }) => step > iterator.step);
  return {
    start: iterator.start,
    end: iterator.end,
    scope,
    // A call in the rest of the first clause already sees the value.
    stepRange: isForeach ? stepRange : { ...stepRange, from: iterator.step + 1 },
    variable: variable.id,
    isForeach,
    mentions: inside.length + 1,
    releases: isForeach ? undefined : heldBy(variable, [iterator, ...inside]),
    closureAt: [...inside, ...keptByNamedSubs(model, node, iterator)].find(
      ({ routine }) => routine !== iterator.routine,
    )?.start,
    packageUseAt: (inside.find(needsPackage) ?? inHeader ?? namesakeIn(model, variable, scope))?.start,
    hidden: hiddenCodeIn(model, scope),
    hanging: isForeach ? hangingListOf(model, iterator, node.list) : undefined,
  };
}

function sharingObjection(site: Site, global: Global, sub: Sub, context: Context): Objection | undefined {
  const { project, describe } = context;
  // A foreach over an outer lexical already has a variable of its own, which only a format can see.
  if (site.isForeach && global.package === undefined) {
    return whenFound(global.useInFormat(), (use) => unsafe('callee-uses-variable', describe(use)));
  }
  const outside = outsideUseObjection(
    global,
    { sub, stepRange: site.stepRange, span: site.scope },
    context,
    site.isForeach,
  );
  const runsForeignCode = project.codeRange(sub, site.stepRange).callsOut();
  const later = site.isForeach ? undefined : readAfter(project, global, sub, site.stepRange);
  return worst(
    unsafeIf('callee-uses-variable', usedDuring(project, global, sub, site.stepRange), context),
    unsafeIf(
      'aliased-variable',
      site.isForeach
        ? project.globals.hiddenUseOf(global)
        : (aliasOf(project, global) ?? loopOver(global) ?? heldDuring(global, sub, site.stepRange)),
      context,
    ),
    whenFound(later, (read) => {
      const isOwn =
        !read.through && read.file === sub.file && global.usagesIn(sub).some(({ start }) => start === read.start);
      const objection = unsafeIf('read-after-loop', read, context, 'after the loop, ') as Objection;
      return isOwn && !read.doubt ? { ...objection, level: 'manual' } : objection;
    }),
    outside?.code === 'public-variable' && site.isForeach && !runsForeignCode ? undefined : outside,
  );
}

function isLocalDead({ deadLocal, mentions }: Site, global: Global, context: Context): boolean {
  const { project, file, loneMentions } = context;
  if (!deadLocal || loneMentions.wouldWarn(file, global, -mentions - 1)) return false;
  const { stepRange, body } = deadLocal;
  const sub = at(file.routines, stepRange.routine);
  const outside = outsideUseObjection(global, { sub, stepRange, span: body }, context, true);
  const isOutOfReach =
    !outside || (outside.code === 'public-variable' && !project.codeRange(sub, stepRange).callsOut());
  return isOutOfReach && !usedDuring(project, global, sub, stepRange) && !project.globals.hiddenUseOf(global);
}

function fix(site: Site, global: Global, context: Context): Fix {
  const { file, loneMentions } = context;
  const locals = site.deadLocal && isLocalDead(site, global, context) ? [site.deadLocal] : [];
  const isOnlyHere = site.removal && [...global.usages.keys()].every((user) => user.file === file);
  const locks = [...(site.waitsFor ?? []), site.start].map((start) => lock(file.text, start));
  const apart = loneMentions.record(file, global, -site.mentions - locals.length, site.start);
  return {
    changes: [
      insert(site.start, 'my '),
      ...realigned(file.text, site.hanging, 'my '.length),
      ...locks,
      ...apart,
      ...removeDeclarations(
        file.text,
        (isOnlyHere && site.removal ? [site.removal] : locals).map((each) => ({ ...each, newHome: site.start })),
      ),
    ],
  };
}

export const lexicalIterator: Rule<Site> = {
  meta,
  find,
  decide(site, context) {
    const { project, file, place, loneMentions } = context;
    const global = project.globals.get(file, site.variable);
    if (!global || isForeign(project, global)) return undefined;
    const { closureAt, packageUseAt } = site;
    return {
      message: `The loop variable ${global.label} is not declared by its loop`,
      objection: worst(
        hiddenCodeObjection(site.hidden, context),
        packageUseAt === undefined
          ? undefined
          : manual('needs-package-variable', `the use at ${place(packageUseAt)} would not mean the new variable`),
        closureAt === undefined
          ? undefined
          : unsafe('closure-uses-variable', `the sub at ${place(closureAt)} would keep its own ${global.label}`),
        sharingObjection(site, global, at(file.routines, site.stepRange.routine), context),
        site.releases === 'resource' || (site.releases && project.observesLifetimes(file))
          ? unsafe(
              'keeps-value-alive',
              `${global.label} may hold an object or a handle, whose end the loop now decides`,
            )
          : undefined,
        loneMentions.wouldWarn(file, global, -site.mentions)
          ? unsafe('used-only-once', `perl would warn about the one ${global.label} that remains`)
          : undefined,
      ),
      extent: site.scope,
      fix: () => fix(site, global, context),
    };
  },
};
