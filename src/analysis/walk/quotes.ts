import type * as Syntax from '../../syntax/tree.js';
import type { Use } from '../file/file-model.js';
import { textOf } from '../file/shapes.js';
import { walkLaterEval, walkStringEval } from './hidden-code.js';
import { walkClosure } from './subs.js';
import { ESCAPE, MATCHED, MODIFY, READ, type Walk } from './walk.js';

function insideQuotes(walk: Walk, delimiters: string, interpolated: boolean, action: () => void): void {
  const outer = { quotes: walk.quotes, interpolated: walk.interpolated };
  walk.quotes += delimiters;
  walk.interpolated = interpolated;
  action();
  Object.assign(walk, outer);
}

export function walkInterpolated(walk: Walk, parts: readonly Syntax.Expression[], delimiters: string): void {
  if (parts.length === 0) return;
  insideQuotes(walk, delimiters, true, () => {
    for (const part of parts) {
      if (part.kind === 'do') walkEmbeddedCode(walk, part);
      else walk.expression(part);
    }
  });
}

/** The code of `(?{ })` is a closure that sees the matched string as `$_`, and the `@_` of the code around it. */
function walkEmbeddedCode(walk: Walk, code: Syntax.BlockExpression): void {
  walk.scopes.nested(code.end, () => {
    walk.bindTopic(walk.newTopic(code));
    walkClosure(walk, code, () => walk.block(code.body));
  });
  if (/[$@]_\[|[@#]_\b|\b(shift|pop)\b/.test(textOf(walk.model.text, code)))
    walk.refer(walk.args, code, ESCAPE).hidden = true;
}

/** Walks a pattern together with what it is matched against, which is `$_` unless `target` is given. */
export function walkPattern(walk: Walk, node: Syntax.Pattern, target?: Syntax.Expression): void {
  const { replacement, delimiters } = node;
  walk.noteQuoted({ start: node.start + 1, end: node.end });
  const seen = subjectUse(walk.model.text, node);
  const use = seen === READ && node.operator !== 'tr' && node.parts.length > 0 ? MATCHED : seen;
  if (target) walk.expression(target, use);
  else if (node.operator !== 'qr') walk.referToTopic(node, use);
  const firstCall = walk.model.calls.length;
  walkInterpolated(walk, node.parts, delimiters);
  // Its code runs whenever anything matches against it.
  if (node.operator === 'qr') walk.markHandlersSince(firstCall);
  walkBuiltPattern(walk, node);
  if (node.operator === 'm' || node.operator === 's') {
    // An empty pattern stands for that of the last successful match.
    if (node.body.start === node.body.end) walk.refer(walk.resolve('$', '&'), { ...node }, READ);
    else if (isAllInterpolated(walk.model.text, node))
      walk.model.openPatterns.push({ node, routine: walk.routine.id, step: walk.flow.now });
    walk.store('capture');
  }
  if (!replacement || node.operator === 'tr') return;
  if (replacement.kind === 'string') {
    if (replacement.parts.length === 0) return;
    walk.flow.repeated(() => walkInterpolated(walk, replacement.parts, delimiters));
    return;
  }
  walk.flow.repeated(() => {
    insideQuotes(walk, delimiters, false, () => walk.expression(replacement));
    if (/e.*e/.test(node.flags)) walkStringEval(walk, replacement, replacement);
  });
}

/** Under `use re 'eval'`, a pattern that is made at run time is as good as a string eval. */
export function walkBuiltPattern(walk: Walk, node: Syntax.Expression): void {
  if (!walk.scopes.current.evalsPatterns) return;
  if (node.kind === 'pattern' && node.parts.every(({ kind }) => kind === 'do')) return;
  if (node.kind === 'string' && node.parts.length === 0 && !textOf(walk.model.text, node).includes('{')) return;
  walkStringEval(walk, { ...node }, undefined);
  if (node.kind === 'pattern' && node.operator === 'qr') walkLaterEval(walk, node);
}

function isAllInterpolated(text: string, { body, parts }: Syntax.Pattern): boolean {
  const starts = [body.start, ...parts.map(({ end }) => end)];
  return starts.every((start, index) => /^(\\[QE])*$/.test(text.slice(start, parts[index]?.start ?? body.end)));
}

function subjectUse(text: string, node: Syntax.Pattern): Use {
  if (node.operator === 'm') {
    return node.flags.includes('g') || /\\G/.test(textOf(text, node.body)) ? { access: 'position' } : READ;
  }
  if (node.flags.includes('r')) return /\\G/.test(textOf(text, node.body)) ? { access: 'position' } : READ;
  return node.operator === 'tr' && onlyCounts(text, node) ? READ : MODIFY;
}

function onlyCounts(text: string, { flags, body, replacement }: Syntax.Pattern): boolean {
  if (/[ds]/.test(flags) || replacement?.kind !== 'string') return false;
  const to = textOf(text, replacement.body);
  return to === '' || (to === textOf(text, body) && !flags.includes('c'));
}
