/**
 * The places through which a text can pass from one routine or file to another. They are known by short names, so that
 * one place stands for all methods, or all hash keys, that are spelled alike.
 */
import type * as Syntax from '../../syntax/tree.js';
import type { Variable } from '../file/file-model.js';
import { constantText, shortName } from '../file/shapes.js';

/** Marks a text that stands for whatever is put in a place. */
export const FROM = '\x01';

/** Follows the name of a place, for what its references lead to, at any depth. */
export const WITHIN = '>';
/** The same for what a callee stores through a reference that it is given. */
export const FILLED = '<';
/** The same for what a callee assigns to its argument. */
export const ASSIGNED = '=';

/** The name of every sub that is called through a reference. */
export const ANY_SUB = '';

/** Later arguments share one place. */
export const POSITIONS = [0, 1, 2, 3, 4, 5];

export const argumentPlace = (sub: string, position: number | undefined): string =>
  `${shortName(sub)} ${position !== undefined && position < POSITIONS.length ? position : '*'}`;

/** The places from that position on. */
export const argumentPlacesFrom = (sub: string, first: number): string[] =>
  [...POSITIONS.slice(first), undefined].map((each) => argumentPlace(sub, each));

/** The places that can fill a parameter. Without a position, those of all parameters. */
export const argumentPlaces = (sub: string, position?: number): string[] =>
  position === undefined || position < 0 ? argumentPlacesFrom(sub, 0) : [argumentPlace(sub, position)];

export const variablePlace = ({ type, name }: Variable): string => type + shortName(name);
/** What is assigned to it by code that has not localized it, and so may change the `local` of a caller. */
export const unlocalizedPlace = (variable: Variable): string => `${variablePlace(variable)}!`;
/** All that a sub returns, or one of the first values. */
export const resultPlace = (sub: string, position?: number): string =>
  `&${shortName(sub)}${position !== undefined && position < POSITIONS.length ? `#${position}` : ''}`;

/** What is stored under keys that are worked out. */
export const COMPUTED_KEYS = '{';
export const keyPlace = (key: string): string => COMPUTED_KEYS + key;

export function constantKey(text: string, node: Syntax.Expression | undefined): string | undefined {
  const key = node?.kind === 'string' ? constantText(text, node) : undefined;
  return key !== undefined && /^[\w:-]+$/.test(key) ? key : undefined;
}

export const keyOf = (text: string, { bracket, selects, index }: Syntax.Subscript): string | undefined =>
  bracket === '{' && selects === '$' ? constantKey(text, index) : undefined;
