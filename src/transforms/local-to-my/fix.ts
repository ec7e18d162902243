/** Rewriting a `local` of which all variables change, or only some. */
import { textOf } from '../../analysis/file/shapes.js';
import { lock, replace, type Change } from '../../edit/changes.js';
import { shifted } from '../../edit/hanging-lines.js';
import { matchAt, removal } from '../../edit/layout.js';
import { comma, parenthesized, type Style } from '../../edit/style.js';
import type { Declaration, Item } from './sites.js';

/** `reused`: an earlier `local` in the block has become the `my`. `unused`: nothing mentions it. */
type Fate = 'my' | 'local' | 'reused' | 'unused';

interface Part {
  text: string;
  fate: Fate;
}

/** A list that is taken apart would lose the comments in it. */
export const canBeSplit = (text: string, declaration: Declaration): boolean =>
  !/(?<!\$)#/.test(textOf(text, declaration));

function partsOf(text: string, declaration: Declaration, chosen: ReadonlyMap<number, Item>): Part[] {
  const mayGo = declaration.statement?.mayGo === true && canBeSplit(text, declaration);
  return declaration.parts.map((part): Part => {
    const item = chosen.get(part.start);
    const spelled = textOf(text, part);
    if (!item) return { text: spelled, fate: spelled === 'undef' ? 'my' : 'local' };
    if (item.repeats !== undefined && chosen.has(item.repeats)) return { text: spelled, fate: 'reused' };
    return { text: spelled, fate: mayGo && item.mentions === 1 && item.inner.length === 0 ? 'unused' : 'my' };
  });
}

function declared(keyword: Fate, parts: readonly Part[], style: Style, gap: string): string {
  const names = parts.map(({ text }) => text);
  if (keyword === 'reused' || names.every((name) => name === 'undef')) return names.join(comma(style));
  return names.length === 1 ? `${keyword} ${names.join('')}` : keyword + gap + parenthesized(style, names);
}

/** `my ($x, $y); local $z;` */
function asStatements(parts: readonly Part[], style: Style, gap: string): string[] {
  const having = (fate: Fate): Part[] => parts.filter((part) => part.fate === fate && part.text !== 'undef');
  return [
    ...(['my', 'local'] as const).flatMap((fate) =>
      having(fate)[0] ? [declared(fate, having(fate), style, gap)] : [],
    ),
    ...having('reused').map(({ text }) => (text.startsWith('$') ? `undef ${text}` : `${text} = ()`)),
  ];
}

/** `(my ($x, $y), local $z)` */
function asList(parts: readonly Part[], style: Style, gap: string): string {
  const runs: { fate: Fate; parts: Part[] }[] = [];
  for (const part of parts) {
    const last = runs.at(-1);
    if (last?.fate === part.fate) last.parts.push(part);
    else runs.push({ fate: part.fate, parts: [part] });
  }
  return parenthesized(
    style,
    runs.map((run) => declared(run.fate, run.parts, style, gap)),
  );
}

export function rewrite(
  text: string,
  style: Style,
  declaration: Declaration,
  chosen: ReadonlyMap<number, Item>,
): Change[] {
  const { start, statement, hanging, mixedList } = declaration;
  const own = declaration.items.filter((item) => chosen.has(item.start));
  if (own.length === 0) return [];
  const locks = own.flatMap((item) => [item.start, ...item.loops]).map((at) => lock(text, at));
  const parts = partsOf(text, declaration, chosen);
  const blanks = matchAt(/[ \t]*/y, text, start + 'local'.length)?.[0] ?? '';
  const gap = blanks === '' && declaration.parenthesized && !style.tightMy ? ' ' : blanks;
  const keywordAs = (word: string): Change[] => [
    replace({ start, end: start + 'local'.length + blanks.length }, word),
    ...shifted(text, hanging, word.length - 'local'.length - blanks.length),
    ...locks,
  ];
  if (parts.every(({ fate }) => fate === 'my')) {
    if (!mixedList) return keywordAs(`my${gap}`);
    return [replace(mixedList, `my${style.tightMy ? '' : ' '}${parenthesized(style, mixedList.names)}`), ...locks];
  }
  if (!statement) {
    const isPlain = parts.every(({ fate }) => fate === 'reused');
    return isPlain ? keywordAs('') : [replace(declaration, asList(parts, style, gap)), ...locks];
  }
  const statements = asStatements(parts, style, gap);
  return [
    statements[0] ? replace(declaration, statements.join(`;${statement.separator}`)) : removal(text, statement),
    ...locks,
  ];
}
