/** Which of a routine's undeclared variables can become `my`, and in which of their places. */
import { surer, surest, type Sub } from '../../analysis/code.js';
import { at, firstOf, groupBy } from '../../analysis/collections.js';
import { isKill } from '../../analysis/effects/value-flow.js';
import type { Holding } from '../../analysis/file/lifetimes.js';
import { reloadOf } from '../../analysis/strictness/reloads.js';
import type { OpenImport } from '../../analysis/strictness/uses.js';
import { isForeign } from '../../analysis/values/dead-values.js';
import {
  exchangeWith,
  rerunOf,
  unnamedUseByLoaders,
  useInOtherFile,
  watchesTheEnd,
} from '../../analysis/values/own-values.js';
import type { Global } from '../../analysis/variables/global.js';
import { unsafe, worst, type Context, type Objection } from '../rule.js';
import { hiddenCodeObjection, outsideUseObjection, unsafeIf } from '../support/hazards.js';
import { fragmentObjection, importObjection } from '../support/strict-hazards.js';
import type { Candidate, Candidates, Place, WholeFile } from './candidates.js';

/** What holds for the whole file. */
export interface Setting {
  imports: OpenImport[];
  /** It has no `#!` line and does nothing but define things, so it is there to be loaded. */
  onlyDefines: boolean;
}

export interface Verdict {
  candidate: Candidate;
  global: Global;
  places: Place[];
  /** If one declaration is for all routines. */
  wholeFile?: WholeFile;
  objection?: Objection;
  /** The verdict on one declaration for the whole file, where a narrower one is preferred though neither is safe. */
  fallback?: Verdict;
}

export const mentionsOf = ({ candidate, wholeFile }: Verdict): number => (wholeFile ?? candidate).mentions;

/** A list is assigned whole, so that one of its variables is never read says nothing about whom it is for. */
const fillsList = ({ places }: Verdict): boolean => places.every(({ inPlace }) => (inPlace?.list?.targets ?? 0) > 1);

/** Where other code may have the variable too, these are the signs that it does, and nobody would try `my`. */
export const looksShared = (verdict: Verdict): boolean =>
  !((verdict.wholeFile ?? verdict.candidate).isSetAndRead || fillsList(verdict)) ||
  (verdict.objection?.code === 'public-variable' && /^[A-Z]/.test(verdict.global.name));

const freedSooner = ({ label }: Global): Objection =>
  unsafe('keeps-value-alive', `what ${label} holds would be destroyed or closed sooner`);

function lifetimeObjection(
  holds: Holding | undefined,
  global: Global,
  { project, file }: Context,
): Objection | undefined {
  return holds === 'resource' || (holds && project.observesLifetimes(file)) ? freedSooner(global) : undefined;
}

/** A script's lexicals are freed just before the END blocks run and its globals are. A library's go once it is loaded. */
function finalLifetimeObjection(whole: WholeFile, global: Global, context: Context): Objection | undefined {
  const { project, file } = context;
  if (whole.isKept) return undefined;
  if (whole.endsWithChannel) return freedSooner(global);
  const isNoticed = project.programs.isLibrary(file) || watchesTheEnd(project, file);
  return isNoticed ? lifetimeObjection(whole.holds, global, context) : undefined;
}

function settingsObjection({ onlyDefines }: Setting, global: Global, context: Context): Objection | undefined {
  const { project, file, options } = context;
  if (!onlyDefines || options.closedWorld || project.programs.isLibrary(file)) return undefined;
  return unsafe('public-variable', `the file only defines things, so what loads it may use ${global.label}`);
}

function inHomes(
  candidate: Candidate,
  global: Global,
  sub: Sub,
  setting: Setting,
  context: Context,
): Verdict | undefined {
  const { homes, holds, isSetAndRead } = candidate;
  if (!homes) return undefined;
  // What a sub only sets, and its file's own code reads, is meant for that code, however the sub comes to run.
  const isReadAtTop = global.usagesIn(at(context.file.routines, 0)).some(({ access }) => access === 'read');
  if (sub.facts.kind !== 'file' && isReadAtTop && global.usagesIn(sub).every(isKill)) return undefined;
  const exchange = surest(homes, ({ steps }) => exchangeWith(context.project, global, sub, steps));
  const sharing = unsafeIf('shared-variable', exchange, context);
  // A use that was seen makes it a global by right. One that is only feared is an objection.
  if (sharing && !sharing.doubt) return undefined;
  const objection =
    worst(...homes.map(({ hidden }) => hiddenCodeObjection(hidden, context))) ??
    sharing ??
    firstOf(homes, ({ steps }) => outsideUseObjection(global, { sub, stepRange: steps }, context)) ??
    (sub.facts.kind === 'file' ? settingsObjection(setting, global, context) : undefined) ??
    fragmentObjection(context) ??
    importObjection(global, isSetAndRead, setting.imports, context) ??
    lifetimeObjection(holds, global, context);
  return { candidate, global, places: homes, objection };
}

function inWholeFile(candidate: Candidate, global: Global, setting: Setting, context: Context): Verdict | undefined {
  const { project, file } = context;
  const { wholeFile } = candidate;
  if (!wholeFile) return undefined;
  const top = at(file.routines, 0);
  const startsAfresh = wholeFile.inPlace !== undefined && !global.readers().of(top);
  const use = surer(
    useInOtherFile(project, global),
    () =>
      project.globals.hiddenUseOf(global) ?? (startsAfresh ? undefined : (rerunOf(file) ?? reloadOf(project, file))),
  );
  const sharing = unsafeIf('shared-variable', use, context);
  if (sharing && !sharing.doubt) return undefined;
  const users = [top, ...wholeFile.users.map((user) => at(file.routines, user))];
  const objection =
    hiddenCodeObjection(wholeFile.hidden, context) ??
    sharing ??
    firstOf(users, (sub) => outsideUseObjection(global, { sub }, context)) ??
    unsafeIf('computed-name', unnamedUseByLoaders(project, global), context) ??
    settingsObjection(setting, global, context) ??
    fragmentObjection(context) ??
    importObjection(global, wholeFile.isSetAndRead, setting.imports, context) ??
    finalLifetimeObjection(wholeFile, global, context);
  const inBranch = lifetimeObjection(wholeFile.holds, global, context) ? undefined : wholeFile.inBranch;
  return { candidate, global, places: [inBranch ?? wholeFile], wholeFile, objection };
}

export function judge({ routine, candidates }: Candidates, setting: Setting, context: Context): Verdict[] {
  const { project, file, loneMentions } = context;
  const sub = at(file.routines, routine);
  const verdicts = candidates.flatMap((candidate) => {
    const global = project.globals.get(file, candidate.variable);
    if (!global || isForeign(project, global)) return [];
    const narrow = inHomes(candidate, global, sub, setting, context);
    if (narrow && !narrow.objection) return [narrow];
    const wide = inWholeFile(candidate, global, setting, context);
    return (narrow && (!wide || wide.objection) ? { ...narrow, fallback: wide } : wide) ?? [];
  });
  const safe = verdicts.filter(({ objection }) => !objection);
  // Perl counts the mentions of `$x`, `@x` and `%x` together.
  for (const namesakes of groupBy(safe, ({ global }) => global.facts.name).values()) {
    const { global } = at(namesakes, 0);
    if (!loneMentions.wouldWarn(file, global, -namesakes.reduce((sum, each) => sum + mentionsOf(each), 0))) continue;
    for (const each of namesakes)
      each.objection = unsafe('used-only-once', `perl would warn about the one ${global.label} that remains`);
  }
  return verdicts;
}
