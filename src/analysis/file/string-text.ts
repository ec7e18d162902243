/** The text that a string literal stands for, once its escapes are resolved. */
import type * as Syntax from '../../syntax/tree.js';

const CONTROLS: Readonly<Record<string, string>> = { n: '\n', t: '\t', r: '\r', f: '\f', a: '\x07', e: '\x1b' };

/** Whether `$` and `@` in it would be interpolated. */
export const interpolates = (text: string, { start, form }: Syntax.StringLiteral): boolean =>
  form !== 'word' && !/^(?:'|q(?!q|x)|<<~?\s*['\\])/.test(text.slice(start, start + 5));

/** The text before, between and after its interpolated parts. Undefined if an escape such as `\U` hides it. */
export function piecesOf(text: string, node: Syntax.StringLiteral): string[] | undefined {
  const { body, parts, form, delimiter } = node;
  if (form === 'command') return undefined;
  const starts = [body.start, ...parts.map(({ end }) => end)];
  const pieces = starts.map((start, index) => text.slice(start, parts[index]?.start ?? body.end));
  if (!pieces.some((piece) => piece.includes('\\'))) return pieces;
  if (!interpolates(text, node)) {
    const isQuoted = (character: string): boolean => [delimiter, '\\', text[body.end]].includes(character);
    return form === 'heredoc'
      ? pieces
      : pieces.map((piece) => piece.replace(/\\([^])/g, (all, next: string) => (isQuoted(next) ? next : all)));
  }
  if (pieces.some((piece) => /[\dLUluFQENxoc]/.test(piece.match(/\\[^]/g)?.join('') ?? ''))) return undefined;
  return pieces.map((piece) => piece.replace(/\\([^])/g, (_, next: string) => CONTROLS[next] ?? next));
}
