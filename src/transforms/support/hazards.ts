/** Objections that several rules share. */
import { contains } from '../../analysis/file/shapes.js';
import type { Span } from '../../syntax/tree.js';
import { firstOf } from '../../analysis/collections.js';
import type { HiddenCode } from '../../analysis/file/hidden.js';
import type { Holding } from '../../analysis/file/lifetimes.js';
import { isPublicVariable } from '../../analysis/values/dead-values.js';
import type { Global } from '../../analysis/variables/global.js';
import { nameOfCall, type Evidence, type Site, type Sub } from '../../analysis/code.js';
import { manual, unsafe, type Context, type Objection } from '../rule.js';

export const HIDDEN_CODE_REASONS = {
  'string-eval': 'A string eval can use any variable in scope, old or new.',
  'not-understood': 'Part of the code could not be parsed.',
};

export function hiddenCodeObjection(hidden: HiddenCode | undefined, { place }: Context): Objection | undefined {
  if (!hidden) return undefined;
  return hidden.kind === 'opaque'
    ? manual('not-understood', `the code at ${place(hidden.start)} could not be parsed; rewrite it by hand`)
    : unsafe('string-eval', `the string eval at ${place(hidden.start)} may use the old variable, or see the new one`);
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

/** Whether any of the calls can see the `$_` that is in force when they are made. */
export function topicCallObjection(calls: readonly Site[], context: Context): Objection | undefined {
  const objections = calls.map((site) => objectionToCall(site, context));
  return objections.find((objection) => objection?.level === 'manual') ?? firstOf(objections, (objection) => objection);
}

function objectionToCall(site: Site, { project: { topics }, describe, place }: Context): Objection | undefined {
  const { kind, start, anyName } = site.facts;
  if (kind === 'eval' || kind === 'opaque') return undefined;
  if (kind === 'code' || (kind === 'computed-method' && anyName)) {
    return unsafe('code-reference', `${nameOfCall(site)} is called at ${place(start)}, and may read $_`);
  }
  const read = topics.readBy(site);
  const touch = read ?? topics.touchedBy(site);
  if (!touch) return undefined;
  if (touch === read && !touch.through && site.callee.only)
    return manual('callee-reads-topic', `${describe(touch)}; write the argument out first`);
  if (kind === 'closure') return manual('closure-reads-topic', `${describe(touch)}; decide which $_ it means`);
  if (kind === 'format')
    return manual('format-reads-topic', `${describe(touch)}; give the format a variable of its own`);
  return unsafe(read ? 'callee-reads-topic' : 'callee-overwrites-topic', describe(touch));
}

export const HANDLER_REASON = {
  'handler-reads-topic': 'A `%SIG` handler reads `$_`, in this file or in one that loads it or that it loads.',
};

export const handlerObjection = ({ project, file, describe }: Context): Objection | undefined =>
  whenFound(project.topics.readByHandler(file), (read) =>
    unsafe('handler-reads-topic', `as a handler, ${describe(read)}`),
  );

export const LIFETIME_REASON = {
  'keeps-value-alive': '`$_` may hold an object or a handle, which would be destroyed or closed sooner.',
};

export function lifetimeObjection(holds: Holding | undefined, { project }: Context): Objection | undefined {
  const isNoticed = holds === 'resource' || (holds === 'result' && project.observesLifetimes());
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
  { sub, stepRange, span }: { sub: Sub; stepRange?: { from: number; to: number }; span: Span },
  { project, place, describe }: Context,
  onlyMeanwhile = false,
): Objection | undefined {
  const codeRange = project.codeRange(sub, stepRange);
  const runsMeanwhile = (other: Sub, start: number): boolean =>
    (other === sub && contains(span, { start })) || codeRange.reached().has(other);
  const computed = project.globals.computedUseOf(global, runsMeanwhile, onlyMeanwhile);
  if (computed)
    return unsafe(
      'computed-name',
      `a name made at run time may be ${global.label}, at ${place(computed.start, computed.file)}`,
    );
  const outside = project.globals.outsideFileUsing(global, codeRange);
  if (outside) return unsafe('outside-file', describe(outside));
  if (!isPublicVariable(project, global)) return undefined;
  return unsafe('public-variable', `code outside the project may use ${global.facts.type}${global.facts.name}`);
}

export const whenFound = (
  evidence: Evidence | undefined,
  objection: (evidence: Evidence) => Objection,
): Objection | undefined => evidence && objection(evidence);

/** An objection that quotes the evidence, and keeps its root cause so that the user can vouch for it. */
export const unsafeIf = (
  code: string,
  evidence: Evidence | undefined,
  { describe }: Context,
  lead = '',
): Objection | undefined => evidence && { ...unsafe(code, lead + describe(evidence)), doubt: evidence.doubt };
