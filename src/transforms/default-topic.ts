import { openingParenthesis } from '../edit/mentions.js';
import { argumentsOf, type ArgumentUse } from '../analysis/file/arguments.js';
import type { FileModel, Reference, Routine } from '../analysis/file/file-model.js';
import { builtinOf, contains, textOf, unwrap } from '../analysis/file/shapes.js';
import { insert, replace, type Change } from '../edit/changes.js';
import type * as Syntax from '../syntax/tree.js';
import { unsafe, type Rule, type RuleMeta } from './rule.js';

const meta: RuleMeta = {
  name: 'default-topic',
  summary: 'Makes a sub fall back on $_ only when it is given no argument',
  why: "`shift || $_` also falls back for `0`, `''` and `undef`, and `shift // $_` for `undef`. `local $_ = $_[0] if @_` protects the caller's `$_` only when there is an argument.",
  before: `sub boxed {
    my $text = shift || $_;
    return "[$text]";
}
print boxed('x'), "\\n";
`,
  after: `sub boxed {
    my $text = @_ ? shift : $_;
    return "[$text]";
}
print boxed('x'), "\\n";
`,
  limits: [
    'Deliberate forms are left alone: a `_` prototype, `@_ ? @_ : $_`, and subs that edit in place depending on `wantarray`.',
  ],
  reasons: {
    'keeps-false-argument': 'A false or undefined argument will be used as it is, instead of `$_`.',
    'protects-caller': "A call without arguments will work on a copy, and no longer change the caller's `$_`.",
  },
};

interface Site extends Syntax.Span {
  form: 'fallback' | 'conditional-local';
  changes: Change[];
}

function find(model: FileModel): Site[] {
  return model.routines.flatMap((routine) => {
    const { node, topic } = routine;
    if (!node?.body || topic.references.length === 0) return [];
    const isDeliberate =
      /\bwantarray\b/.test(textOf(model.text, node.body)) ||
      (node.prototype && textOf(model.text, node.prototype).includes('_'));
    if (isDeliberate) return [];
    return topic.references.flatMap(
      (reference) => fallback(model, routine, reference) ?? conditionalLocal(model, routine, reference) ?? [],
    );
  });
}

const valueOf = ({ element, reference }: ArgumentUse): Syntax.Node => element?.node ?? reference.node;

/** `shift || $_` or `$_[N] // $_`. */
function fallback(model: FileModel, routine: Routine, { node }: Reference): Site | undefined {
  const choice = node.parent;
  if (node.kind !== 'variable' || choice?.kind !== 'binary' || !/^(\|\||\/\/|or)$/.test(choice.operator))
    return undefined;
  const [first, second, ...rest] = choice.operands;
  const use = first && argumentsOf(model, routine).uses.find((each) => valueOf(each) === unwrap(first));
  if (
    !first ||
    second !== node ||
    rest.length > 0 ||
    !use ||
    !(use.element ?? builtinOf(use.reference.node) === 'shift')
  )
    return undefined;
  const index = use.element?.index ?? 0;
  const isEnclosed =
    /^(statement|list|constructor|if|while)$/.test(choice.parent?.kind ?? '') ||
    choice.parent?.kind === 'assignment' ||
    builtinOf(choice.parent) === 'return' ||
    /^(call|method|invoke)$/.test(choice.parent?.kind ?? '');
  const [open, close] = isEnclosed ? ['', ''] : [openingParenthesis(model.text, choice.start), ')'];
  const changes = [
    insert(choice.start, `${open}${index > 0 ? `@_ > ${index}` : '@_'} ? `),
    replace({ start: first.end, end: node.start }, ' : '),
    insert(node.end, close),
  ];
  return { start: choice.start, end: choice.end, form: 'fallback', changes: changes.filter(({ text }) => text !== '') };
}

/** `local $_ = $_[0] if @_;` */
function conditionalLocal({ text }: FileModel, routine: Routine, { node, access }: Reference): Site | undefined {
  const assignment = node.parent?.parent;
  const statement = assignment?.parent;
  if (access !== 'localize' || assignment?.kind !== 'assignment' || statement?.kind !== 'statement') return undefined;
  const { modifier } = statement;
  if (modifier?.keyword !== 'if' || statement.expression !== assignment || assignment.operator !== '=')
    return undefined;
  const condition = textOf(text, modifier.condition);
  const testsArguments = routine.args.references.some((reference) => contains(modifier.condition, reference));
  if (
    !testsArguments ||
    /\b(not|and|or|xor)\b|[?#]/.test(condition) ||
    !/^(call|subscript|variable|list)$/.test(assignment.value.kind)
  ) {
    return undefined;
  }
  const changes = [
    insert(assignment.value.start, `${condition} ? `),
    replace({ start: assignment.end, end: modifier.end }, ' : $_'),
  ];
  return { start: statement.start, end: statement.end, form: 'conditional-local', changes };
}

export const defaultTopic: Rule<Site> = {
  meta,
  find,
  decide: ({ form, changes }) => ({
    message:
      form === 'fallback'
        ? 'This falls back on $_ even when there is an argument'
        : "This protects the caller's $_ only when there is an argument",
    objection:
      form === 'fallback'
        ? unsafe(
            'keeps-false-argument',
            'a false or undefined argument will be used as it is, where $_ was used before',
          )
        : unsafe('protects-caller', "a call without arguments will no longer change the caller's $_"),
    fix: () => ({ changes }),
  }),
};
