import { groupBy } from '../analysis/collections.js';
import type { FileModel, Variable } from '../analysis/file/file-model.js';
import { contains, enclosing, isShortCircuit, statementAround, textOf } from '../analysis/file/shapes.js';
import { insert, replace, type Change } from '../edit/changes.js';
import { indentAt, lineEndAt, startsLine } from '../edit/layout.js';
import type * as Syntax from '../syntax/tree.js';
import { manual, unsafe, type Objection, type Rule, type RuleMeta } from './rule.js';

const meta: RuleMeta = {
  name: 'conditional-my',
  summary: 'Splits `my $x = ... if COND;` into a declaration and an assignment',
  why: 'When the condition is false the `my` does not run, and the variable keeps what an earlier call or pass put in it.',
  policy: 'Variables::ProhibitConditionalDeclarations',
  optIn: true,
  group: 'pitfalls',
  before: `sub label {
    my ($text, $prefix) = @_;
    my $shown = "$prefix: " if $prefix;
    $shown .= $text;
    return "$shown\\n";
}
print label('one'), label('two');
`,
  after: `sub label {
    my ($text, $prefix) = @_;
    my $shown;
    $shown = "$prefix: " if $prefix;
    $shown .= $text;
    return "$shown\\n";
}
print label('one'), label('two');
`,
  limits: ['A `my` in the condition of an `if` or a `while` is left alone.'],
  reasons: {
    'starts-empty':
      'The variable will be empty whenever the condition is false. Code that relied on the old value will change.',
    'static-variable': '`my $x if 0;` kept a value between calls, and is fatal since perl 5.30.',
    'uses-outer-variable': 'The statement also uses an outer variable of that name, which the declaration would hide.',
  },
};

interface Site extends Syntax.Span {
  labels: string;
  problem?: 'static-variable' | 'uses-outer-variable';
  changes: Change[];
}

/** Whether its statement can finish without running the node. */
function mayBeSkipped(node: Syntax.Node): boolean {
  const { parent } = node;
  if (!parent || parent.kind === 'statement') return parent?.modifier !== undefined && parent.expression === node;
  if (parent.kind === 'ternary' && parent.condition !== node) return true;
  if (parent.kind === 'binary' && isShortCircuit(parent.operator) && parent.operands[0] !== node) {
    // After `A and my $x = B or die`, the code that follows is reached only if the `my` ran.
    if (!leavesUnless(parent)) return true;
  }
  return mayBeSkipped(parent);
}

function leavesUnless({ operator, parent }: Syntax.Binary): boolean {
  const leaves = (node: Syntax.Node | undefined): boolean =>
    node?.kind === 'control' || (node?.kind === 'call' && /^(return|die|exit|croak|confess)$/.test(node.name));
  if (!/^(and|&&)$/.test(operator)) return false;
  if (parent?.kind === 'statement') return parent.modifier?.keyword === 'unless' && leaves(parent.expression);
  return parent?.kind === 'binary' && /^(or|\|\|)$/.test(parent.operator) && leaves(parent.operands.at(-1));
}

const isDeclaration = (node: Syntax.Node): node is Syntax.Declaration => node.kind === 'declaration';

function find(model: FileModel): Site[] {
  const declared = model.variables.filter(
    ({ kind, declaration, aliasOf }) => kind === 'lexical' && declaration && !aliasOf,
  );
  const byDeclaration = groupBy(declared, ({ declaration: name }) =>
    name?.parent?.kind === 'sub' ? undefined : name && enclosing(name, isDeclaration),
  );
  return [...byDeclaration].flatMap(([node, variables]) => {
    const statement = node?.keyword === 'my' ? statementAround(node) : undefined;
    if (!node || statement?.kind !== 'statement' || !mayBeSkipped(node)) return [];
    const isUsedLater = variables.some(({ references }) => references.some(({ start }) => start >= statement.end));
    const isStatement = statement.expression === node || statement.expression === node.parent;
    return isUsedLater || (isStatement && statement.modifier) ? [describe(model, statement, node, variables)] : [];
  });
}

function describe(model: FileModel, statement: Syntax.Statement, node: Syntax.Declaration, own: Variable[]): Site {
  const { text } = model;
  const hidesOuter = model.routines.some(({ references }) =>
    references.some(
      ({ variable, start }) =>
        contains(statement, { start }) &&
        !own.includes(variable) &&
        !contains(statement, variable.declaration ?? { start: -1 }) &&
        own.some(({ type, name }) => type === variable.type && variable.name.replace(/^.*::/, '') === name),
    ),
  );
  const hasNoValue = /^(statement|binary)$/.test(node.parent?.kind ?? '');
  const items = node.items.map((item) => textOf(text, item)).join(', ');
  const names = /\(.*\)/s.exec(textOf(text, node))?.[0];
  const labels = own.map(({ type, name }) => type + name);
  const declaration = items.includes('undef') ? `my (${labels.join(', ')})` : textOf(text, node).replace(/\s+/g, ' ');
  const gap = startsLine(text, statement.start)
    ? lineEndAt(text, statement.start) + indentAt(text, statement.start)
    : ' ';
  return {
    start: node.start,
    end: node.end,
    labels: labels.join(', '),
    problem: hasNoValue ? 'static-variable' : hidesOuter ? 'uses-outer-variable' : undefined,
    changes: [insert(statement.start, `${declaration};${gap}`), replace(node, (node.parenthesized && names) || items)],
  };
}

function objectionTo({ problem, labels }: Site): Objection {
  if (problem === 'static-variable')
    return manual(
      problem,
      `to keep ${labels} between calls, declare it outside the sub or with state; otherwise drop the condition`,
    );
  if (problem) return manual(problem, `the statement also uses an outer ${labels}; rename one of the two first`);
  return unsafe('starts-empty', `${labels} will no longer keep an earlier value when the condition is false`);
}

export const conditionalMy: Rule<Site> = {
  meta,
  find,
  decide: (site) => ({
    message: `The declaration of ${site.labels} does not always run, so it may keep an earlier value`,
    objection: objectionTo(site),
    fix: () => ({ changes: site.changes }),
  }),
};
