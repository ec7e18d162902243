/** Texts of which only some pieces are known. */
import type { ComputedName, Template } from '../facts.js';
import { shortName } from './shapes.js';

export const ANYTHING: Template = ['', ''];
export const isAnyName = (pieces: Template): boolean => pieces.length > 1 && pieces.every((piece) => piece === '');

/** Any name at all, with no package or with `main`. */
export const isOpenInMain = ([first = '', ...rest]: Template): boolean =>
  /^((main)?::)?$/.test(first) && isAnyName(['', ...rest]);

/** Stands for an unknown piece while the text of a string eval is parsed. */
export const HOLE = 'Unknown0Piece0';

export function concatenate(left: Template, right: Template): Template {
  return [...left.slice(0, -1), `${left.at(-1) ?? ''}${right[0] ?? ''}`, ...right.slice(1)];
}

export function fits(pieces: Template, name: string): boolean {
  if (pieces.length <= 1) return pieces[0] === name;
  const [first = '', last = ''] = [pieces[0], pieces.at(-1)];
  return name.startsWith(first) && name.endsWith(last) && pieces.every((piece) => name.includes(piece));
}

/** Whether the name fits with some of its package in front, as it does if an unknown piece holds `::`. */
export function fitsWithPackage(pieces: Template, qualified: string): boolean {
  if (pieces.length < 2 || !pieces.every((piece) => qualified.includes(piece))) return false;
  const parts = qualified.split('::');
  return parts.slice(0, -1).some((_, index) => fits(pieces, parts.slice(index).join('::')));
}

/**
 * The shape of a name without its package, and that package if it is known. A name that begins with an unknown piece
 * may be qualified by it. `current` is where an unqualified name is looked up.
 */
export function splitName(template: Template, current?: string): { pieces: Template; package?: string } {
  const written = template.map((piece) => piece.replace(/(?<=\w)'(?=\w|$)/g, '::'));
  const qualifiedAt = written.findLastIndex((piece) => piece.includes('::'));
  const pieces = written.slice(Math.max(qualifiedAt, 0));
  pieces[0] = shortName(pieces[0] ?? '').replace(/^[&*]/, '');
  if (qualifiedAt < 0) return { pieces, package: pieces.length > 1 && pieces[0] === '' ? undefined : current };
  const qualifier = written[0]?.replace(/^[&*]|::[^:]*$/g, '').replace(/^(main)?::/, '') || 'main';
  return { pieces, package: qualifiedAt === 0 ? qualifier : undefined };
}

/** Variables of these names that become other names for some others, in the given package or in any. */
export const aliasing = (start: number, pieces: Template = ANYTHING, owner?: string): ComputedName => ({
  start,
  of: 'variable',
  type: '*',
  routine: 0,
  steps: [],
  access: 'assign',
  makesAlias: true,
  package: owner,
  pieces,
});
