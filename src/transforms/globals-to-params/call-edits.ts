/** Passing a variable at a call: how it is spelled there, and where it goes in the argument list. */
import { addToList } from '../../edit/layout.js';
import { memoizeWeakly, own } from '../../analysis/collections.js';
import { contains } from '../../analysis/file/shapes.js';
import type { Global } from '../../analysis/variables/global.js';
import { bindingsOf, type File, type Site } from '../../analysis/code.js';
import { insert, type Change } from '../../edit/changes.js';
import type { Gainer } from './plan.js';

const LAX_PRAGMAS = /^(warnings|lib|constant|vars|utf8|integer)\.pm$/;

/** The variable as it must be written at the call, or undefined if no name means it there. */
export function spellingAt({ sub: { file }, facts: call }: Site, global: Global): string | undefined {
  const { facts } = file;
  const binding = bindingsOf(file, global.label).findLast((each) => contains(each, call));
  const owner = global.package;
  if (owner === undefined) {
    return file === global.file && binding?.declaredAt === global.facts.declaredAt ? global.label : undefined;
  }
  const qualified = global.facts.type + global.facts.name;
  if (binding) return binding.package === owner ? global.label : qualified;
  if (call.package !== owner) return qualified;
  if ((own(facts.declaredVariables, qualified)?.start ?? Infinity) < call.start) return global.label;
  // Any module may turn on `strict` for its user.
  const isLax =
    !facts.strict && facts.loads.every(({ target, atRunTime }) => atRunTime || LAX_PRAGMAS.test(target ?? ''));
  if (isLax) return global.label;
  const isUsedBare = (start: number): boolean =>
    Math.min(start, call.start) >= equallyStrictFrom(file) &&
    file.text.startsWith(global.name, start + 1) &&
    !file.text.startsWith('::', start + 1 + global.name.length);
  const isDeclared = facts.strict || bindingsOf(file, global.label).some((each) => each.package);
  return !isDeclared && global.find(({ start }, user) => user.file === file && isUsedBare(start), 'uses')
    ? global.label
    : qualified;
}

/** The offset from which all code is under the same `strict`, whichever module may have turned it on or off. */
const equallyStrictFrom = memoizeWeakly(({ text }: File): number => {
  const last = [...text.matchAll(/(?:^|[;{}])[ \t]*(?:use|no)\s+(?!warnings|lib|constant|vars|utf8)\w/gm)].at(-1);
  const before = text.slice(0, last ? last.index + last[0].length : 0);
  // The effect of one inside a block ends with the block.
  return before.split('{').length === before.split('}').length ? before.length : Infinity;
});

/** Whether the call passes exactly this many scalars, so that another argument can follow them. */
export function passesExactly(
  { facts, sub: { file } }: Site,
  { sub, member }: Gainer,
  count: number,
  isDeclared: boolean,
): boolean {
  const isCoerced = isDeclared && sub.facts.prototype !== undefined && !facts.ampersand;
  const results = file === sub.file ? member.singleResults[facts.start] : undefined;
  const areSingle =
    results?.every(({ call, routine }) => file.calls[call]?.callee.only === file.routines[routine]) ??
    facts.args.every(({ list }) => !list);
  return facts.args.length === count && !facts.endsOpen && (isCoerced || areSingle);
}

/** An argument behind a callback of several lines would be lost to the reader. */
export function endsWithBlock({ sub: { file }, facts: { argsSpan } }: Site): boolean {
  return argsSpan !== undefined && /^sub\b[^]*\n/.test(file.text.slice(argsSpan.lastStart, argsSpan.end));
}

/** The comma as the call itself writes it, if it has one. */
export function separatorAt({ sub: { file }, facts: { argsSpan } }: Site): string | undefined {
  return argsSpan && /, ?$/.exec(file.text.slice(argsSpan.start, argsSpan.lastStart))?.[0];
}

export function addArguments(
  { facts, sub }: Site,
  values: readonly string[],
  goLast: boolean,
  separator: string,
): Change[] {
  const { argsSpan, form, end, quotes } = facts;
  const list = values.join(separator);
  if (argsSpan) {
    const neighbour = { start: goLast ? argsSpan.lastStart : argsSpan.start, end: argsSpan.end };
    // The line after `<<TAG` belongs to a heredoc, and one inside quotes to the string.
    if (form === 'parens' && !quotes && !sub.file.text.slice(facts.start, end).includes('<<'))
      return addToList(sub.file.text, neighbour, values, separator, goLast);
    return [goLast ? insert(argsSpan.end, separator + list) : insert(argsSpan.start, list + separator)];
  }
  if (form === 'bare') return [insert(end, `(${list})`)];
  const open = sub.file.text.indexOf('(', facts.start) + 1;
  return [
    /^[ \t]*$/.test(sub.file.text.slice(open, end - 1))
      ? { start: open, end: end - 1, text: list }
      : insert(open, list),
  ];
}

/** The prototype with room for more scalars, or undefined if calls would be parsed differently. */
export function extendedPrototype(
  prototype: string,
  added: number,
  goLast: boolean,
  calls: readonly Site[],
): string | undefined {
  const isUnary = /^;?(\$|_|\*|\+|\\.|\\\[.*\])$/.test(prototype);
  const hasBareArguments = calls.some(({ facts }) => facts.form === 'bare' && facts.args.length > 0);
  if (/^&|_/.test(prototype) || (hasBareArguments && (isUnary || prototype === ''))) return undefined;
  return goLast ? prototype + '$'.repeat(added) : '$'.repeat(added) + prototype;
}
