import { ranked } from '../edit/ideas/ideas.js';
import { groupBy, memoizeWeakly } from '../analysis/collections.js';
import { argumentsOf } from '../analysis/file/arguments.js';
import { hiddenCodeIn, type HiddenCode } from '../analysis/file/hidden.js';
import type { FileModel, Reference, Variable } from '../analysis/file/file-model.js';
import { labelOf } from '../analysis/file/labels.js';
import { assignedValue, contains, enclosing, scopeAround, shortName, textOf } from '../analysis/file/shapes.js';
import { keepingAlignment } from '../edit/layout.js';
import { mentionsOf, named, type Mentions } from '../edit/mentions.js';
import { ideasForItem } from '../edit/ideas/from-list.js';
import { ideasForUses } from '../edit/ideas/from-uses.js';
import { forEachNode } from '../syntax/children.js';
import type * as Syntax from '../syntax/tree.js';
import { unsafe, worst, type Rule, type RuleMeta } from './rule.js';
import { HIDDEN_CODE_REASONS, hiddenCodeObjection, UNNAMABLE_REASON, unnamableObjection } from './support/hazards.js';

const meta: RuleMeta = {
  name: 'sort-vars',
  summary: 'Renames a lexical $a or $b that can get in the way of a sort',
  why: '`sort` sets the package variables `$a` and `$b`. A `my $a` hides them, so any sort block in its scope compares the wrong things.',
  policy: 'Community::DollarAB',
  before: `sub gap {
    my ($a, $b) = @_;
    return abs($a - $b);
}
print gap(sort { $a <=> $b } 9, 4), "\\n";
`,
  after: `sub gap {
    my ($left, $right) = @_;
    return abs($left - $right);
}
print gap(sort { $a <=> $b } 9, 4), "\\n";
`,
  limits: [
    'It acts where a comparison block is in the scope of the lexical, and on the parameters `my ($a, $b)` in a file that has such a block, unless methods are called on `$a`.',
    'A series such as `$a, $b, $c` or `$r, $g, $b` is renamed as a whole.',
    'Arrays and hashes named `a` or `b` do not affect `sort`, and are left alone.',
  ],
  reasons: {
    'mends-sort-block': 'A comparison block uses the lexical by mistake. It keeps `$a` and `$b`, so it starts to work.',
    ...HIDDEN_CODE_REASONS,
    ...UNNAMABLE_REASON,
  },
};

interface Site extends Syntax.Span {
  scope: Syntax.Span;
  /** Its key in `SERIES`, if the variables form one. */
  series?: string;
  variables: { letter: string; mentions: Mentions; ideas: string[] }[];
  inComparison?: number;
  hidden?: HiddenCode;
}

/** The new names for a run of letters, best first. */
const SERIES: Readonly<Record<string, readonly (readonly string[])[]>> = {
  ab: [
    ['left', 'right'],
    ['x', 'y'],
    ['first', 'second'],
    ['one', 'other'],
  ],
  abc: [
    ['x', 'y', 'z'],
    ['first', 'second', 'third'],
  ],
  abcd: [['first', 'second', 'third', 'fourth']],
  rgb: [['red', 'green', 'blue']],
  rgba: [['red', 'green', 'blue', 'alpha']],
};

const COMPARES = /^(sort|reduce|reductions|pair(map|grep|first|wise))$/;

/** The calls that set `$a` and `$b` for a block or a sub. */
const comparisonsOf = memoizeWeakly(({ tree }: FileModel): Syntax.Call[] => {
  const calls: Syntax.Call[] = [];
  forEachNode(tree.root, (node) => {
    if (node.kind !== 'call' || !COMPARES.test(shortName(node.name))) return;
    if (node.block ?? node.indirect ?? node.args[0]?.kind === 'sub') calls.push(node);
  });
  return calls;
});

function isInComparison({ node, variable, routine }: Reference): boolean {
  const isCompared = (outer: Syntax.Node): outer is Syntax.Node =>
    outer.kind === 'binary' && /^(<=>|cmp)$/.test(outer.operator);
  if (routine.kind === 'named' && routine.id !== variable.routine && enclosing(node, isCompared)) return true;
  const isComparison = (outer: Syntax.Node): outer is Syntax.Node =>
    outer.parent?.kind === 'call' &&
    (outer.parent.block === outer || (outer.kind === 'sub' && outer.parent.args[0] === outer)) &&
    COMPARES.test(shortName(outer.parent.name));
  const block = enclosing(node, isComparison);
  return block !== undefined && !contains(block, variable.declaration ?? block);
}

function find(model: FileModel): Site[] {
  const letters = model.variables.filter(
    ({ kind, type, name, declaration }) =>
      kind === 'lexical' &&
      type === '$' &&
      /^[abcdrg]$/.test(name) &&
      declaration &&
      !isOneOfSeveralIterators(declaration) &&
      model.referenceAt.get(declaration)?.access !== 'iterate',
  );
  const scopeOf = ({ declaration }: Variable): Syntax.Node | undefined => declaration && scopeAround(declaration);
  return [...groupBy(letters, scopeOf)].flatMap(([owner, neighbours]) => {
    if (!neighbours.some(isSortVariable)) return [];
    const site = describeScope(model, owner, neighbours);
    return site.inComparison !== undefined || meetsSort(model, site, owner, neighbours) ? [site] : [];
  });
}

/** Names that only make sense beside `$a` and `$b`, such as `@a`, `$a2`, `$bNum` and `$fa`. */
const DERIVED_NAME = /[@%][ab]\b|\$[ab][\d_A-Z]|\$(\w+)a\b[^]{0,400}\$\1b\b/;

function meetsSort(
  model: FileModel,
  { scope, series }: Site,
  owner: Syntax.Node | undefined,
  neighbours: Variable[],
): boolean {
  const comparisons = comparisonsOf(model);
  // A loop's list is outside the scope of its variable.
  const visible = owner?.kind === 'foreach' ? owner.body : scope;
  if (comparisons.some((call) => !call.indirect && contains(visible, call))) return true;
  // Such a pair looks like a comparison sub, and invites being used as one.
  const isPair = series === 'ab' && neighbours.filter(isSortVariable).every((each) => isParameter(model, each));
  // A method's invocant is no left-hand side.
  const isMethod = neighbours.some(({ name, references }) => name === 'a' && references.some(isInvocant));
  return isPair && !isMethod && comparisons.length > 0 && !DERIVED_NAME.test(textOf(model.text, scope));
}

/** The variables of `for my ($a, $b) (...)` are followed as one, so they cannot be renamed apart. */
const isOneOfSeveralIterators = ({ parent }: Syntax.Node): boolean =>
  parent?.kind === 'declaration' && parent.parent?.kind === 'foreach' && parent.items.length > 1;

const isSortVariable = ({ name }: Variable): boolean => name === 'a' || name === 'b';

const isInvocant = ({ node }: Reference): boolean => node.parent?.kind === 'method' && node.parent.invocant === node;

function isParameter(model: FileModel, variable: Variable): boolean {
  const routine = model.routines[variable.routine ?? 0];
  return routine !== undefined && argumentsOf(model, routine).parameters.some((each) => each.variable === variable);
}

function describeScope(model: FileModel, owner: Syntax.Node | undefined, neighbours: Variable[]): Site {
  const has = (letter: string): boolean => neighbours.some(({ name }) => name === letter);
  const series = ['rgba', 'rgb', 'abcd', 'abc', 'ab'].find((run) => run.split('').every(has));
  const variables = neighbours.filter((variable) => isSortVariable(variable) || series?.includes(variable.name));
  const { start = 0, end = 0 } = variables.find(isSortVariable)?.declaration ?? {};
  const scope = { start: variables[0]?.declaration?.start ?? start, end: owner?.end ?? model.text.length };
  const all = variables.map((variable) => withLoopsOver(model, variable));
  const isMistaken = (reference: Reference): boolean => isSortVariable(reference.variable) && isInComparison(reference);
  return {
    start,
    end,
    scope,
    series,
    variables: variables.map((variable, index) => {
      const references = all[index]?.filter((reference) => !isMistaken(reference)) ?? [];
      return {
        letter: variable.name,
        mentions: mentionsOf(model, references),
        ideas: [
          ...labelOfValue(model.text, variable.declaration),
          ...(variable.aliasOf ? ranked(ideasForItem(model.text, variable.aliasOf)) : []),
          ...ranked(
            ideasForUses(
              model,
              references.map(({ node }) => node),
            ),
          ),
        ],
      };
    }),
    inComparison: all.flat().find(isMistaken)?.start,
    hidden: hiddenCodeIn(model, scope),
  };
}

function labelOfValue(text: string, declaration: Syntax.Node | undefined): string[] {
  const value = declaration && assignedValue(declaration);
  return [(value && labelOf(text, value)) ?? []].flat();
}

/** `for $a (...)` takes its name from an outer `my $a`, so the two are renamed together. */
function withLoopsOver(model: FileModel, { references }: Variable): Reference[] {
  const loops = references.filter(({ access }) => access === 'iterate').map(({ node }) => node.parent);
  const iterators =
    loops.length === 0
      ? []
      : model.loops.flatMap(({ node, iterator }) => (iterator && loops.includes(node) ? [iterator] : []));
  return [...references, ...iterators.flatMap((iterator) => withLoopsOver(model, iterator))];
}

export const sortVars: Rule<Site> = {
  meta,
  find,
  decide: ({ variables, series = '', scope, hidden, inComparison }, context) => ({
    message: `A lexical ${[...new Set(variables.flatMap(({ letter }) => (letter < 'c' ? [`$${letter}`] : [])))].join(' and ')} breaks any sort block in its scope`,
    objection: worst(
      hiddenCodeObjection(hidden, context),
      ...variables.map(({ mentions }) => unnamableObjection(mentions.unnamable, context)),
      inComparison === undefined
        ? undefined
        : unsafe(
            'mends-sort-block',
            `the block at ${context.place(inComparison)} uses the lexical now, and will get the items instead`,
          ),
    ),
    fix() {
      const run =
        SERIES[series]?.find((names) => names.every((name) => context.names.isFree({ ...scope, name }))) ?? [];
      const claims = variables.map(({ letter, ideas }) =>
        context.names.pick(
          scope,
          [...(series.includes(letter) ? run.slice(series.indexOf(letter)).slice(0, 1) : []), ...ideas],
          'value',
        ),
      );
      return {
        changes: variables.flatMap(({ mentions }, index) =>
          named(mentions.spelling ?? [], claims[index]?.name ?? '').map((change) =>
            keepingAlignment(context.file.text, change),
          ),
        ),
        claims,
      };
    },
  }),
};
