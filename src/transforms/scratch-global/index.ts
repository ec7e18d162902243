import type { Usage } from '../../analysis/facts.js';
import { at, groupBy } from '../../analysis/collections.js';
import { query } from '../../analysis/queries.js';
import type { Global } from '../../analysis/variables/global.js';
import { nameOfSub, type Sub } from '../../analysis/code.js';
import { insert, lock, type Change } from '../../edit/changes.js';
import { fill } from '../../edit/layout.js';
import { parenthesized } from '../../edit/style.js';
import { removeDeclarations } from '../../edit/unused-declarations.js';
import { unsafe, worst, type Context, type Fix, type Objection, type Rule, type RuleMeta } from '../rule.js';
import {
  HIDDEN_CODE_REASONS,
  hiddenCodeObjection,
  OUTSIDE_USE_REASONS,
  outsideUseObjection,
} from '../support/hazards.js';
import { LONE_MENTION_REASON } from '../support/lone-mentions.js';
import { isScratch } from './is-scratch.js';
import { findSites, type Scratch, type Site } from './sites.js';

const meta: RuleMeta = {
  name: 'scratch-global',
  summary: 'Makes a global that a sub only uses as scratch space a `my` variable of that sub',
  why: 'A global that every call assigns before reading carries nothing between calls. It only lets unrelated code interfere.',
  policy: 'Variables::ProhibitPackageVars',
  before: `my $total;
sub sum_of {
    $total = 0;
    $total += $_ for @_;
    return $total;
}
print sum_of(1, 2), "\\n";
`,
  after: `sub sum_of {
    my $total = 0;
    $total += $_ for @_;
    return $total;
}
print sum_of(1, 2), "\\n";
`,
  limits: [
    'A variable whose value a caller, a callee or a later call may read is not scratch space. It is left to globals-to-params.',
    'Names in capitals are left alone.',
  ],
  reasons: {
    'keeps-value-alive': 'The global may keep an object or a handle alive after the sub returns.',
    ...OUTSIDE_USE_REASONS,
    ...LONE_MENTION_REASON,
    ...HIDDEN_CODE_REASONS,
  },
};

interface Judged {
  scratch: Scratch;
  global: Global;
  objection?: Objection;
}

function objectionTo({ holds, mentions }: Scratch, global: Global, sub: Sub, context: Context): Objection | undefined {
  const { project, file, loneMentions } = context;
  if (holds === 'resource' || (holds && project.observesLifetimes(file))) {
    return unsafe('keeps-value-alive', `what ${global.label} holds will be destroyed or closed when the sub returns`);
  }
  if (loneMentions.wouldWarn(file, global, -mentions))
    return unsafe('used-only-once', `perl would warn about the one ${global.label} that remains`);
  return outsideUseObjection(global, { sub, span: sub.facts }, context);
}

function declarations(chosen: readonly Judged[], { style }: Context): Change[] {
  const byAssignment = groupBy(chosen, ({ scratch }) => scratch.assignment?.at);
  const inPlace = [...byAssignment.values()].filter((group) => group.length === group[0]?.scratch.assignment?.targets);
  const atTop = chosen.filter((each) => !inPlace.some((group) => group.includes(each)));
  const labels = atTop.map(({ global }) => global.label);
  const [top] = atTop.map(({ scratch }) => scratch.top).sort((left, right) => left.at - right.at);
  return [
    ...(top ? [fill(top, [`my ${labels.length > 1 ? parenthesized(style(), labels) : labels.join('')};`])] : []),
    ...inPlace.map(([first]) => insert(first?.scratch.assignment?.at ?? 0, 'my ')),
  ];
}

/** The routines that use a variable other than to declare it, in order. */
const usersOf = query((global: Global): Sub[] => {
  const isUse = ({ access, start }: Usage): boolean => access !== 'declare' && start !== global.facts.declaredAt;
  const users = [...global.usages].flatMap(([user, usages]) => (usages.some(isUse) ? [user] : []));
  return users.sort((left, right) => left.index - right.index);
});

/** The last sub to use a variable waits for the others, so that it can take the declaration with it. */
function tidying(chosen: readonly Judged[], sub: Sub): Change[] {
  const { file } = sub;
  const locks: Change[] = [];
  const unused = chosen.flatMap(({ scratch: { removal, assignment, top }, global }) => {
    if (!removal || usersOf(global).at(-1) !== sub) return [];
    const onlyDeclares = (user: Sub): boolean =>
      user.file === file && global.usagesIn(user).every(({ start }) => start === removal.item.start);
    const others = usersOf(global).filter((user) => user !== sub && !onlyDeclares(user));
    if (others.every((user) => user.file === file && user.facts.open !== undefined)) {
      for (const { facts } of others) locks.push(lock(file.text, facts.open ?? 0));
    }
    const isDeclaredElsewhere = others.length === 0 && [...global.usages.keys()].some((user) => user.file !== file);
    return others.length === 0 && !isDeclaredElsewhere ? [{ ...removal, newHome: assignment?.at ?? top.at }] : [];
  });
  return [...locks, ...removeDeclarations(file.text, unused)];
}

function fix(chosen: readonly Judged[], sub: Sub, context: Context): Fix {
  const { file, loneMentions } = context;
  const open = sub.facts.open ?? 0;
  return {
    changes: [
      ...[open, ...chosen.flatMap(({ scratch }) => scratch.assignedAt)].map((offset) => lock(file.text, offset)),
      ...tidying(chosen, sub),
      ...declarations(chosen, context),
      ...chosen.flatMap(({ scratch }) => scratch.unqualified),
      ...chosen.flatMap(({ scratch, global }) => loneMentions.record(file, global, -scratch.mentions, open)),
    ],
  };
}

export const scratchGlobal: Rule<Site> = {
  meta,
  find: findSites,
  decide(site, context) {
    const { project, file } = context;
    const sub = at(file.routines, site.routine);
    const found = site.variables.flatMap((scratch): Judged[] => {
      const global = project.globals.get(file, scratch.variable);
      return global && isScratch(project, global, sub)
        ? [{ scratch, global, objection: objectionTo(scratch, global, sub, context) }]
        : [];
    });
    const safe = found.filter(({ objection }) => !objection);
    const chosen = safe.length > 0 ? safe : found;
    if (chosen.length === 0) return undefined;
    return {
      message: `${nameOfSub(sub)} uses the global ${chosen.map(({ global }) => global.label).join(', ')} as scratch space`,
      objection: worst(hiddenCodeObjection(site.hidden, context), ...chosen.map(({ objection }) => objection)),
      fix: () => fix(chosen, sub, context),
    };
  },
};
