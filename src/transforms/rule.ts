import type { FileModel } from '../analysis/file/file-model.js';
import type { Doubt, Evidence, File } from '../analysis/code.js';
import type { Project } from '../analysis/project.js';
import type { Change } from '../edit/changes.js';
import type { Reason } from '../edit/fix.js';
import type { Claim, Names } from '../edit/names.js';
import type { Style } from '../edit/style.js';
import type { Span } from '../syntax/tree.js';
import type { LoneMentions } from './support/lone-mentions.js';

/** The rule reference and `--explain` are generated from this. */
export interface RuleMeta {
  name: string;
  summary: string;
  why: string;
  /** Programs that the tests run. They are equal if the rule has no fix. */
  before: string;
  after: string;
  limits: string[];
  /** Each reason code, with its meaning. */
  reasons: Record<string, string>;
  /** The Perl::Critic policy that finds the same thing. */
  policy?: string;
  optIn?: boolean;
  /** A name that selects it together with others. */
  group?: 'strict' | 'pitfalls';
}

export interface RuleOptions {
  rules: ReadonlySet<string>;
  argStyle: 'auto' | 'list' | 'shift';
  maxParams: number;
  closedWorld: boolean;
  /** Which globals become parameters. */
  globals: 'changing' | 'all';
  /** The places that the user has vouched for. */
  trust: readonly string[];
  /** The minor version of the oldest perl that the output must run on. */
  perlVersion?: number;
}

export interface Context {
  file: File;
  project: Project;
  options: RuleOptions;
  style: () => Style;
  names: Names;
  /** The names of another file, for a fix that reaches into it. */
  namesIn: (file: File) => Names;
  loneMentions: LoneMentions;
  /** `lib/A.pm:5`, in this file unless another is given. */
  place: (start: number, file?: File) => string;
  /** `_tag() reads $_ at lib/A.pm:5, reached through record()`. */
  describe: (evidence: Evidence) => string;
}

/** Why a fix is not safe. */
export interface Objection extends Reason {
  level: 'unsafe' | 'manual';
  /** Set if the objection rests on something that is not known, rather than on a use that was seen. */
  doubt?: Doubt;
}

export const unsafe = (code: string, text: string): Objection => ({ level: 'unsafe', code, text });
export const manual = (code: string, text: string): Objection => ({ level: 'manual', code, text });

/** The objection that counts: a manual one if there is any, or else one that no vouching could lift, or else the first. */
export const worst = (...objections: (Objection | undefined)[]): Objection | undefined =>
  objections.find((objection) => objection?.level === 'manual') ??
  objections.find((objection) => objection && !objection.doubt) ??
  objections.find((objection) => objection);

export interface Fix {
  changes: Change[];
  elsewhere?: Map<File, Change[]>;
  /** The names that it invents. */
  claims?: Claim[];
}

export interface Proposal {
  message: string;
  objection?: Objection;
  /** Not called if the objection is manual. */
  fix?: () => Fix;
  /** The code that the verdict rests on, if that is more than the site. */
  extent?: Span;
  /** Of one rule's fixes, those of lower rank are applied first. */
  rank?: number;
  /** Places whose own fixes, of whatever rule, go first, because this one will be better afterwards. */
  waitsFor?: Evidence[];
  /** It is applied only when no other fix is left, as one of those may make it needless. */
  isLastResort?: boolean;
}

export interface Rule<Site extends Span = Span> {
  meta: RuleMeta;
  /** Its fixes keep existing names, so they claim theirs before other rules invent any. A rule whose fixes change other files must set it. */
  keepsNames?: boolean;
  /** It asks what other routines do with a handle. Finding that out is costly, so other runs leave it. */
  followsHandles?: boolean;
  /** Looks at one file alone. Sites are plain data, which is cached. */
  find(model: FileModel): Site[];
  /** Judges a site once the whole project is known. Good Perl gives no proposal. */
  decide(site: Site, context: Context): Proposal | undefined;
}
