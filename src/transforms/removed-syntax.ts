import { contextOf } from '../analysis/file/evaluation.js';
import type { FileModel } from '../analysis/file/file-model.js';
import { builtinOf, isShortCircuit, statementAround, textOf, unwrap } from '../analysis/file/shapes.js';
import { insert, replace, type Change } from '../edit/changes.js';
import { childrenOf, forEachNode } from '../syntax/children.js';
import type * as Syntax from '../syntax/tree.js';
import { manual, unsafe, type Context, type Objection, type Rule, type RuleMeta } from './rule.js';

const meta: RuleMeta = {
  name: 'removed-syntax',
  summary: 'Rewrites `defined @array`, `for my $x qw(...)` and `do SUB(LIST)`, which perl no longer compiles',
  why: 'A file that uses one of them does not start on a current perl. `split` no longer fills `@_` either, and says nothing about it.',
  policy: 'Community::DeprecatedFeatures',
  optIn: true,
  group: 'pitfalls',
  before: `my @hosts = qw(alpha beta);
print "no hosts\\n" unless defined(@hosts);
for my $state qw(up down) { print "$state\\n" }
`,
  after: `my @hosts = qw(alpha beta);
print "no hosts\\n" unless @hosts;
for my $state (qw(up down)) { print "$state\\n" }
`,
  limits: [
    '`defined @array` becomes a test for elements. On perl 5.20 and older it was also true once the array had been emptied.',
  ],
  reasons: {
    'older-perl':
      '`--perl-version` names a perl that still runs `defined @array`, where it is also true of an emptied array.',
    'split-into-arguments': 'Since perl 5.12, a `split` whose result is not used leaves `@_` as it was.',
  },
};

interface Site extends Syntax.Span {
  form: 'defined' | 'qw' | 'do' | 'split';
  changes: Change[];
  /** Where `@_` is read after a `split`. */
  readAt?: number;
}

const MESSAGES: Readonly<Record<Site['form'], string>> = {
  defined: '`defined` on an array or a hash is fatal since perl 5.22',
  qw: '`qw()` in place of parentheses is a syntax error since perl 5.18',
  do: '`do SUB(LIST)` is a syntax error since perl 5.20',
  split: 'This `split` no longer puts its fields in @_',
};

function find(model: FileModel): Site[] {
  const sites: Site[] = [];
  const add = (form: Site['form'], { start, end }: Syntax.Span, changes: Change[] | undefined): unknown =>
    changes && sites.push({ start, end, form, changes });
  forEachNode(model.tree.root, (node) => {
    if (node.kind === 'foreach' && model.text.startsWith('qw', node.list.start))
      add('qw', node.list, [insert(node.list.start, '('), insert(node.list.end, ')')]);
    if (node.kind !== 'call') return;
    const builtin = builtinOf(node);
    if (builtin === 'defined') add('defined', node, withoutDefined(model, node));
    if (builtin === 'do') add('do', node, withoutDo(model, node));
    const readAt = builtin === 'split' && contextOf(node) === 'void' ? argumentReadAfter(model, node) : undefined;
    if (readAt !== undefined) sites.push({ start: node.start, end: node.end, form: 'split', changes: [], readAt });
  });
  return sites;
}

/** Whether only its truth is used. */
function isTest(node: Syntax.Node): boolean {
  const { parent } = node;
  if (parent?.kind === 'list') return parent.items.length === 1 && isTest(parent);
  if (parent?.kind === 'unary') return parent.operator === '!' || parent.operator === 'not';
  if (parent?.kind === 'binary') return parent.operator !== '//' && isShortCircuit(parent.operator) && isTest(parent);
  if (parent?.kind === 'ternary') return parent.condition === node;
  if (parent?.kind === 'statement')
    return parent.expression === node ? contextOf(node) === 'void' : parent.modifier?.keyword !== 'for';
  return parent?.kind === 'if' || parent?.kind === 'while';
}

function withoutDefined({ text, strict }: FileModel, node: Syntax.Call): Change[] | undefined {
  const operand = node.args[0] && unwrap(node.args[0]);
  if (operand?.kind !== 'variable' && operand?.kind !== 'dereference') return undefined;
  const isLastIndex = operand.kind === 'variable' ? operand.sigil === '$#' : operand.lastIndex;
  if (isLastIndex || (operand.type !== '@' && operand.type !== '%')) return undefined;
  // `defined @$list` accepted an undefined $list, which `@$list` does not under `use strict`.
  const mayBeUndefined = operand.kind === 'dereference' && !/^(string|binary|do)$/.test(operand.target.kind);
  const test = mayBeUndefined
    ? `${operand.type}{ ${textOf(text, operand.target)} || ${operand.type === '@' ? '[]' : '{}'} }`
    : textOf(text, operand);
  const space = /\w/.test(text.charAt(node.end)) ? ' ' : '';
  // It also accepted a name under `use strict`.
  const isName = operand.kind === 'dereference' && !mayBeUndefined;
  const before = text.slice(statementAround(node)?.parent?.start, node.start);
  if (isName && strict && !/\bno\s+strict\b/.test(before)) return [replace(node, `do { no strict 'refs'; !!${test} }`)];
  return [replace(node, (isTest(node) ? test : `!!${test}`) + space)];
}

function withoutDo({ text, routines }: FileModel, node: Syntax.Call): Change[] | undefined {
  let first: Syntax.Node | undefined = node.parens ? undefined : node.args[0];
  const isCallOfScalar = (inner: Syntax.Node): boolean =>
    inner.kind === 'invoke' && inner.form === 'adjacent' && inner.code.kind === 'variable';
  while (first && first.kind !== 'call' && !isCallOfScalar(first) && childrenOf(first)[0]?.start === first.start)
    first = childrenOf(first)[0];
  if (first?.kind === 'invoke' && isCallOfScalar(first))
    return [replace({ start: node.start, end: first.start }, ''), insert(first.code.end, '->')];
  if (first?.kind !== 'call' || !first.parens || first.ampersand || builtinOf(first)) return undefined;
  // `do name(...)` ignored a prototype, as `&name(...)` does.
  const name = textOf(text, first.nameSpan);
  const isPlain = routines.some((routine) => routine.name === name && routine.node?.prototype === undefined);
  return [replace({ start: node.start, end: first.start }, isPlain ? '' : '&')];
}

function argumentReadAfter({ routines }: FileModel, split: Syntax.Call): number | undefined {
  const routine = routines.findLast(({ start, end }) => start <= split.start && split.end <= end);
  const next = routine?.args.references.find(({ start }) => start >= split.end);
  return next?.access === 'assign' ? undefined : next?.start;
}

function objectionTo({ form, readAt }: Site, { options, place }: Context): Objection | undefined {
  if (readAt !== undefined)
    return manual(
      'split-into-arguments',
      `assign the fields to an array, and use that in place of @_ at ${place(readAt)}`,
    );
  if (form !== 'defined' || (options.perlVersion ?? Infinity) >= 22) return undefined;
  return unsafe('older-perl', 'before perl 5.22 the old test is also true of an array or hash that was emptied');
}

export const removedSyntax: Rule<Site> = {
  meta,
  find,
  decide: (site, context) => ({
    message: MESSAGES[site.form],
    objection: objectionTo(site, context),
    fix: () => ({ changes: site.changes }),
  }),
};
