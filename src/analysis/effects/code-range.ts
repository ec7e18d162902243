import { lazy, own, within } from '../collections.js';
import type { Site, Sub } from '../code.js';
import type { Reach } from '../calls/reach.js';

export interface Range {
  from: number;
  to: number;
}

/** Some steps of one sub, and everything that they call. */
export class CodeRange {
  readonly sites: Site[];
  readonly reached = lazy(() => this.reach.from(this.sites));

  constructor(
    readonly sub: Sub,
    private readonly range: Range,
    private readonly reach: Reach,
  ) {
    this.sites = within(sub.calls, range);
  }

  readonly includes = (step: number): boolean => this.range.from <= step && step <= this.range.to;

  /** Whether it runs some of that sub's code. */
  runs(sub: Sub): boolean {
    return sub === this.sub || this.reached().has(sub);
  }

  /** Whether its own steps change a place. */
  stores(place: string): boolean {
    return own(this.sub.facts.stores, place)?.some(this.includes) === true;
  }

  /** Whether it may call code that the project does not hold. Any method may be of a class from elsewhere. */
  readonly callsOut = lazy((): boolean => {
    const callsOut = (sites: readonly Site[]): true | undefined =>
      sites.some(({ callee, facts }) => callee.external || facts.kind === 'method') || undefined;
    return (callsOut(this.sites) ?? this.reached().find('external', (sub) => callsOut(sub.calls))) === true;
  });
}
