import { ranked } from '../edit/ideas/ideas.js';
import { groupBy } from '../analysis/collections.js';
import { hiddenCodeIn, type HiddenCode } from '../analysis/file/hidden.js';
import type { FileModel, Reference, Variable } from '../analysis/file/file-model.js';
import { labelOf } from '../analysis/file/labels.js';
import { assignedValue, contains, enclosing, scopeAround, shortName } from '../analysis/file/shapes.js';
import { keepingAlignment } from '../edit/layout.js';
import { mentionsOf, named, type Mentions } from '../edit/mentions.js';
import { ideasForItem } from '../edit/ideas/from-list.js';
import type * as Syntax from '../syntax/tree.js';
import { unsafe, worst, type Rule, type RuleMeta } from './rule.js';
import { HIDDEN_CODE_REASONS, hiddenCodeObjection, UNNAMABLE_REASON, unnamableObjection } from './support/hazards.js';

const meta: RuleMeta = {
  name: 'sort-vars',
  summary: 'Renames a lexical $a or $b',
  why: '`sort` sets the package variables `$a` and `$b`. A `my $a` hides them, so any sort block in its scope compares the wrong things.',
  policy: 'Community::DollarAB',
  before: `sub gap {
    my ($a, $b) = @_;
    return abs($a - $b);
}
print gap(9, 4), "\\n";
`,
  after: `sub gap {
    my ($left, $right) = @_;
    return abs($left - $right);
}
print gap(9, 4), "\\n";
`,
  limits: ['Arrays and hashes named `a` or `b` do not affect `sort`, and are left alone.'],
  reasons: {
    'mends-sort-block': 'A comparison block uses the lexical by mistake. It keeps `$a` and `$b`, so it starts to work.',
    ...HIDDEN_CODE_REASONS,
    ...UNNAMABLE_REASON,
  },
};

interface Site extends Syntax.Span {
  scope: Syntax.Span;
  variables: { letter: string; mentions: Mentions; ideas: string[] }[];
  inComparison?: number;
  hidden?: HiddenCode;
}

const PAIRS = [
  ['left', 'right'],
  ['x', 'y'],
  ['first', 'second'],
  ['one', 'other'],
];

function isInComparison({ node, variable, routine }: Reference): boolean {
  const isCompared = (outer: Syntax.Node): outer is Syntax.Node =>
    outer.kind === 'binary' && /^(<=>|cmp)$/.test(outer.operator);
  if (routine.kind === 'named' && routine.id !== variable.routine && enclosing(node, isCompared)) return true;
  const isComparison = (outer: Syntax.Node): outer is Syntax.Node =>
    outer.parent?.kind === 'call' &&
    (outer.parent.block === outer || (outer.kind === 'sub' && outer.parent.args[0] === outer)) &&
    /^(sort|reduce|reductions|pair(map|grep|first|wise))$/.test(shortName(outer.parent.name));
  const block = enclosing(node, isComparison);
  return block !== undefined && !contains(block, variable.declaration ?? block);
}

function find(model: FileModel): Site[] {
  const lexicals = model.variables.filter(
    ({ kind, type, name, declaration }) =>
      kind === 'lexical' &&
      type === '$' &&
      (name === 'a' || name === 'b') &&
      declaration &&
      model.referenceAt.get(declaration)?.access !== 'iterate',
  );
  const scopeOf = ({ declaration }: Variable): Syntax.Node | undefined => declaration && scopeAround(declaration);
  return [...groupBy(lexicals, scopeOf)].map(([owner, variables]): Site => {
    const { start = 0, end = 0 } = variables[0]?.declaration ?? {};
    const scope = { start, end: owner?.end ?? model.text.length };
    const isColour = /\$g\s*,\s*$/.test(model.text.slice(Math.max(0, start - 8), start));
    const all = variables.map((variable) => withLoopsOver(model, variable));
    return {
      start,
      end,
      scope,
      variables: variables.map(({ name, aliasOf, declaration }, index) => ({
        letter: name,
        mentions: mentionsOf(model, all[index]?.filter((reference) => !isInComparison(reference)) ?? []),
        ideas: [
          ...(variables.length === 1 ? labelOfValue(model.text, declaration) : []),
          ...ranked(ideasForItem(model.text, aliasOf ?? [])),
          ...(name === 'b' && isColour ? ['blue'] : []),
        ],
      })),
      inComparison: all.flat().find(isInComparison)?.start,
      hidden: hiddenCodeIn(model, scope),
    };
  });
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
  decide: ({ variables, scope, hidden, inComparison }, context) => ({
    message: `A lexical ${[...new Set(variables.map(({ letter }) => `$${letter}`))].join(' and ')} breaks any sort block in its scope`,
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
      const pairs = (variables.length > 1 ? PAIRS : PAIRS.slice(1, 2)).filter((pair) =>
        pair.every((name) => context.names.isFree({ ...scope, name })),
      );
      const claims = variables.map(({ letter, ideas }) =>
        context.names.pick(
          scope,
          [...ideas, ...pairs.flatMap((pair) => pair[letter === 'a' ? 0 : 1] ?? [])],
          variables.length > 1 ? `${letter}_value` : 'value',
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
