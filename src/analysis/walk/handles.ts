/** A bareword handle is a slot of a glob, so it is followed like a package variable, of type `<`. */
import { isPerlsOwn } from '../../perl/special-variables.js';
import type * as Syntax from '../../syntax/tree.js';
import type { Use } from '../file/file-model.js';
import type { Walk } from './walk.js';

/** Whether the builtin gives a new stream to the handle at this position. */
export const opensHandle = (builtin: string, position: number): boolean =>
  /^(pipe|socketpair)$/.test(builtin) || (position === 0 && /^(open|opendir|sysopen|socket|accept)$/.test(builtin));

export function referToHandle(walk: Walk, node: Syntax.Node, written: string, use: Use): void {
  const name = written.replaceAll("'", '::');
  if (!isPerlsOwn(name.replace(/^(main)?::/, ''))) walk.refer(walk.resolve('<', name), node, use);
}

/** A word that is used as a value or as an invocant, and that may name a handle. */
export function mayBeHandle(walk: Walk, word: string): boolean {
  return (walk.model.handles.has(word) || /(^|::|')[A-Z][A-Z\d_]*$/.test(word)) && !word.startsWith('__');
}
