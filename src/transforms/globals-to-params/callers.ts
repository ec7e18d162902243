/** Whether every call of a sub can be seen and changed. */
import { builtinNamed } from '../../perl/builtins.js';
import { firstOf } from '../../analysis/collections.js';
import { query } from '../../analysis/queries.js';
import { contains } from '../../analysis/file/shapes.js';
import type { Mention } from '../../analysis/calls/outside-callers.js';
import { functionCallsOf, nameOfSub, type Site, type Sub } from '../../analysis/code.js';
import type { Project } from '../../analysis/project.js';
import { manual, unsafe, type Context, type Objection } from '../rule.js';

/** Beyond this, handing a variable to every call says less than the global did. */
const MOST_CALLS = 12;

export const CALLER_REASONS = {
  'public-sub':
    'The sub is exported, or is a public sub of a module. `--closed-world` rules out callers outside the project.',
  method: 'The sub may be called as a method.',
  'called-indirectly':
    'The sub is used through `\\&name`, `&name;`, `goto`, `sort`, a handler or a glob, or perl calls it by name.',
  'name-in-string': "The sub's name appears in a string, or in code that could not be parsed.",
  'computed-name': "The sub's name could be put together at run time.",
  'ambiguous-call': 'A call may mean this sub or another, or cannot take another argument as it is written.',
  prototype: "The sub's prototype cannot take another parameter.",
  'never-called': 'Nothing in the project calls the sub.',
  'many-callers': `The sub has more than ${MOST_CALLS} calls, so a parameter would add more noise than it removes.`,
};

export const plainCallsOf = query((sub: Sub): Site[] =>
  functionCallsOf(sub).filter(({ facts, callee }) => facts.kind === 'function' && callee.only === sub),
);

export function callerObjection(sub: Sub, context: Context): Objection | undefined {
  const { project, place } = context;
  const { boundaries, graph } = project;
  const { file, facts } = sub;
  const name = nameOfSub(sub);
  const at = (mention: Mention): string => place(mention.start, mention.file);

  const asMethod = boundaries.methodCallOf(sub);
  if (asMethod ?? (facts.takesInvocant && boundaries.isInClass(sub))) {
    return manual(
      'method',
      `${name} ${asMethod ? `may be the method called at ${at(asMethod)}` : 'is a method'}; keep the value in the object instead`,
    );
  }
  if (
    boundaries.isPublic(sub) ||
    (Object.hasOwn(file.facts.exports, facts.name ?? '') && !context.options.closedWorld)
  ) {
    return manual('public-sub', `code outside the project may call ${name}; if none does, use --closed-world`);
  }
  if (boundaries.isCalledByPerl(sub)) return manual('called-indirectly', `perl or a module calls ${name} by its name`);
  if (builtinNamed(facts.name ?? ''))
    return manual('ambiguous-call', `${name} has the name of a builtin, which it may replace where it is imported`);
  const rival = graph.definitionsOf(sub).find((other) => other !== sub);
  if (rival) return manual('ambiguous-call', `${name} is also defined at ${place(rival.facts.start, rival.file)}`);
  const byCall = firstOf(functionCallsOf(sub), (site) => callObjection(sub, site, context));
  if (byCall) return byCall;
  const quoted = quotedName(project, sub);
  if (quoted)
    return manual('name-in-string', `the name of ${name} appears at ${at(quoted)}, where it may be called from`);

  const calls = plainCallsOf(sub).filter((site) => !(site.sub.file === file && contains(facts, site.facts)));
  const computed = boundaries.computedNameOf(sub);
  if (calls.length === 0 && computed)
    return manual(
      'computed-name',
      `only a name made at run time can call ${name}, such as that at ${at(computed)}; pass the value there by hand`,
    );
  if (calls.length === 0)
    return manual('never-called', `nothing in the project calls ${name}; remove it if it is unused`);
  if (calls.length > MOST_CALLS)
    return manual(
      'many-callers',
      `${name} has ${calls.length} calls, each of which would have to pass the same values`,
    );
  if (!computed) return outsideObjection(sub, context) ?? hookObjection(sub);
  const text = `the name or code made at ${at(computed)} may call ${name} with the old arguments`;
  return computed.isAnyName
    ? { ...unsafe('computed-name', text), doubt: computed.doubt }
    : manual('computed-name', text);
}

function outsideObjection(sub: Sub, { project: { graph, imports }, place }: Context): Objection | undefined {
  const name = nameOfSub(sub);
  if (graph.packages.hasOutsideParent(sub.facts.package))
    return unsafe('method', `a base class outside the project may call ${name} as a method, with the old arguments`);
  const importsAt = imports.replacing(sub)?.importsAt;
  if (importsAt === undefined) return undefined;
  return unsafe(
    'ambiguous-call',
    `the use at ${place(importsAt, sub.file)} comes after ${name}, and may import another in its place`,
  );
}

/** A name in capitals is the custom for a sub that some module calls. */
function hookObjection(sub: Sub): Objection | undefined {
  const usesModules = sub.file.facts.loads.some(({ target }) => /^[A-Z].*\.pm$/.test(target ?? ''));
  if (!usesModules || /[a-z]/.test(sub.facts.name ?? '')) return undefined;
  return unsafe(
    'called-indirectly',
    `${nameOfSub(sub)} is named like a hook, which a module may call with the old arguments`,
  );
}

function quotedName({ boundaries }: Project, { file, facts: { name = '' } }: Sub): Mention | undefined {
  const inCode = boundaries.mention('quotedCalls', name, file);
  const isEvaluated = boundaries.evalNear(file) !== undefined;
  return (
    boundaries.mention('quotedNames', name, file) ??
    boundaries.mention('hiddenWords', name, file) ??
    (isEvaluated ? inCode : undefined)
  );
}

function callObjection(sub: Sub, site: Site, { project, place }: Context): Objection | undefined {
  const { kind, form, start } = site.facts;
  const { file } = site.sub;
  if (site.callee.only !== sub && !project.programs.together(sub.file, file)) return undefined;
  const where = place(start, file);
  const name = nameOfSub(sub);
  if (kind === 'reference' || (form !== 'parens' && form !== 'bare')) {
    return manual('called-indirectly', `${name} is used without an argument list at ${where}`);
  }
  if (site.callee.only !== sub) return manual('ambiguous-call', `the call at ${where} may or may not mean ${name}`);
  if (site.facts.isLoose)
    return manual(
      'ambiguous-call',
      `the arguments at ${where} are joined by a loose operator; put them in parentheses`,
    );
  if (site.sub.facts.kind === 'format') return manual('ambiguous-call', `${name} is called from a format at ${where}`);
  if (/[,\\$@%:)]/.test(site.facts.quotes ?? '')) {
    return manual('ambiguous-call', `the call at ${where} is inside quotes whose delimiter an argument would need`);
  }
  // Before perl has seen the sub, its bare name is only a string.
  const isDeclared =
    file === sub.file
      ? start > sub.facts.start ||
        file.facts.forwardDeclarations.some((each) => each.name === sub.facts.name && each.start < start)
      : project.programs.isModule(sub.file);
  return form === 'bare' && !isDeclared
    ? manual('ambiguous-call', `the bare word at ${where} comes before ${name} is declared`)
    : undefined;
}
