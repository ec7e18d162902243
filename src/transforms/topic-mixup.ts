import { at } from '../analysis/collections.js';
import type { FileModel, Loop, Reference, Routine } from '../analysis/file/file-model.js';
import { builtinOf, unwrap } from '../analysis/file/shapes.js';
import { suspectedRowUses } from '../analysis/file/topic-loops.js';
import { functionCallsOf, methodCallsOf, nameOfSub, type Sub } from '../analysis/code.js';
import { insert, replace, type Change } from '../edit/changes.js';
import type * as Syntax from '../syntax/tree.js';
import { unsafe, type Context, type Proposal, type Rule, type RuleMeta } from './rule.js';

const meta: RuleMeta = {
  name: 'topic-mixup',
  summary: 'Finds $_ where an argument was meant, and the other way round',
  why: '`$_`, `$_[0]` and `$_->[0]` look alike and have nothing to do with each other. Perl accepts any of them without a warning.',
  before: `sub size_of { return scalar keys %{$_} }
print size_of($_), "\\n" for { a => 1 };
`,
  after: `sub size_of { return scalar keys %{$_[0]} }
print size_of($_), "\\n" for { a => 1 };
`,
  limits: ['It reports only code where the variable that was probably meant is not used at all.'],
  reasons: {
    'meant-first-argument':
      'The sub dereferences `$_`, never sets it, and ignores the argument that every caller passes.',
    'meant-loop-item': 'The loop indexes `@_` and never uses its own `$_`.',
    'meant-to-pass-topic': '`map` or `grep` calls a sub without arguments, and that sub reads only its arguments.',
  },
};

type Site = Syntax.Span & { routine: number; changes: Change[] } & (
    { form: 'argument' } | { form: 'row'; topic: number } | { form: 'call'; call: number }
  );

function find(model: FileModel): Site[] {
  return [
    ...model.routines.flatMap((routine) => topicForArgument(model, routine) ?? []),
    ...[...suspectedRowUses(model)].map(([{ stepRange, iterator }, uses]): Site => {
      const elements = uses.flatMap(({ element }) => element?.node ?? []);
      const { start, end } = at(elements, 0);
      return {
        form: 'row',
        start,
        end,
        routine: stepRange.routine,
        topic: iterator?.id ?? 0,
        changes: elements.map(({ open }) => insert(open, '->')),
      };
    }),
    ...model.loops.flatMap((loop) => callWithoutItem(model, loop) ?? []),
  ];
}

function topicForArgument({ text }: FileModel, routine: Routine): Site | undefined {
  const { references } = routine.topic;
  const isFollowed = ({ node }: Reference): boolean =>
    node.kind === 'variable' &&
    (node.parent?.kind === 'dereference' || (node.parent?.kind === 'method' && node.parent.invocant === node));
  const [first] = references;
  if (
    routine.kind !== 'named' ||
    !first ||
    routine.args.references.length > 0 ||
    routine.node?.signature ||
    !references.every(isFollowed)
  ) {
    return undefined;
  }
  const changes = references.map((use) =>
    replace(use, /[$@%#*]/.test(text.charAt(use.start - 1)) ? '{$_[0]}' : '$_[0]'),
  );
  return { form: 'argument', start: first.start, end: first.end, routine: routine.id, changes };
}

function callWithoutItem(model: FileModel, { node, operator, iterator, stepRange }: Loop): Site | undefined {
  if (node.kind !== 'call' || (operator !== 'map' && operator !== 'grep') || iterator?.references.length)
    return undefined;
  const [only, ...others] = node.block?.statements ?? [];
  const body = node.block
    ? only?.kind === 'statement' && others.length === 0
      ? only.expression
      : undefined
    : node.args[0];
  const inner = body && unwrap(body);
  const call = inner && model.callAt.get(inner);
  if (inner?.kind !== 'call' || !call || builtinOf(inner) || inner.args.length > 0 || inner.parens || inner.ampersand)
    return undefined;
  return {
    form: 'call',
    start: inner.start,
    end: inner.end,
    routine: stepRange.routine,
    call: call.id,
    changes: [insert(inner.end, '($_)')],
  };
}

function judge(site: Site, sub: Sub, { project: { topics, graph }, file }: Context): Omit<Proposal, 'fix'> | undefined {
  switch (site.form) {
    case 'argument': {
      const calls = [...functionCallsOf(sub).filter(({ callee }) => callee.only === sub), ...methodCallsOf(sub)];
      if (
        calls.length === 0 ||
        graph.references.isReferenced(sub) ||
        calls.some(({ facts }) => facts.args.length === 0)
      )
        return undefined;
      return {
        message: `${nameOfSub(sub)} dereferences $_ and ignores its arguments`,
        objection: unsafe('meant-first-argument', 'it will use its first argument, $_[0], instead of $_'),
      };
    }
    case 'row':
      if (topics.callsUnder(sub, site.topic).some((call) => topics.touchedBy(call))) return undefined;
      return {
        message: 'This is an argument of the sub, not a field of the item in $_',
        objection: unsafe('meant-loop-item', "it will index the loop's item, $_->[N], instead of @_"),
      };
    case 'call': {
      const call = at(file.calls, site.call);
      const callee = call.callee.only;
      if (!callee?.facts.readsArguments || topics.touchedBy(call)) return undefined;
      return {
        message: `${nameOfSub(callee)} reads only its arguments, and is given none`,
        objection: unsafe('meant-to-pass-topic', 'it will be called with each item, as in f($_)'),
      };
    }
  }
}

export const topicMixup: Rule<Site> = {
  meta,
  find,
  decide(site, context) {
    const verdict = judge(site, at(context.file.routines, site.routine), context);
    return verdict && { ...verdict, fix: () => ({ changes: site.changes }) };
  },
};
