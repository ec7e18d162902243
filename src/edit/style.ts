/** The habits of a file, as far as new code must copy them. */

export interface Style {
  camelCase: boolean;
  /** `my ( $x, $y )`. */
  paddedLists: boolean;
  /** `my($x, $y)`. */
  tightMy: boolean;
  /** `($x,$y)`. */
  tightCommas: boolean;
  /** `my $x=1`. */
  tightAssignments: boolean;
  /** More subs begin with `shift` than with `= @_`. */
  prefersShift: boolean;
  /** What methods call their object. */
  invocant: string;
  /** One level of indentation. */
  indent: string;
  /** A loop's opening brace goes on a line of its own. */
  braceOnOwnLine: boolean;
}

/** Enough to show a file's habits. */
const SAMPLE_LENGTH = 60_000;

const takingFirst = (name: string): RegExp => new RegExp(`\\bmy ?\\(? ?\\$${name}\\b`, 'g');

export function styleOf(source: string): Style {
  const text = source.slice(0, SAMPLE_LENGTH);
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  const prefers = (habit: RegExp, rival: RegExp): boolean => count(habit) > count(rival);
  return {
    camelCase: prefers(/\b(my|our)\b[ (]*[$@%][A-Za-z][a-z\d]+[A-Z]/g, /\b(my|our)\b[ (]*[$@%][a-z\d]+_[a-z]/g),
    paddedLists: prefers(/\b(my|our|local) ?\( [$@%]/g, /\b(my|our|local) ?\([$@%]/g),
    tightMy: prefers(/\bmy\(/g, /\bmy \(/g),
    tightCommas: prefers(/\(\$\w+,[$@%]/g, /\( ?\$\w+, [$@%]/g),
    tightAssignments: prefers(/\bmy \$\w+=[^ =~]/g, /\bmy \$\w+ += /g),
    prefersShift: prefers(/\{\s*my \$\w+\s*=\s*shift\b/g, /\{\s*my ?\([^()]{0,300}\)\s*=\s*@_/g),
    invocant: ['me', 'this'].find((name) => prefers(takingFirst(name), takingFirst('self'))) ?? 'self',
    indent: /^\S.*\{[ \t]*\r?\n([ \t]+)\S/m.exec(text)?.[1] ?? '    ',
    braceOnOwnLine: prefers(/\)\r?\n[ \t]*\{/g, /\) *\{/g),
  };
}

export const inOwnWord = (style: Style, name: string): string => (name === 'self' ? style.invocant : name);

export const comma = (style: Style): string => (style.tightCommas ? ',' : ', ');
export const equals = (style: Style): string => (style.tightAssignments ? '=' : ' = ');

export function parenthesized(style: Style, items: readonly string[]): string {
  const padding = style.paddedLists && items.length > 1 ? ' ' : '';
  return `(${padding}${items.join(comma(style))}${padding})`;
}

/** `my ($x, undef, $y) = @_;` */
export const listUnpacking = (style: Style, items: readonly string[], source = '@_'): string =>
  `my${style.tightMy ? '' : ' '}${parenthesized(style, items)}${equals(style)}${source};`;

/** `my $x = shift;` */
export const shiftUnpacking = (style: Style, item: string): string => `my ${item}${equals(style)}shift;`;

export function inStyle(style: Style, name: string): string {
  // `lensID` is in style as it stands.
  if (style.camelCase && /^[a-z][A-Za-z\d]*$/.test(name)) return name;
  const words = name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/([A-Z]+)([A-Z][a-z]{2})/g, '$1_$2')
    .toLowerCase()
    .split('_')
    .filter((word) => word !== '');
  if (!style.camelCase) return words.join('_');
  return words.map((word, index) => (index === 0 ? word : word.charAt(0).toUpperCase() + word.slice(1))).join('');
}
