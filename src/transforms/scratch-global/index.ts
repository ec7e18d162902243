import { at, groupBy, memoizeWeakly } from '../../analysis/collections.js';
import type { Global } from '../../analysis/project/global.js';
import { nameOfSub, type Sub } from '../../analysis/project/model.js';
import type { Project } from '../../analysis/project/project.js';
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

const observesLifetimes = memoizeWeakly(
  ({ graph }: Project): boolean =>
    graph.named.has('DESTROY') ||
    graph.named.has('DEMOLISH') ||
    graph.sites.some(({ facts }) => facts.name?.endsWith('weaken')),
);

function objectionTo({ holds, mentions }: Scratch, global: Global, sub: Sub, context: Context): Objection | undefined {
  const { project, file, loneMentions } = context;
  if (holds === 'resource' || (holds && observesLifetimes(project))) {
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

function otherUsers({ scratch: { removal }, global }: Judged, sub: Sub): Sub[] {
  const onlyDeclares = (user: Sub): boolean =>
    user.file === sub.file && global.usagesIn(user).every(({ start }) => start === removal?.item.start);
  return [...global.usages.keys()].filter((user) => user !== sub && !onlyDeclares(user));
}

/** The last sub to use a variable waits for the others, so that it can take the declaration with it. */
function tidying(chosen: readonly Judged[], sub: Sub): Change[] {
  const { text } = sub.file;
  const comesEarlier = ({ file, index, facts }: Sub): boolean =>
    file === sub.file && index < sub.index && facts.open !== undefined;
  const declared = chosen.flatMap((each) =>
    each.scratch.removal
      ? [
          {
            removal: { ...each.scratch.removal, newHome: each.scratch.assignment?.at ?? each.scratch.top.at },
            others: otherUsers(each, sub),
          },
        ]
      : [],
  );
  const awaited = declared.flatMap(({ others }) => (others.every(comesEarlier) ? others : []));
  const unused = declared.flatMap(({ removal, others }) => (others.length === 0 ? [removal] : []));
  return [...awaited.map(({ facts }) => lock(text, facts.open ?? 0)), ...removeDeclarations(text, unused)];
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
    const sub = at(file.units, site.unit);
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
