import { contains } from '../../analysis/file/shapes.js';
import type { Global } from '../../analysis/variables/global.js';
import type { Site as Call, Sub } from '../../analysis/code.js';
import type { Member, Used } from './sites.js';

/** A sub that gains parameters. */
export interface Gainer {
  member: Member;
  sub: Sub;
  calls: Call[];
}

export interface Passing {
  global: Global;
  byReference: boolean;
}

/** One sub, or several that call each other, and what each of them gains. All are in one file. */
export interface Plan {
  gainers: Gainer[];
  passings: Passing[];
}

export const useOf = ({ member }: Gainer, global: Global): Used | undefined =>
  member.used.find(({ variable }) => variable === global.facts.id);

export const isInside = ({ sub }: Gainer, call: Call): boolean =>
  call.sub.file === sub.file && contains(sub.facts, call.facts);

/** The calls that must name the globals themselves, because they are in none of the subs that gain them. */
export const outerCalls = (gainers: readonly Gainer[]): Call[] =>
  gainers.flatMap(({ calls }) => calls).filter((call) => !gainers.some((gainer) => isInside(gainer, call)));

/** The calls that a sub makes to itself and its partners, where it hands its parameters on. */
export const innerCalls = (gainers: readonly Gainer[], caller: Gainer): Call[] =>
  gainers.flatMap(({ calls }) => calls).filter((call) => isInside(caller, call));
