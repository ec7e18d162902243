/** What each rule says about each site. These are queries, so a verdict is reached again only if its grounds change. */
import type { File } from '../analysis/code.js';
import { lazy } from '../analysis/collections.js';
import { contains } from '../analysis/file/shapes.js';
import type { Project } from '../analysis/project.js';
import type { Change } from '../edit/changes.js';
import type { Finding } from '../edit/fix.js';
import { disturbsRegion } from '../edit/hand-layout.js';
import type { Span } from '../syntax/tree.js';
import { contextsFor, placeIn, readable, type Surroundings } from './context.js';
import { asFault, messageOf } from './faults.js';
import { manual, unsafe, type Context, type Fix, type Objection, type Rule } from './rule.js';
import { covers } from './suppressions.js';

/** A finding, before anyone has asked for its edits. */
export type Report = Omit<Finding, 'edits' | 'names'>;

export interface Verdict {
  rule: Rule;
  site: Span;
  report: Report;
  hasFix: boolean;
  /** Its fix changes other files too. */
  reachesOut: boolean;
  rank: number;
  /** Other fixes go first. */
  waits: boolean;
}

function isSuppressed({ sourceOf }: Surroundings, rule: Rule, file: File, place: { start: number }): boolean {
  return sourceOf(file).scan.suppressions.some((each) => contains(each, place) && covers(each, rule.meta));
}

function importObjection(project: Project, file: File, extent: Span): Objection | undefined {
  const call = project.imports.replacedBuiltinIn(file, extent);
  const text =
    call && `${call.name} at ${placeIn(file, call.start)} may be an imported sub, but was read as the builtin`;
  return text ? unsafe('replaced-builtin', text) : undefined;
}

function barrierIn(around: Surroundings, rule: Rule, file: File, changes: readonly Change[]): Objection | undefined {
  const { role, readOnly } = around.sourceOf(file);
  const where = (): string => placeIn(file, changes[0]?.start ?? 0);
  if (role !== 'target')
    return manual('outside-paths', `the fix must also change ${where()}; add that file to the paths`);
  if (readOnly) return manual('read-only', `the fix must change ${where()}, and that file is read-only`);
  const ignored = changes.find(
    ({ start, end, text }) =>
      file.text.slice(start, end) !== text &&
      start < end + Number(!text.endsWith('\n')) &&
      isSuppressed(around, rule, file, { start }),
  );
  return (
    ignored &&
    manual('ignored-code', `the fix must change ${placeIn(file, ignored.start)}, which an ignore comment covers`)
  );
}

export const changesOf = (file: File, fix: Fix): Map<File, Change[]> =>
  new Map([[file, fix.changes], ...(fix.elsewhere ?? [])]);

/** What keeps a fix from being made: a file or a region that must not change. */
export function barrierTo(around: Surroundings, rule: Rule, changes: Map<File, Change[]>): Objection | undefined {
  return [...changes].map(([file, list]) => barrierIn(around, rule, file, list)).find((each) => each);
}

const disturbsLayout = ({ sourceOf }: Surroundings, changes: Map<File, Change[]>): boolean =>
  [...changes].some(([file, list]) => disturbsRegion(file.text, sourceOf(file).scan.layout, list));

function levelOf(objection: Objection | undefined): Pick<Finding, 'safety' | 'reason' | 'cause'> {
  const doubt = objection?.doubt;
  return {
    safety: objection?.level ?? 'safe',
    reason: objection ? { code: objection.code, text: readable(objection.text) } : null,
    cause: doubt && {
      file: doubt.file.path,
      start: doubt.start,
      code: doubt.code,
      text: readable(doubt.text),
      trust: readable(doubt.trust),
    },
  };
}

function verdictOn(around: Surroundings, rule: Rule, site: Span, context: Context): Verdict | undefined {
  const { file, project } = context;
  const proposal = rule.decide(site, context);
  if (!proposal) return undefined;
  const makeFix = proposal.objection?.level === 'manual' ? undefined : proposal.fix;
  const { readOnly, scan } = around.sourceOf(file);
  // Most fixes stay in a file where anything may change, so they need not be worked out to be judged.
  const mayMeetBarrier = rule.keepsNames || readOnly || scan.suppressions.length + scan.layout.regions.length > 0;
  const changes = makeFix && mayMeetBarrier ? changesOf(file, makeFix()) : undefined;
  if (changes && disturbsLayout(around, changes)) return undefined;
  const barrier = changes && barrierTo(around, rule, changes);
  const objection = barrier ?? proposal.objection ?? importObjection(project, file, proposal.extent ?? site);
  const hasFix = makeFix !== undefined && !barrier;
  return {
    rule,
    site,
    report: {
      rule: rule.meta.name,
      file: file.path,
      start: site.start,
      end: site.end,
      message: readable(proposal.message),
      ...levelOf(objection),
      isLastResort: 'isLastResort' in proposal && proposal.isLastResort === true,
    },
    hasFix,
    reachesOut: hasFix && changes !== undefined && changes.size > 1,
    rank: proposal.rank ?? 0,
    waits: hasFix && (proposal.waitsFor ?? []).some((place) => around.sourceOf(place.file).role === 'target'),
  };
}

function faultAt(rule: Rule, file: File, site: Span, problem: string): Verdict {
  const { start, end } = site;
  const message = 'This code could not be judged';
  const report = { rule: rule.meta.name, file: file.path, start, end, message, ...asFault(problem) };
  return { rule, site, report, hasFix: false, reachesOut: false, rank: 0, waits: false };
}

/** In the order of the rule's sites. */
export function verdictsOf(around: Surroundings, rule: Rule, file: File): Verdict[] {
  const sites = around.sourceOf(file).scan.sites[rule.meta.name];
  if (!sites) throw new Error(`${file.path} was scanned without the rule ${rule.meta.name}`);
  if ('fault' in sites) return [faultAt(rule, file, { start: 0, end: 0 }, sites.fault)];
  // Whatever names a trial of a fix claims are forgotten with these contexts.
  const context = lazy(() => contextsFor(around)(file));
  return sites.flatMap((site) => {
    if (isSuppressed(around, rule, file, site)) return [];
    try {
      return verdictOn(around, rule, site, context()) ?? [];
    } catch (error) {
      return faultAt(rule, file, site, messageOf(error));
    }
  });
}
