import { own, within } from '../collections.js';
import type { Site, Sub } from '../code.js';
import type { Effects } from './effect.js';
import type { Calls } from './interrupts.js';

export interface Range {
  from: number;
  to: number;
}

/** Some steps of one routine. */
export class CodeRange implements Calls {
  readonly sites: Site[];

  constructor(
    readonly sub: Sub,
    readonly range: Range,
    private readonly effects: Effects,
  ) {
    this.sites = within(sub.calls, range);
  }

  readonly includes = (step: number): boolean => this.range.from <= step && step <= this.range.to;

  /** Whether its own steps change an lvalue. */
  stores(lvalue: string): boolean {
    return own(this.sub.facts.stores, lvalue)?.some(this.includes) === true;
  }

  /** Whether it may call code outside the project that could call back. */
  callsOut(): boolean {
    const { effects, sub, sites } = this;
    const reach = sites.length > 0 ? effects.callingOut(effects.anyRoute).from(sub.file) : undefined;
    return sites.some((site) => reach?.behind(site));
  }
}
