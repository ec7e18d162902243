/**
 * Lets perl judge the tree. The source is rewritten to say outright what the tree claims: every operator and call
 * gets parentheses, and every lexical variable a suffix for its type. If the tree is right, B::Deparse prints the same.
 */
import { spawnSync } from 'node:child_process';
import { forEachNode } from '../../src/syntax/children.js';
import { parse } from '../../src/syntax/parse.js';

const SUFFIXES = { $: '_Zs', '@': '_Za', '%': '_Zh' };
const OPERATORS = new Set(['binary', 'ternary', 'assignment', 'bind', 'unary']);
const NO_CALL_PARENTHESES = /^(?:-.|return|goto|do|require|\.\.\.)$/;

export function spellOut(text) {
  const { root } = parse(text);
  const opening = new Map();
  const closing = new Map();
  const wrap = (start, end, before, after) => {
    if (start === end) return closing.set(end, before + after + (closing.get(end) ?? ''));
    opening.set(start, (opening.get(start) ?? '') + before);
    closing.set(end, after + (closing.get(end) ?? ''));
  };
  const renamed = lexicalNames(root, text);
  forEachNode(root, (node) => {
    if (node.kind === 'variable' && renamed.has(node.type + node.name)) {
      wrap(node.nameSpan.end, node.nameSpan.end, '', SUFFIXES[node.type]);
    } else if (node.kind === 'call' && !node.parens && !node.ampersand) {
      const hasArguments = node.end > node.nameSpan.end;
      if (NO_CALL_PARENTHESES.test(node.name) || node.args[0]?.form === 'block') {
        if (hasArguments && mayWrap(node) && node.args[0].kind !== 'number') wrap(node.start, node.end, '(', ')');
      } else if (hasArguments) {
        wrap(node.nameSpan.end, node.end, '(', ')');
      } else if (/^(?:shift|pop|length|lc|uc|defined|ref|chomp|print|split|time)$/.test(node.name)) {
        wrap(node.end, node.end, '(', ')');
      }
    } else if (node.kind === 'list' && node.parent.operator === 'not') {
      wrap(node.start, node.end, '(', ')');
    } else if (OPERATORS.has(node.kind) && mayWrap(node)) {
      wrap(node.start, node.end, '(', ')');
    }
  });
  let result = '';
  for (let at = 0; at <= text.length; at++)
    result += (closing.get(at) ?? '') + (opening.get(at) ?? '') + text.charAt(at);
  return result;
}

/** Parentheses mean something of their own on the left of `=` and `x`, and after a backslash. */
function mayWrap(node) {
  const { parent } = node;
  if (parent.kind === 'assignment') return parent.target !== node;
  if (parent.kind === 'ternary' && parent.parent.target === parent) return false;
  return parent.operator !== 'x' && parent.operator !== '\\' && parent.kind !== 'declaration';
}

function lexicalNames(root, text) {
  const lexical = new Set();
  const global = new Set();
  forEachNode(root, (node) => {
    if (node.module === 'vars')
      for (const name of text.slice(node.start, node.end).split(/[^$@%\w]+/)) global.add(name);
    if (node.kind !== 'declaration') return;
    for (const item of node.items) (node.keyword === 'my' ? lexical : global).add(item.type + item.name);
  });
  return new Set([...lexical].filter((name) => !global.has(name) && !/^\$[ab]$/.test(name)));
}

/** Perl's own reading of a program, or undefined if it does not compile. */
export function deparse(text) {
  const { status, stdout } = spawnSync('perl', ['-MO=Deparse', '-'], {
    input: Buffer.from(text, 'latin1'),
    encoding: 'latin1',
    env: { ...process.env, PERL_HASH_SEED: '1' },
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) return undefined;
  // Deparse lists declarations and constants in hash order, and prints some addresses.
  return stdout
    .replace(/^(?:sub .*[;}])?\n/gm, '')
    .replace(/_Z[sah]/g, '')
    .replace(/0x[\da-f]{8,}/g, '');
}
