/** The edits of one sub and all of its calls. */
import { append } from '../../analysis/collections.js';
import type { File, Site as Call, Sub } from '../../analysis/project/model.js';
import { lock, replace, type Change } from '../../edit/changes.js';
import { named } from '../../edit/mentions.js';
import type { Claim } from '../../edit/names.js';
import { comma } from '../../edit/style.js';
import type { Span } from '../../syntax/tree.js';
import type { Context, Fix } from '../rule.js';
import { addArguments, extendedPrototype, passesExactly, spellingAt } from './call-edits.js';
import { addParameters } from './parameter-list.js';
import { isInside, type Passing } from './passing.js';
import type { Site } from './sites.js';

export interface Plan {
  site: Site;
  sub: Sub;
  calls: Call[];
  passings: Passing[];
}

const forwardDeclarationsOf = ({ file, facts }: Sub): Span[] =>
  file.facts.forwardDeclarations.flatMap(({ name, prototype }) =>
    name === facts.name && prototype ? [prototype] : [],
  );

export function goesLast({ site, sub, calls, passings }: Plan): boolean {
  const { tail } = site.parameters;
  const { prototype } = sub.facts;
  if (!tail || (prototype !== undefined && !new RegExp(`^[$*]{${tail.count}}$`).test(prototype))) return false;
  const declaredAt = Math.min(site.end, ...forwardDeclarationsOf(sub).map(({ end }) => end));
  const firstUse = Math.min(
    ...passings.map(({ used }) => used.start),
    ...calls.filter((call) => isInside(sub, call)).map(({ facts }) => facts.start),
  );
  return (
    firstUse >= tail.readyAt &&
    calls.every((call) =>
      passesExactly(call, tail.count, prototype, call.sub.file === sub.file && call.facts.start >= declaredAt),
    )
  );
}

/** How many mentions of a variable the fix adds to each file, or takes away. */
export function mentionChanges({ sub, calls }: Plan, { used }: Passing): Map<File, number> {
  const deltas = new Map([[sub.file, -used.mentions]]);
  for (const call of calls) if (!isInside(sub, call)) deltas.set(call.sub.file, (deltas.get(call.sub.file) ?? 0) + 1);
  return deltas;
}

function parameterName(
  { site }: Plan,
  { used, global, byReference }: Passing,
  { names, style }: Context,
  claims: Claim[],
): string {
  const scope = { ...site.body, mayHide: true };
  const isScalar = global.facts.type === '$';
  const kept = { ...scope, name: global.name };
  if (used.keepsName && !(isScalar && byReference) && !names.isClaimed(kept) && !/^[ab]$/.test(global.name))
    return names.claim(kept).name;
  const suffix = byReference ? 'ref' : 'arg';
  const isCamelCase = /[A-Z]/.test(global.name) || (style().camelCase && !global.name.includes('_'));
  const claim = names.pickExactly(
    scope,
    isCamelCase ? global.name + suffix.replace(/^./, (first) => first.toUpperCase()) : `${global.name}_${suffix}`,
  );
  claims.push(claim);
  return claim.name;
}

export function fixSub(plan: Plan, context: Context): Fix {
  const { site, sub, calls, passings } = plan;
  const { file, style, loneMentions, namesIn } = context;
  const claims: Claim[] = [];
  const byFile = new Map<File, Change[]>();
  const add = (target: File, changes: readonly Change[]): void =>
    changes.forEach((change) => append(byFile, target, change));
  const last = goesLast(plan);
  const names = passings.map((passing) => parameterName(plan, passing, context, claims));

  add(file, [lock(file.text, site.body.start), addParameters(style(), site.parameters, last, names)]);
  const prototype = site.prototype && extendedPrototype(sub.facts.prototype ?? '', names.length, last, calls);
  if (site.prototype && prototype !== undefined)
    add(
      file,
      [site.prototype, ...forwardDeclarationsOf(sub)].map((span) => replace(span, prototype)),
    );

  const argumentsAt = (call: Call): string[] =>
    passings.map(({ global, byReference }, index) => {
      if (isInside(sub, call)) return `$${names[index] ?? ''}`;
      namesIn(call.sub.file).claim({ start: call.facts.start, end: call.facts.end, name: global.name });
      return (byReference ? '\\' : '') + (spellingAt(call, global) ?? '');
    });
  // At one offset, text that opens a list must come before an edit of its first item, and text that closes it after.
  const callEdits = (isLast: boolean): void => {
    for (const call of isLast ? calls.toSorted((left, right) => right.facts.start - left.facts.start) : calls) {
      add(call.sub.file, addArguments(call, argumentsAt(call), last, comma(style())));
    }
  };
  if (!last) callEdits(false);
  passings.forEach(({ used, byReference }, index) =>
    add(
      file,
      named((byReference ? used.byReference : used.byValue) ?? [], names[index] ?? '').filter(
        ({ start, end, text }) => file.text.slice(start, end) !== text,
      ),
    ),
  );
  if (last) callEdits(true);

  // A caller gains a use of each variable, so any fix of that caller has to be worked out again.
  for (const { sub: caller } of calls) {
    for (const outer of caller.file.units) {
      if (
        outer.facts.open !== undefined &&
        outer.facts.start <= caller.facts.start &&
        caller.facts.end <= outer.facts.end
      )
        add(caller.file, [lock(caller.file.text, outer.facts.open)]);
    }
  }
  for (const passing of passings) {
    for (const [target, delta] of mentionChanges(plan, passing)) {
      const anchor =
        target === file ? site.body.start : (calls.find((call) => call.sub.file === target)?.facts.start ?? 0);
      add(target, [lock(target.text, anchor), ...loneMentions.record(target, passing.global, delta, anchor)]);
    }
  }
  const changes = byFile.get(file) ?? [];
  byFile.delete(file);
  return { changes, elsewhere: byFile, claims };
}
