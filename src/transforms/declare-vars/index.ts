import { nameOfSub } from '../../analysis/code.js';
import { at, groupBy } from '../../analysis/collections.js';
import type { FileModel } from '../../analysis/file/file-model.js';
import { contextOf } from '../../analysis/file/evaluation.js';
import { isPartOfAddress, undeclaredIn } from '../../analysis/strictness/undeclared.js';
import { filePragmasOf, openImportsOf } from '../../analysis/strictness/uses.js';
import { lock } from '../../edit/changes.js';
import type { Span } from '../../syntax/tree.js';
import { worst, type Context, type Proposal, type Rule, type RuleMeta } from '../rule.js';
import { HIDDEN_CODE_REASONS, OUTSIDE_USE_REASONS } from '../support/hazards.js';
import { LONE_MENTION_REASON } from '../support/lone-mentions.js';
import { FRAGMENT_REASON, fragmentObjection, IMPORT_REASON, listed } from '../support/strict-hazards.js';
import { candidatesIn, type Candidates } from './candidates.js';
import { declarations, useVars } from './declarations.js';
import { packageVariablesIn, type PackageVariable } from './package-variables.js';
import { globalsAmong } from './standing.js';
import { judge, looksShared, mentionsOf, type Setting } from './verdict.js';

const meta: RuleMeta = {
  name: 'declare-vars',
  summary: 'Declares each undeclared variable: with `my` in the narrowest scope, or else with `our`',
  why: 'An undeclared variable is a global that any code can change, and a misspelled one goes unnoticed. `use strict` needs them all declared.',
  policy: 'Variables::ProhibitPackageVars',
  optIn: true,
  group: 'strict',
  before: `@words = qw(ash aspen beech);
foreach my $word (@words) {
    $initial = substr($word, 0, 1);
    $count{$initial}++;
}
print "$count{a}\\n";
`,
  after: `my @words = qw(ash aspen beech);
my %count;
foreach my $word (@words) {
    my $initial = substr($word, 0, 1);
    $count{$initial}++;
}
print "$count{a}\\n";
`,
  limits: [
    'A variable whose value passes between subs, or from one call to the next, gets one `my` for the whole file. Such a script does not suit a host that wraps it in a sub, as ModPerl::Registry does.',
    'What cannot be `my` gets `our`, after all other fixes. A variable that only a doubt keeps from `my` stays undeclared until you vouch for that or approve the fix, unless most variables of its file are shared with libraries that have no `package` line.',
    'Loop variables are left to lexical-iterator, and `local` to local-to-my.',
    '`use vars` takes the place of `our` where that would also be seen by another package, or by a string eval.',
    'The `@example` of `"me@example.org"` is not declared. add-strict reports it.',
  ],
  reasons: {
    'shared-variable': 'Code that is not known may use the variable too.',
    'keeps-value-alive': 'The global may keep an object or a handle alive for longer than a lexical would.',
    ...IMPORT_REASON,
    ...FRAGMENT_REASON,
    ...OUTSIDE_USE_REASONS,
    ...LONE_MENTION_REASON,
    ...HIDDEN_CODE_REASONS,
  },
};

/** One site for each routine, and one for what is left over. */
type Site = Span & { setting: Setting } & ({ own: Candidates } | { all: Candidates[]; variables: PackageVariable[] });

function onlyDefines({ text, calls, tree }: FileModel): boolean {
  if (/^(\xef\xbb\xbf)?#!/.test(text)) return false;
  const acts = calls.some(({ kind, routine, node }) => routine === 0 && kind !== 'load' && contextOf(node) === 'void');
  const code = tree.root.statements.flatMap(({ kind, start, end }) => (kind === 'sub' ? [] : text.slice(start, end)));
  return !acts && !/\b(printf?|say|write|system|exec|exit|open)\b/.test(code.join('\n'));
}

function find(model: FileModel): Site[] {
  if (filePragmasOf(model).some(({ strictures }) => strictures.includes('vars'))) return [];
  const undeclared = new Map([...undeclaredIn(model)].filter(([variable]) => !isPartOfAddress(model, variable)));
  if (undeclared.size === 0) return [];
  const setting = { imports: openImportsOf(model), onlyDefines: onlyDefines(model) };
  const all = candidatesIn(model, undeclared);
  const sites = all.map((own): Site => {
    const { start, end } = at(own.candidates, 0);
    return { start, end, setting, own };
  });
  if (model.tree.opaque.length > 0) return sites;
  const variables = packageVariablesIn(model, undeclared);
  const { start, end } = at(variables, 0);
  return [...sites, { start, end, setting, all, variables }];
}

const areNot = (labels: readonly string[]): string =>
  `${listed(labels)} ${new Set(labels).size > 1 ? 'are' : 'is'} not declared`;

function proposeMy(own: Candidates, setting: Setting, context: Context): Proposal | undefined {
  const { file, style, loneMentions } = context;
  const verdicts = judge(own, setting, context);
  const safe = verdicts.filter(({ objection }) => !objection);
  const chosen = safe[0] ? safe : verdicts.filter((each) => !looksShared(each));
  if (chosen.length === 0) return undefined;
  const sub = at(file.routines, own.routine);
  const anchors = chosen.flatMap(({ candidate, wholeFile }) => wholeFile?.anchors ?? candidate.start);
  const sharers = chosen.flatMap(({ wholeFile }) => wholeFile?.users ?? []).map((user) => at(file.routines, user));
  const declared = chosen.flatMap(({ global, places }) => places.map((place) => ({ ...place, label: global.label })));
  return {
    message: areNot(chosen.map(({ global }) => global.label)) + (sub.index > 0 ? ` in ${nameOfSub(sub)}` : ''),
    objection: worst(...chosen.map(({ objection }) => objection)),
    extent: sub.facts,
    rank: Number(sub.index === 0),
    // A sub that gets a variable or a parameter of its own no longer needs the file's.
    waitsFor: sharers.flatMap(({ facts: { open } }) => (open === undefined ? [] : { file, start: open + 1, what: '' })),
    fix: () => ({
      changes: [
        ...declarations('my', declared, file.text, style()),
        ...[...anchors, ...own.awaited].map((offset) => lock(file.text, offset)),
        ...chosen.flatMap((each) => loneMentions.record(file, each.global, -mentionsOf(each), each.candidate.start)),
      ],
    }),
  };
}

function proposeOur(
  all: Candidates[],
  variables: PackageVariable[],
  setting: Setting,
  context: Context,
): Proposal | undefined {
  const { file, style } = context;
  const verdicts = all.flatMap((own) => judge(own, setting, context));
  const left = globalsAmong(variables, verdicts, setting, context);
  if (left.length === 0) return undefined;
  const labels = new Set(left.map(({ label }) => label));
  const isAlone = left.filter(({ inPlace }) => !inPlace).length === 1;
  const placed = left.map((each) => (isAlone && each.nearSlot ? { ...each, slot: each.nearSlot } : each));
  const byForm = groupBy(placed, ({ needsUseVars }) => needsUseVars);
  return {
    message: `${areNot([...labels])}, and ${labels.size > 1 ? 'get' : 'gets'} our unless another fix finds a place for my`,
    objection: fragmentObjection(context),
    isLastResort: true,
    rank: 2,
    fix: () => ({
      changes: [
        ...useVars(byForm.get(true) ?? [], file.text),
        ...declarations('our', byForm.get(false) ?? [], file.text, style()),
        ...left.map(({ start }) => lock(file.text, start)),
      ],
    }),
  };
}

export const declareVars: Rule<Site> = {
  meta,
  find,
  decide: (site, context) =>
    'own' in site
      ? proposeMy(site.own, site.setting, context)
      : proposeOur(site.all, site.variables, site.setting, context),
};
