/** Makes a strict script lax, and says how far perlfix takes it back. */
import { analyseFile } from '../../src/analysis/analyse-file.js';
import { pragmasOf } from '../../src/analysis/strictness/uses.js';
import { replace, rewritten, type Change } from '../../src/edit/changes.js';
import { removal } from '../../src/edit/layout.js';
import { check, fix } from '../../src/index.js';
import { forEachNode } from '../../src/syntax/children.js';
import { loadParser, parse } from '../../src/syntax/parse.js';
import type { Declaration } from '../../src/syntax/tree.js';

await loadParser();

function withoutKeyword(text: string, node: Declaration): Change {
  const { parent, start, keyword } = node;
  const isAlone = parent?.kind === 'statement' && parent.expression === node && !parent.modifier;
  if (isAlone) return removal(text, parent);
  return replace({ start, end: start + keyword.length + text.slice(start + keyword.length).search(/[^ \t]/) }, '');
}

/** Undefined unless it is all understood, declares something, and owes its strictness to `use strict` alone. */
export function erased(text: string): string | undefined {
  const tree = parse(text);
  const pragmas = pragmasOf(analyseFile(text, tree));
  if (tree.opaque.length > 0 || !pragmas.some(({ isOn }) => isOn)) return undefined;
  if (pragmas.some(({ node }) => node.module !== 'strict')) return undefined;
  const changes: Change[] = [];
  forEachNode(tree.root, (node) => {
    if (node.kind === 'declaration' && /^(my|our)$/.test(node.keyword)) changes.push(withoutKeyword(text, node));
    if (node.kind === 'use' && node.module === 'vars') changes.push(removal(text, node));
  });
  if (changes.length === 0) return undefined;
  const all = [...changes, ...pragmas.map(({ node }) => removal(text, node))];
  return rewritten(text, { start: 0, end: text.length }, all);
}

export async function restorationOf(script: Buffer): Promise<{ outcome: string; keepsGlobal: boolean }> {
  const options = { enable: ['strict'] };
  const after = Buffer.from((await fix({ 'main.pl': script }, options))['main.pl'] ?? '');
  const text = after.toString('latin1');
  const keepsGlobal = /\bour\s*[($@%]|^\s*use vars\b/m.test(text.replace(/#.*/g, ''));
  const pragma = pragmasOf(analyseFile(text, parse(text))).find(({ isOn }) => isOn);
  if (pragma) return { outcome: text.slice(pragma.node.start, pragma.node.end), keepsGlobal };
  const { findings } = await check({ 'main.pl': after }, options);
  const reason = findings.find(({ rule }) => rule === 'add-strict')?.reason?.code;
  return { outcome: `not strict (${reason ?? 'no finding'})`, keepsGlobal };
}
