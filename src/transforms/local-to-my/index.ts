import type { Sub } from '../../analysis/code.js';
import { at, groupBy } from '../../analysis/collections.js';
import type { Usage } from '../../analysis/facts.js';
import { contains, textOf } from '../../analysis/file/shapes.js';
import { isForeign, usedDuring } from '../../analysis/values/dead-values.js';
import type { Global } from '../../analysis/variables/global.js';
import { removeDeclarations } from '../../edit/unused-declarations.js';
import { manual, unsafe, worst, type Context, type Fix, type Objection, type Rule, type RuleMeta } from '../rule.js';
import {
  HIDDEN_CODE_REASONS,
  hiddenCodeObjection,
  lifetimeObjection,
  OUTSIDE_USE_REASONS,
  outsideUseObjection,
  unsafeIf,
} from '../support/hazards.js';
import { LONE_MENTION_REASON } from '../support/lone-mentions.js';
import { IMPORT_REASON, importObjection, listed } from '../support/strict-hazards.js';
import { canBeSplit, rewrite } from './fix.js';
import { findSites, type Declaration, type Item, type Site } from './sites.js';

const meta: RuleMeta = {
  name: 'local-to-my',
  summary: 'Turns `local` into `my` where no other code can see the variable',
  why: '`local` lends a value to a global, which every sub that runs meanwhile can read and change. Old code uses it only because perl 4 had no `my`.',
  policy: 'Variables::ProhibitLocalVars',
  optIn: true,
  group: 'strict',
  before: `sub area {
    local($width, $height) = @_;
    local $area = $width * $height;
    return $area;
}
print area(2, 3), "\\n";
`,
  after: `sub area {
    my ($width, $height) = @_;
    my $area = $width * $height;
    return $area;
}
print area(2, 3), "\\n";
`,
  limits: [
    "Perl's own variables, `$a` and `$b`, globs, elements and the variables of other packages stay `local`, and are not reported. Nor is a variable that is declared with `our` and localized for a callee.",
    'Where a callee needs only some variables of a list, it becomes `(my $name, local $depth) = @_`.',
    'A second `local` of one name in one block becomes an assignment, and a variable that nothing mentions is dropped.',
  ],
  reasons: {
    'callee-uses-variable': 'A sub, format or handler that runs meanwhile uses the variable.',
    'closure-uses-variable': 'A sub made in its scope uses the variable, and would keep the new one.',
    'needs-package-variable': 'A use would not mean the new variable: it has the full name, or lies outside its scope.',
    'aliased-variable': 'The variable can be reached through a glob, an export or a string.',
    'tied-variable': 'The scalar is tied, and stays so under `local`.',
    'conditional-local': 'The `local` may be skipped, and then the name keeps its outer value.',
    'declared-twice': 'The block declares the name again, and perl would warn about a second `my`.',
    'keeps-value-alive': 'A second `local` in the block would overwrite an object or a handle that it now sets aside.',
    'goto-in-scope': 'A `goto` may pass over the declaration, or run it again.',
    'mixed-list': 'The list also assigns to a glob or the like, and would be harder to read in two parts.',
    'comment-in-list': 'Only some variables of the list can change, and taking it apart would lose a comment.',
    ...IMPORT_REASON,
    ...OUTSIDE_USE_REASONS,
    ...LONE_MENTION_REASON,
    ...HIDDEN_CODE_REASONS,
  },
};

interface Judged {
  item: Item;
  global: Global;
  objection?: Objection;
}

function obstacleObjection({ obstacle }: Item, { label }: Global, { place }: Context): Objection | undefined {
  if (!obstacle) return undefined;
  const { code } = obstacle;
  const where = place(obstacle.at);
  switch (code) {
    case 'conditional-local':
      return manual(code, `the local at ${where} may not run; declare ${label} in a statement of its own`);
    case 'needs-package-variable':
      return manual(code, `the use at ${where} would not mean the new ${label}; rename one of the two`);
    case 'declared-twice':
      return manual(code, `${label} is declared again at ${where}, in the same block; rename one of the two`);
    case 'closure-uses-variable':
      return unsafe(code, `the sub at ${where} would keep its own ${label}`);
    case 'goto-in-scope':
      return unsafe(code, `a goto to the label at ${where} may pass over the declaration of ${label}, or repeat it`);
  }
}

function calleeObjection({ steps, obstacle }: Item, global: Global, sub: Sub, context: Context): Objection | undefined {
  const use = usedDuring(context.project, global, sub, steps);
  if (obstacle?.code === 'closure-uses-variable' && use?.through?.facts.kind === 'closure') return undefined;
  const objection = unsafeIf('callee-uses-variable', use, context);
  if (!objection || objection.doubt) return objection;
  return manual(objection.code, `${objection.text}; pass it as an argument, or give that sub its own`);
}

/** Only code that runs meanwhile can see the value of a `local`. */
function unseenUseObjection(item: Item, global: Global, sub: Sub, site: Site, context: Context): Objection | undefined {
  const outside = outsideUseObjection(global, { sub, stepRange: item.steps }, context, true);
  if (outside && outside.code !== 'public-variable') return outside;
  const range = context.project.codeRange(sub, item.steps);
  if (!range.callsOut()) return undefined;
  return importObjection(global, item.isRead, site.imports, context) ?? outside;
}

function overwriteObjection({ overwritten }: Item, { label }: Global, context: Context): Objection | undefined {
  const objection = lifetimeObjection(overwritten, context);
  return objection && { ...objection, text: `the next local of ${label} would destroy or close what it holds` };
}

/** A scalar keeps its tie under `local`. One that is tied after it is a new variable either way. */
function tieObjection({ scope }: Item, global: Global, context: Context): Objection | undefined {
  const isOuter = (usage: Usage, { file }: Sub): boolean =>
    usage.ties === true && (file !== context.file || !contains(scope, usage));
  return unsafeIf('tied-variable', global.facts.type === '$' ? global.find(isOuter, 'ties') : undefined, context);
}

function objectionTo(item: Item, global: Global, site: Site, context: Context): Objection | undefined {
  const sub = at(context.file.routines, site.routine);
  return (
    worst(
      calleeObjection(item, global, sub, context),
      obstacleObjection(item, global, context),
      hiddenCodeObjection(item.hidden, context),
      overwriteObjection(item, global, context),
      tieObjection(item, global, context),
    ) ??
    unsafeIf('aliased-variable', context.project.globals.hiddenUseOf(global), context) ??
    unseenUseObjection(item, global, sub, site, context)
  );
}

const mentionsIn = (judged: readonly Judged[]): number => judged.reduce((sum, { item }) => sum + item.mentions, 0);

/** A list that is assigned to reads badly in two parts. It is split only for a variable that a callee is seen to need. */
function listObjection({ parts, start }: Declaration, own: readonly Judged[], context: Context): Objection | undefined {
  const named = parts.map((part) => textOf(context.file.text, part)).filter((name) => name !== 'undef');
  if (own.length < named.length)
    return manual('mixed-list', `part of the list at ${context.place(start)} must stay local; assign it separately`);
  const isNeeded = (each: Judged): boolean =>
    isDeliberate(each) || (each.objection?.code === 'callee-uses-variable' && !each.objection.doubt);
  return own.find((each) => each.objection && !isNeeded(each))?.objection;
}

/** An item can only change together with those in its scope, so it takes over their objections. */
function judge(site: Site, context: Context): Judged[] {
  const { project, file, loneMentions } = context;
  const judged = new Map<number, Judged>();
  for (const declaration of site.declarations.toReversed()) {
    const own = declaration.items.flatMap((item): Judged[] => {
      const global = project.globals.get(file, item.variable);
      if (!global || isForeign(project, global)) return [];
      const stays = manual('needs-package-variable', `another local in its scope needs ${global.label} to be global`);
      const inner = item.inner.map((start) => (judged.has(start) ? judged.get(start)?.objection : stays));
      return [{ item, global, objection: worst(objectionTo(item, global, site, context), ...inner) }];
    });
    const shared = declaration.statement ? undefined : listObjection(declaration, own, context);
    for (const each of own) judged.set(each.item.start, { ...each, objection: each.objection ?? shared });
  }
  const all = [...judged.values()].sort((left, right) => left.item.start - right.item.start);
  for (const [global, safe] of groupBy(
    all.filter(({ objection }) => !objection),
    ({ global }) => global,
  )) {
    if (!loneMentions.wouldWarn(file, global, -mentionsIn(safe))) continue;
    for (const each of safe)
      each.objection = unsafe('used-only-once', `perl would warn about the one ${global.label} that remains`);
  }
  return all;
}

/** A declared variable that is localized for other code to see is what `local` is for. */
const isDeliberate = ({ item, objection }: Judged): boolean =>
  item.isDeclared && objection !== undefined && (!item.isRead || !objection.doubt);

function commentObjection(site: Site, chosen: readonly Judged[], { file, place }: Context): Objection | undefined {
  const changes = (start: number): boolean => chosen.some(({ item }) => item.start === start);
  const keepsShape = (item: Item): boolean => changes(item.start) && !changes(item.repeats ?? -1);
  const torn = site.declarations.find(
    (each) =>
      !canBeSplit(file.text, each) &&
      each.items.some(({ start }) => changes(start)) &&
      each.items.filter(keepsShape).length < each.parts.length,
  );
  return (
    torn && manual('comment-in-list', `only part of the list at ${place(torn.start)} can change; split it by hand`)
  );
}

function fix(site: Site, chosen: readonly Judged[], { file, style, loneMentions }: Context): Fix {
  const items = new Map(chosen.map(({ item }) => [item.start, item]));
  const byVariable = [...groupBy(chosen, ({ global }) => global)];
  const unused = byVariable.flatMap(([global, own]) => {
    const { removal, start } = at(own, 0).item;
    const isOnlyHere = [...global.usages.keys()].every((user) => user.file === file);
    return removal?.mentions === mentionsIn(own) && isOnlyHere ? [{ ...removal, newHome: start }] : [];
  });
  return {
    changes: [
      ...site.declarations.flatMap((declaration) => rewrite(file.text, style(), declaration, items)),
      ...byVariable.flatMap(([global, own]) =>
        loneMentions.record(file, global, -mentionsIn(own), at(own, 0).item.start),
      ),
      ...removeDeclarations(file.text, unused),
    ],
  };
}

export const localToMy: Rule<Site> = {
  meta,
  find: findSites,
  decide(site, context) {
    const judged = judge(site, context).filter((each) => !isDeliberate(each));
    const safe = judged.filter(({ objection }) => !objection);
    const starts = new Set(judged.map(({ item }) => item.start));
    const fixable = judged.filter(
      ({ item, objection }) => objection?.level !== 'manual' && item.inner.every((start) => starts.has(start)),
    );
    const chosen = safe[0]
      ? safe
      : fixable[0]
        ? fixable
        : judged.filter(({ objection }) => objection?.level === 'manual');
    if (chosen.length === 0) return undefined;
    const labels = chosen.map(({ global }) => global.label);
    return {
      message: `${listed(labels)} ${new Set(labels).size > 1 ? 'are' : 'is'} declared with local, not my`,
      objection: worst(...chosen.map(({ objection }) => objection), commentObjection(site, chosen, context)),
      extent: { start: site.start, end: Math.max(...chosen.map(({ item }) => item.scope.end)) },
      fix: () => fix(site, chosen, context),
    };
  },
};
