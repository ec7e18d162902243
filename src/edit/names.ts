/** Hands out names, so that none captures a variable in use or clashes with the name of another fix. */
import { lazy, lowerBound, memoize } from '../analysis/collections.js';
import { contains, shortName } from '../analysis/file/shapes.js';
import { bindingsOf, type File } from '../analysis/code.js';
import { ENGLISH_NAMES } from '../perl/special-variables.js';
import type { Span } from '../syntax/tree.js';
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

export class Names {
  private readonly claims = new Map<string, Span[]>();

  constructor(
    private readonly file: File,
    private readonly style: () => Style,
  ) {}

  /** Claims the first idea that is free, in the file's style, or else a variation of the first. */
  pick(scope: Omit<Claim, 'name'>, ideas: readonly string[], fallback: string): Claim {
    const styled = (name: string): string => inStyle(this.style(), name);
    const usable = ideas.filter((idea) => idea.length <= 28 && isUsableName(styled(idea)));
    const [best = fallback] = usable;
    const candidates = [
      ...usable,
      ...(best.length > 2 && usable.length > 0 ? [`this_${best}`] : []),
      ...(/^[ijk]$/.test(best) ? [] : [fallback]),
    ].map(styled);
    return this.pickExactly(
      scope,
      candidates.find((name) => this.isFree({ start: scope.start, end: scope.end, mayHide: scope.mayHide, name })) ??
        styled(best),
    );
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
    const { name, start, end, mayHide } = claim;
    const uses = this.usesOf(name);
    if ((uses[lowerBound(uses, start, (offset) => offset)] ?? Infinity) < end || this.isClaimed(claim)) return false;
    if (mayHide) return true;
    const isVisible = bindingsOf(this.file, `$${name}`).some((binding) => contains(binding, claim));
    return !isVisible && !this.globalNames().has(name);
  }

  isClaimed({ name, start, end }: Claim): boolean {
    const claims = this.claims.get(name) ?? [];
    return (claims[lowerBound(claims, end, startOf) - 1]?.end ?? -1) > start;
  }

  private readonly usesOf = memoize((name: string): number[] =>
    [...this.file.text.matchAll(scalarPattern(name))].map(({ index }) => index),
  );

  private readonly globalNames = lazy((): Set<string> => {
    const scalars = this.file.facts.variables.filter(({ kind, type }) => kind === 'package' && type === '$');
    return new Set(scalars.map(({ name }) => shortName(name)));
  });
}

const startOf = ({ start }: Span): number => start;
