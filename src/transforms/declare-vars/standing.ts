/** Which variables are package variables by right. An `our` is for good, so it is not given to what should be `my`. */
import { surest, type Sub } from '../../analysis/code.js';
import { groupBy } from '../../analysis/collections.js';
import type { Usage } from '../../analysis/facts.js';
import { isForeign, usedDuring } from '../../analysis/values/dead-values.js';
import type { Global } from '../../analysis/variables/global.js';
import type { Context } from '../rule.js';
import { outsideUseObjection } from '../support/hazards.js';
import type { PackageVariable } from './package-variables.js';
import { looksShared, type Setting, type Verdict } from './verdict.js';

/** `lexical`: another fix gives it `my`, at least in some places. `doubted`: one would, but for what is not known. */
type Standing = 'global' | 'doubted' | 'lexical';

function isOnlyDoubted(verdict: Verdict | undefined): boolean {
  if (!verdict?.objection || looksShared(verdict)) return false;
  const { code, doubt } = verdict.objection;
  // The file itself brings in code that is there to share variables with it.
  if (code === 'may-be-imported' || (code === 'outside-file' && doubt?.file === verdict.global.file)) return false;
  // Only what is used as an object or a handle is seen to be one.
  if (code === 'keeps-value-alive') return (verdict.wholeFile ?? verdict.candidate).holds !== 'resource';
  return doubt !== undefined || code === 'public-variable';
}

/** Nothing sets it, no other file has it, and it has not the capital of a module's setting. An `our` would hide the slip. */
const looksMisspelled = (global: Global): boolean =>
  !/[A-Z]/.test(global.name) && !global.find(({ access }, { file }) => access !== 'read' || file !== global.file, '');

/** What lexical-iterator and local-to-my will make of the loops over it and of its `local`s. */
function standingWhileSetAside(global: Global, context: Context): Standing {
  const { project, file } = context;
  const ranges = file.routines.flatMap((sub) =>
    global
      .usagesIn(sub)
      .filter(({ access }) => access === 'iterate' || access === 'localize')
      .map(({ step, heldUntil = Infinity }) => ({ sub, stepRange: { from: step + 1, to: heldUntil } })),
  );
  const use =
    project.globals.hiddenUseOf(global) ??
    surest(ranges, ({ sub, stepRange }) => usedDuring(project, global, sub, stepRange));
  if (use) return use.doubt ? 'doubted' : 'global';
  return ranges.some((range) => outsideUseObjection(global, range, context, true)) ? 'doubted' : 'lexical';
}

function standingOf(each: PackageVariable, verdicts: readonly Verdict[], context: Context): Standing {
  const { project, file, options } = context;
  if (verdicts.some(({ objection }) => !objection)) return 'lexical';
  const global = project.globals.get(file, each.variable);
  if (!global || isForeign(project, global) || each.isNamedElsewhere) return 'global';
  if (each.awaits.length > 0 && each.awaits.every((rule) => options.rules.has(rule)))
    return standingWhileSetAside(global, context);
  // `our` is the idiom for what a `BEGIN` or `END` block shares with the rest, as they run out of order.
  if (file.routines.some((sub) => sub.facts.kind === 'phase' && global.usages.has(sub)) && each.users > 1)
    return 'global';
  if (verdicts.length > 0 && looksMisspelled(global) && !project.globals.hiddenUseOf(global)) return 'doubted';
  const doubted = verdicts.filter(isOnlyDoubted);
  const fitsWholeFile = verdicts.some((verdict) => isOnlyDoubted(verdict.wholeFile ? verdict : verdict.fallback));
  return fitsWholeFile || doubted.length === each.users ? 'doubted' : 'global';
}

/** Whether it loads a library without a `package` line, whose globals are then its own. */
function sharesItsPackage({ project: { programs }, file }: Context): boolean {
  const others = programs.filesIn(programs.loadedBy(file)).filter((other) => other !== file);
  return file.facts.packages.length === 1 && others.some(({ facts }) => facts.packages.length === 1);
}

/** Text that other code reads or pastes in, as settings are. It uses variables that only its host can have declared. */
function isSnippet(variables: readonly PackageVariable[], { project, file }: Context): boolean {
  const { programs, globals } = project;
  const standsAlone =
    /^(\xef\xbb\xbf)?#!/.test(file.text) || /\.(t|PL)$/.test(file.path) || file.facts.packages.length > 1;
  if (standsAlone || programs.loadersOf(file).length > 0 || project.files.length === 1) return false;
  const loaded = programs.loadedBy(file);
  const provides = ({ access }: Usage, user: Sub): boolean =>
    user.file === file ? access !== 'read' : loaded.has(user.file.path);
  return variables.some(({ variable, isNamedElsewhere }) => {
    const global = isNamedElsewhere ? undefined : globals.get(file, variable);
    return global && !global.find(provides, '') && !loaded.has(globals.hiddenUseOf(global)?.file.path ?? '');
  });
}

/** The variables that get `our`. */
export function globalsAmong(
  variables: readonly PackageVariable[],
  verdicts: readonly Verdict[],
  { onlyDefines }: Setting,
  context: Context,
): PackageVariable[] {
  if (isSnippet(variables, context)) return [];
  const byVariable = groupBy(verdicts, ({ candidate }) => candidate.variable);
  const byStanding = groupBy(variables, (each) => standingOf(each, byVariable.get(each.variable) ?? [], context));
  const [globals = [], doubted = []] = [byStanding.get('global'), byStanding.get('doubted')];
  // Where most variables are shared anyway, the few in doubt may well be too, and are not worth going without strict.
  const isMostlyShared = !byStanding.has('lexical') && doubted.length <= globals.length && sharesItsPackage(context);
  // A file of settings is there for other code to read.
  const isSettings = onlyDefines && context.file.routines.length === 1 && context.file.facts.packages.length === 1;
  const joining = isMostlyShared || isSettings ? doubted : [];
  // One package's `our` holds until the next package has its own, so namesakes are declared together.
  const labels = new Set([...globals, ...joining].map(({ label }) => label));
  return variables.filter(({ label }) => labels.has(label));
}
