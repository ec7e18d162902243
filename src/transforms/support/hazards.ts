/** Objections that several rules share. */
import type { Range } from '../../analysis/effects/code-range.js';
import { isUnbounded } from '../../analysis/calls/outside-callers.js';
import { doubtAt } from '../../analysis/programs/trust.js';
import type { Span } from '../../syntax/tree.js';
import { at } from '../../analysis/collections.js';
import type { HiddenCode } from '../../analysis/file/hidden.js';
import type { Holding } from '../../analysis/file/lifetimes.js';
import { isPublicVariable } from '../../analysis/values/dead-values.js';
import type { Global } from '../../analysis/variables/global.js';
import { nameOfCall, surer, type Evidence, type Site, type Sub } from '../../analysis/code.js';
import { manual, unsafe, worst, type Context, type Objection } from '../rule.js';

export const HIDDEN_CODE_REASONS = {
  'string-eval': 'A string eval can use any variable in scope, old or new.',
  'not-understood': 'Part of the code could not be parsed.',
};

/** What a vouched eval is seen to mention still counts, as a use that cannot be renamed. */
export function hiddenCodeObjection(
  hidden: HiddenCode | undefined,
  { place, file, project }: Context,
): Objection | undefined {
  if (!hidden) return undefined;
  if (hidden.kind === 'opaque')
    return manual('not-understood', `the code at ${place(hidden.start)} could not be parsed; rewrite it by hand`);
  const evals =
    hidden.calls?.map((call) => at(file.calls, call)) ?? file.calls.filter(({ facts }) => facts.start === hidden.start);
  const site = evals.find(({ facts }) => !project.trust.covers(file, facts.start));
  if (!site) return undefined;
  const doubt = isUnbounded(site)
    ? doubtAt(site)
    : { ...doubtAt(site), text: 'this string eval uses variables of the code around it' };
  return {
    ...unsafe(
      'string-eval',
      `the string eval at ${place(site.facts.start)} may use the old variable, or see the new one`,
    ),
    doubt,
  };
}

export const UNNAMABLE_REASON = {
  'cannot-name': 'One use cannot be written with a name, such as `when`, `*_` or a conditional `local $_`.',
};

export function unnamableObjection(start: number | undefined, { place }: Context): Objection | undefined {
  if (start === undefined) return undefined;
  return manual('cannot-name', `the use at ${place(start)} cannot be written with a name; rewrite that line first`);
}

export const TOPIC_CALL_REASONS = {
  'callee-reads-topic': 'A called sub, at any depth, may read this `$_`.',
  'callee-overwrites-topic': 'A called sub overwrites this `$_`. Fixing that sub first clears the way.',
  'code-reference': 'A code reference or computed method is called, and may read `$_`.',
  'closure-reads-topic': 'An anonymous sub made here reads the global `$_` when it is called.',
  'format-reads-topic': 'A format that may be written here reads `$_`.',
};

export const HANDLER_REASON = {
  'handler-reads-topic': 'A signal handler, destructor, tie, overload or callback that may run meanwhile reads `$_`.',
};

/** Whether any other code can see the `$_` that is in force while the sub makes these calls. */
export function topicObjection(
  sub: Sub,
  calls: readonly Site[],
  context: Context,
  steps?: Range,
): Objection | undefined {
  const range = context.project.codeRange(sub, steps);
  const uncalled = context.project.topics.readByUncalled({
    sub,
    sites: calls,
    stores: (lvalue) => range.stores(lvalue),
  });
  return worst(
    topicCallObjection(calls, context),
    unsafeIf('handler-reads-topic', uncalled, context, 'without being called here, '),
  );
}

function topicCallObjection(calls: readonly Site[], context: Context): Objection | undefined {
  return worst(...calls.map((site) => objectionToCall(site, context)));
}

function objectionToCall(site: Site, context: Context): Objection | undefined {
  const {
    project: { topics, trust },
    describe,
    place,
  } = context;
  const { kind, start, form } = site.facts;
  if (kind === 'eval' || kind === 'opaque') return undefined;
  // Handing each item to a callback in `$_` is a common interface, also for callers outside the project.
  if (kind === 'code' && form !== 'probe' && site.callee.isUnknown && !trust.coversCall(site))
    return {
      ...unsafe('code-reference', `${nameOfCall(site)} is called at ${place(start)}, and may read $_`),
      doubt: doubtAt(site),
    };
  const read = topics.readBy(site);
  const touch = surer(read, () => topics.overwrittenBy(site));
  if (!touch) return undefined;
  if (touch === read && !touch.through && !touch.doubt && site.callee.only)
    return manual('callee-reads-topic', `${describe(touch)}; write the argument out first`);
  if (kind === 'closure' && !touch.doubt)
    return manual('closure-reads-topic', `${describe(touch)}; decide which $_ it means`);
  if (kind === 'format' && !touch.doubt)
    return manual('format-reads-topic', `${describe(touch)}; give the format a variable of its own`);
  const isIndirect = kind === 'code' || kind === 'computed-method';
  return unsafeIf(
    touch !== read ? 'callee-overwrites-topic' : isIndirect ? 'code-reference' : 'callee-reads-topic',
    touch,
    context,
  );
}

export const LIFETIME_REASON = {
  'keeps-value-alive': '`$_` may hold an object or a handle, which would be destroyed or closed sooner.',
};

export function lifetimeObjection(holds: Holding | undefined, { project, file }: Context): Objection | undefined {
  const isNoticed =
    holds === 'resource' ||
    (holds === 'result' && project.observesLifetimes(file)) ||
    (holds === 'textual' && project.lifetimes.areObservedOfTexts(file));
  return isNoticed ? unsafe('keeps-value-alive', 'what $_ holds would be destroyed or closed sooner') : undefined;
}

export const TAIL_CALL_REASON = {
  'goto-reads-topic': 'A sub reached by `goto &name` may read this `$_`, and `goto` would undo a `local`.',
};

export function tailCallObjection(calls: readonly Site[], context: Context): Objection | undefined {
  const objection = topicCallObjection(
    calls.filter(({ facts }) => facts.tail),
    context,
  );
  return objection && manual('goto-reads-topic', `${objection.text}; pass the value as an argument instead`);
}

export const OUTSIDE_USE_REASONS = {
  'public-variable': 'Code outside the project can name this package variable. `--closed-world` rules that out.',
  'outside-file': 'A file that is loaded by path, and is not in the project, may share this package variable.',
  'computed-name': 'A symbolic reference or a string eval may name the variable.',
};

/** Whether a variable that is about to become lexical may be used by code that does not name it here. */
export function outsideUseObjection(
  global: Global,
  { sub, stepRange }: { sub: Sub; stepRange?: { from: number; to: number }; span?: Span },
  context: Context,
  onlyMeanwhile = false,
): Objection | undefined {
  const { project } = context;
  const range = project.codeRange(sub, stepRange);
  const use =
    project.unnamedUses.during(global, range) ??
    (onlyMeanwhile ? undefined : project.unnamedUses.readAfter(global, range));
  if (use) return unsafeIf(use.doubt?.code === 'outside-file' ? 'outside-file' : 'computed-name', use, context);
  if (!isPublicVariable(project, global)) return undefined;
  return unsafe('public-variable', `code outside the project may use ${global.facts.type}${global.facts.name}`);
}

export const whenFound = (
  evidence: Evidence | undefined,
  objection: (evidence: Evidence) => Objection,
): Objection | undefined => evidence && objection(evidence);

/** An objection that quotes the evidence, and keeps its root cause so that the user can vouch for it. */
export function unsafeIf(
  code: string,
  evidence: Evidence | undefined,
  context: Context,
  lead = '',
): Objection | undefined {
  if (!evidence) return undefined;
  const doubt = evidence.doubt ?? context.project.programs.doubtBetween(context.file, evidence.file);
  return { ...unsafe(code, lead + context.describe(evidence)), doubt };
}
