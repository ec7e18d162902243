/** The edits of a sub and all of its calls. */
import { append, at } from '../../analysis/collections.js';
import { ownerOf } from '../../analysis/calls/recursion.js';
import type { File, Site as Call, Sub } from '../../analysis/code.js';
import { lock, replace, type Change } from '../../edit/changes.js';
import { named } from '../../edit/mentions.js';
import { isUsableName, type Claim } from '../../edit/names.js';
import { comma, inStyle, type Style } from '../../edit/style.js';
import type { Span } from '../../syntax/tree.js';
import type { Context, Fix } from '../rule.js';
import {
  addArguments,
  endsWithBlock,
  extendedPrototype,
  passesExactly,
  separatorAt,
  spellingAt,
} from './call-edits.js';
import { addParameters } from './parameter-list.js';
import { innerCalls, isInside, outerCalls, useOf, type Gainer, type Passing, type Plan } from './plan.js';

export const declaredPrototypes = ({ facts }: Sub, file: File): Span[] =>
  file.facts.forwardDeclarations.flatMap(({ name, prototype }) =>
    name === facts.name && prototype ? [prototype] : [],
  );

export function goesLast(gainer: Gainer, { gainers, passings }: Plan): boolean {
  const { member, sub, calls } = gainer;
  const { tail } = member.parameters;
  const { prototype } = sub.facts;
  if (!tail || (prototype !== undefined && !new RegExp(`^[$*]{${tail.count}}$`).test(prototype))) return false;
  if (calls.some(endsWithBlock)) return false;
  const declaredAt = Math.min(member.end, ...declaredPrototypes(sub, sub.file).map(({ end }) => end));
  const uses = [
    ...passings.flatMap(({ global }) => useOf(gainer, global) ?? []),
    ...innerCalls(gainers, gainer).map(({ facts }) => facts),
  ];
  return (
    uses.every(({ start }) => start >= tail.readyAt) &&
    calls.every((call) =>
      passesExactly(call, gainer, tail.count, call.sub.file === sub.file && call.facts.start >= declaredAt),
    )
  );
}

/** How many mentions of a variable the fix adds to each file or takes away, and an offset that it edits there. */
export function mentionChanges({ gainers }: Plan, { global }: Passing): Map<File, { delta: number; anchor: number }> {
  const { sub, member } = at(gainers, 0);
  const removed = gainers.reduce((sum, gainer) => sum + (useOf(gainer, global)?.mentions ?? 0), 0);
  const changes = new Map([[sub.file, { delta: -removed, anchor: member.body.start }]]);
  for (const { sub: caller, facts } of outerCalls(gainers)) {
    const { delta = 0, anchor = facts.start } = changes.get(caller.file) ?? {};
    changes.set(caller.file, { delta: delta + 1, anchor });
  }
  return changes;
}

/** A parameter is no global, so it does not carry the prefix or the capital that marks one. */
const GLOBAL_MARK = /^(?:(?:[gG](?:l|bl|lobal)?)?_(?=[A-Za-z]{2})|g?(?=[A-Z][a-z]))/;

/** The variable's own name where that is free, and for a reference that name with `_ref`. Claims do not count. */
export function parameterNameOf(
  gainer: Gainer,
  { global, byReference }: Passing,
  { names, style }: Context,
): string | undefined {
  const scope = { ...gainer.member.body, mayHide: true };
  const isMarked = GLOBAL_MARK.test(global.name);
  const name = isMarked ? inStyle(style(), global.name.replace(GLOBAL_MARK, '')) : global.name;
  const isUnused = (each: string): boolean => isUsableName(each) && names.isUnused({ ...scope, name: each });
  const isFree = (isMarked ? undefined : useOf(gainer, global)?.keepsName) ?? isUnused(name);
  if (isFree && !(global.facts.type === '$' && byReference) && !/^[ab]$/.test(name)) return name;
  const withSuffix = name + (isCamelCase(name, style()) ? 'Ref' : '_ref');
  return byReference && isUnused(withSuffix) ? withSuffix : undefined;
}

const isCamelCase = (name: string, style: Style): boolean =>
  !name.includes('_') && (/[A-Z]/.test(name) || style.camelCase);

function claimParameter(gainer: Gainer, passing: Passing, context: Context): Claim {
  const { names, style } = context;
  const { global, byReference } = passing;
  const scope = { ...gainer.member.body, mayHide: true };
  const name = parameterNameOf(gainer, passing, context);
  if (name !== undefined && !names.isClaimed({ ...scope, name })) return names.claim({ ...scope, name });
  const [reference, value] = isCamelCase(global.name, style()) ? ['Ref', 'Value'] : ['_ref', '_value'];
  return names.pickExactly(scope, global.name + (byReference ? reference : value));
}

/** Only the sub changes: it uses the parameter that holds the variable already. */
export function useExisting(gainer: Gainer, passing: Passing, name: string, context: Context): Fix {
  const { file, loneMentions } = context;
  const { start } = gainer.member.body;
  const removed = useOf(gainer, passing.global)?.mentions ?? 0;
  const parameter = gainer.member.parameters.named.find((each) => each.name === name);
  return {
    changes: [
      ...[start, parameter?.declaredAt ?? start].map((offset) => lock(file.text, offset)),
      ...useChanges(gainer, { gainers: [gainer], passings: [passing] }, [name], context),
      ...loneMentions.record(file, passing.global, -removed, start),
    ],
  };
}

function headerChanges(gainer: Gainer, plan: Plan, names: string[], { file, style }: Context): Change[] {
  const { member, sub, calls } = gainer;
  const last = goesLast(gainer, plan);
  const prototype = extendedPrototype(sub.facts.prototype ?? '', names.length, last, calls) ?? '';
  const prototypes = member.prototype ? [member.prototype, ...declaredPrototypes(sub, file)] : [];
  return [
    lock(file.text, member.body.start),
    ...addParameters(file.text, style(), member.parameters, last, names),
    ...prototypes.map((span) => replace(span, prototype)),
  ];
}

function useChanges(gainer: Gainer, { passings }: Plan, names: string[], { file }: Context): Change[] {
  return passings.flatMap(({ global, byReference }, index) => {
    const used = useOf(gainer, global);
    const changes = named((byReference ? used?.byReference : used?.byValue) ?? [], at(names, index));
    return changes.filter(({ start, end, text }) => file.text.slice(start, end) !== text);
  });
}

export function fixSubs(plan: Plan, context: Context): Fix {
  const { gainers, passings } = plan;
  const { file, style, loneMentions, namesIn } = context;
  const byFile = new Map<File, Change[]>();
  const add = (target: File, changes: readonly Change[]): void =>
    changes.forEach((change) => append(byFile, target, change));
  const claims = gainers.map((gainer) => passings.map((passing) => claimParameter(gainer, passing, context)));
  const namesOf = (gainer: Gainer): string[] => at(claims, gainers.indexOf(gainer)).map(({ name }) => name);

  const valuesAt = (call: Call): string[] => {
    const caller = gainers.find((gainer) => isInside(gainer, call));
    if (caller) return namesOf(caller).map((name) => `$${name}`);
    for (const { global } of passings)
      namesIn(call.sub.file).claim({ start: call.facts.start, end: call.facts.end, name: global.name });
    return passings.map(({ global, byReference }) => (byReference ? '\\' : '') + (spellingAt(call, global) ?? ''));
  };
  for (const gainer of gainers)
    add(file, [
      ...headerChanges(gainer, plan, namesOf(gainer), context),
      ...useChanges(gainer, plan, namesOf(gainer), context),
    ]);
  // Where nested calls end at one offset, the inner one's new arguments come first.
  const calls = gainers.flatMap((gainer) => {
    const last = goesLast(gainer, plan);
    return gainer.calls.map((call) => ({ call, last }));
  });
  for (const { call, last } of calls.sort((left, right) => right.call.facts.start - left.call.facts.start)) {
    const { file: target } = call.sub;
    // The caller gains a use of each variable, so any fix of its own has to be worked out again.
    const open = ownerOf(call.sub)?.facts.open;
    add(target, [
      ...addArguments(call, valuesAt(call), last, separatorAt(call) ?? comma(style())),
      ...(open === undefined ? [] : [lock(target.text, open)]),
    ]);
  }
  for (const passing of passings) {
    for (const [target, { delta, anchor }] of mentionChanges(plan, passing)) {
      add(target, [lock(target.text, anchor), ...loneMentions.record(target, passing.global, delta, anchor)]);
    }
  }
  const changes = byFile.get(file) ?? [];
  byFile.delete(file);
  const isInvented = ({ name }: Claim): boolean => !passings.some(({ global }) => global.name === name);
  return { changes, elsewhere: byFile, claims: gainers.length === 1 ? claims.flat().filter(isInvented) : [] };
}
