/** Hands out names, so that none captures a variable in use or clashes with the name of another fix. */
import { lazy, lowerBound, memoize } from '../analysis/collections.js';
import { contains, shortName } from '../analysis/file/shapes.js';
import { bindingsOf, type File } from '../analysis/code.js';
import { ENGLISH_NAMES } from '../perl/special-variables.js';
import type { Span } from '../syntax/tree.js';
import { withHeredocBodies } from './heredoc-bodies.js';
import { inStyle, type Style } from './style.js';

export interface Claim extends Span {
  name: string;
  /** It may have the name of an outer variable that its own scope does not use, as a parameter often does. */
  mayHide?: boolean;
}

export const isUsableName = (name: string): boolean =>
  /^[A-Za-z]\w{0,60}$/.test(name) && !/^(a|b|ENV|INC|SIG|ARGV|STD(IN|OUT|ERR))$/.test(name) && !ENGLISH_NAMES.has(name);

/** Any text that could be a use of the scalar, in comments too: better a second-best name than a capture. */
export const scalarPattern = (name: string): RegExp =>
  new RegExp(`\\$(?:\\{\\s*|\\s*)${name}(?![\\w\\x80-\\xff])`, 'g');

const LONGEST = 24;
const PLAIN_WORDS = ['item', 'entry', 'element', 'value', 'member', 'current'];

/** Whether the name would fit any value at all. */
export const isPlainWord = (name: string): boolean => PLAIN_WORDS.includes(name);

export class Names {
  private readonly claims = new Map<string, Span[]>();

  constructor(
    private readonly file: File,
    private readonly style: () => Style,
  ) {}

  /** The ideas that can be used there, in the file's style. No claim counts, so a rule may ask before it decides. */
  available(scope: Omit<Claim, 'name'>, ideas: readonly string[]): string[] {
    const { start, end, mayHide } = scope;
    return ideas
      .map((idea) => this.spelled(idea, scope))
      .filter((name) => name.length <= LONGEST && isUsableName(name) && this.isUnused({ start, end, mayHide, name }));
  }

  /** In the file's style, unless the code at hand writes these very words in the other one: `@old_emails`. */
  private spelled(idea: string, { start, end }: Span): string {
    const style = this.style();
    const [usual, other] = [inStyle(style, idea), inStyle({ ...style, camelCase: !style.camelCase }, idea)];
    if (usual === other) return usual;
    const code = this.file.text.slice(start, end);
    const isWritten = (name: string): boolean => ['$', '@', '%'].some((sigil) => code.includes(sigil + name));
    return isWritten(other) && !isWritten(usual) ? other : usual;
  }

  /** Claims the first idea that is free, or else a plain word. Only if all of those are taken does it get a number. */
  pick(scope: Omit<Claim, 'name'>, ideas: readonly string[], fallback: string): Claim {
    const { start, end } = scope;
    const firstOf = (names: readonly string[]): string | undefined =>
      this.available(scope, names).find((name) => !this.isClaimed({ start, end, name }));
    return this.pickExactly(scope, firstOf(ideas) ?? firstOf([fallback, ...PLAIN_WORDS]) ?? fallback);
  }

  /** Claims the name as it is spelled, with a number if it is taken. */
  pickExactly({ start, end, mayHide }: Omit<Claim, 'name'>, wanted: string): Claim {
    const claim = { start, end, mayHide, name: wanted };
    for (let number = 2; !this.isFree(claim); number++) claim.name = `${wanted}${number}`;
    return this.claim(claim);
  }

  claim(claim: Claim): Claim {
    const claims = this.claims.get(claim.name) ?? [];
    // Overlapping claims are joined, which keeps the list sorted by both ends.
    const first = lowerBound(claims, claim.start + 1, ({ end }) => end);
    const joined = [claim, ...claims.slice(first, lowerBound(claims, claim.end, startOf))];
    const span = { start: Math.min(...joined.map(startOf)), end: Math.max(...joined.map(({ end }) => end)) };
    claims.splice(first, joined.length - 1, span);
    this.claims.set(claim.name, claims);
    return claim;
  }

  isFree(claim: Claim): boolean {
    return this.isUnused(claim) && !this.isClaimed(claim);
  }

  /** The scope does not mention the name, and a reader would not take it for a variable that is in use around it. */
  isUnused(claim: Claim): boolean {
    const { name, mayHide } = claim;
    if (mayHide) return !this.mentionsIn(name, claim).some((offset) => !this.isHashElement(name, offset));
    if (this.isMentioned(name, claim)) return false;
    const sub = this.file.facts.routines.findLast((each) => each.kind === 'named' && contains(each, claim));
    const isVisible = bindingsOf(this.file, `$${name}`).some((binding) => contains(binding, claim));
    const users = this.globalUsers().get(name);
    if (sub) return !(isVisible || users) || !this.isMentioned(name, sub);
    return !isVisible && !users?.has(0);
  }

  private mentionsIn(name: string, span: Span): number[] {
    const { start, end } = withHeredocBodies(this.file.text, span);
    const uses = this.usesOf(name);
    const indexOf = (offset: number): number => lowerBound(uses, offset, (each) => each);
    return uses.slice(indexOf(start), indexOf(end));
  }

  private isMentioned(name: string, span: Span): boolean {
    return this.mentionsIn(name, span).length > 0;
  }

  /** `$text{key}` is no use of `$text`, though `$$text{key}` and `/$text{2}/` are. */
  private isHashElement(name: string, offset: number): boolean {
    const { text } = this.file;
    const isFollowed = /[$@%&*#]\s*$/.test(text.slice(Math.max(0, offset - 8), offset));
    return (
      !isFollowed && text.startsWith(`$${name}{`, offset) && /['"A-Za-z]/.test(text.charAt(offset + name.length + 2))
    );
  }

  isClaimed({ name, start, end }: Claim): boolean {
    const claims = this.claims.get(name) ?? [];
    return (claims[lowerBound(claims, end, startOf) - 1]?.end ?? -1) > start;
  }

  private readonly usesOf = memoize((name: string): number[] =>
    [...this.file.text.matchAll(scalarPattern(name))].map(({ index }) => index),
  );

  /** For each package scalar, the routines that use it. */
  private readonly globalUsers = lazy((): Map<string, Set<number>> => {
    const scalars = this.file.facts.variables.filter(({ kind, type }) => kind === 'package' && type === '$');
    return new Map(scalars.map(({ name, usages }) => [shortName(name), new Set(usages.map(({ routine }) => routine))]));
  });
}

const startOf = ({ start }: Span): number => start;
