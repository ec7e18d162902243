/** Works out what a name or a path that is put together at run time could look like. */
import { isCapture } from '../../perl/special-variables.js';
import type * as Syntax from '../../syntax/tree.js';
import { at } from '../collections.js';
import type { ComputedName } from '../facts.js';
import { argumentsOf } from './arguments.js';
import { namesInCode } from './evaluated-code.js';
import type { DynamicUse, FileModel } from './file-model.js';
import { aliasing, ANYTHING, isAnyName, Tracer, type Template } from './tracer.js';
import { startingIn } from './lookups.js';
import { enclosing, isPutTogether, shortName, textOf, unwrap } from './shapes.js';

/** Also marks the calls that could reach any name, and adds the loads whose paths can be traced. */
export function findComputedNames(model: FileModel): ComputedName[] {
  const tracer = new Tracer(model);
  const names = new Map<string, ComputedName>();
  /** The subs that may use a value which they are given as the name of a variable. */
  const lookingUp = new Set<string | undefined>();
  for (const use of model.dynamicUses) {
    const templates = tracer.templates(use.expression);
    const found = templates.flatMap((template) =>
      use.of === 'code' ? namesInCode(model, use, template) : [nameFrom(model, use, template)],
    );
    for (const name of found) {
      if (isAnyName(name.pieces) && (use.of === 'sub' || use.of === 'method')) markCalls(model, use, use.of);
      if (name.pieces.length === 0) lookingUp.add(at(model.routines, use.routine ?? 0).name);
      const key = [
        name.of,
        name.type,
        name.routine === undefined ? '' : name.start,
        name.isWrite,
        name.makesAlias,
        name.fillsTemplate,
        name.package,
        ...name.pieces,
      ].join('\0');
      if (!names.has(key)) names.set(key, name);
    }
  }
  addTracedLoads(model, tracer);
  return [
    ...model.computedNames,
    ...names.values(),
    ...computedExports(model),
    ...namesInArguments(model, tracer, lookingUp),
  ];
}

function addTracedLoads(model: FileModel, tracer: Tracer): void {
  for (const { path, load } of model.computedLoads) {
    for (const template of tracer.templates(path)) {
      const tail = (template.length === 1 ? /^.+$/ : /\/[\w.-]+$/).exec(template.at(-1) ?? '');
      if (tail) model.loads.push({ ...load, target: tail[0], anyOf: undefined });
    }
  }
}

/** `@EXPORT = map { "\$$_" } ...` exports variables whose names no string spells out. */
function computedExports({ text, tree, literals }: FileModel): ComputedName[] {
  if (!text.includes('@EXPORT')) return [];
  const isSigil = (literal: Syntax.Node): boolean =>
    literal.kind === 'string' &&
    /^\\?[$@%*]$/.test(text.slice(literal.body.start, literal.parts[0]?.start ?? literal.body.end));
  const sigils = literals.filter(isSigil);
  // The names may be mapped into another array first.
  const fillsExports = (statement: Syntax.Statement): boolean =>
    startingIn(sigils, statement).length > 0 &&
    /[@%$][\w:]*EXPORT|^(my|our|push)?[\s(]*@\w+.*\bmap\b/.test(textOf(text, statement));
  const { start } = tree.root.statements.find(fillsExports) ?? {};
  return start === undefined ? [] : [aliasing(start)];
}

/** `show("field$n")` may hand over the name of a variable, as `show('title')` may. */
function namesInArguments(
  { calls }: FileModel,
  tracer: Tracer,
  lookingUp: ReadonlySet<string | undefined>,
): ComputedName[] {
  const isName = (pieces: Template): boolean => pieces[0] !== '' && /^[A-Za-z]\w+$/.test(pieces.join(''));
  return calls
    .filter(({ kind, name }) => kind === 'function' && lookingUp.has(name))
    .flatMap(({ args, routine, start }) =>
      args
        .flatMap((argument) => (argument !== '@_' && isPutTogether(argument) ? tracer.templates(argument) : []))
        .filter(isName)
        .map((pieces): ComputedName => ({ start, of: 'variable', type: '*', routine, pieces })),
    );
}

/** What `can` or `\&{...}` returns is most likely called in the same sub. */
function markCalls(model: FileModel, { call, expression }: DynamicUse, of: 'sub' | 'method'): void {
  const sub = call ? undefined : enclosing(expression, (node): node is Syntax.Sub => node.kind === 'sub');
  const calls = call
    ? [call]
    : startingIn(model.calls, sub ?? model.tree.root).filter(
        ({ kind }) => kind === 'code' || kind === 'computed-method',
      );
  for (const each of calls) each.anyName ??= of;
}

function nameFrom(model: FileModel, use: DynamicUse, template: Template): ComputedName {
  const { of, type, routine, isWrite, makesAlias, expression } = use;
  const qualifiedAt = template.findLastIndex((piece) => piece.includes('::'));
  const pieces = template.slice(Math.max(qualifiedAt, 0));
  const qualifier = qualifiedAt === 0 ? (template[0]?.replace(/^&|::[^:]*$/g, '') ?? '') || 'main' : undefined;
  pieces[0] = shortName(pieces[0] ?? '').replace(/^[&*]/, '');
  // `%{"${class}::"}` is a symbol table, which holds every name of a package.
  if (type === '%' && template.at(-1)?.endsWith('::')) {
    return { start: expression.start, of: qualifier ? 'sub' : 'method', package: qualifier, pieces: ANYTHING };
  }
  const name = {
    start: expression.start,
    of,
    type,
    routine,
    isWrite,
    makesAlias,
    package: qualifiedAt < 0 ? use.package : qualifier,
    pieces,
  };
  if (of !== 'variable' || !isAnyName(pieces) || use.isName) return name;
  if (!looksLikeName(model, use)) return { ...name, routine: undefined, package: undefined, pieces: [] };
  return qualifiedAt < 0 ? { ...name, package: undefined, home: use.package } : name;
}

/**
 * Without `strict refs` any dereference may be symbolic. `@$list` and `$$parameter` are taken to be so only
 * for names that the project quotes; `${$1}`, `$$key` and `@{"$name"}` for any name.
 */
function looksLikeName(model: FileModel, { expression, type }: DynamicUse): boolean {
  const node = unwrap(expression);
  if (node.kind === 'string' || (node.kind === 'binary' && node.operator === '.')) return true;
  const variable = model.referenceAt.get(node)?.variable;
  if (variable?.kind === 'special') return isCapture(variable.name);
  if (type !== '$' || !variable || node.kind !== 'variable') return false;
  const parameters =
    variable.routine === undefined ? [] : argumentsOf(model, at(model.routines, variable.routine)).parameters;
  return !parameters.some((parameter) => parameter.variable === variable);
}

export function matchesName({ pieces }: ComputedName, name: string): boolean {
  if (pieces.length <= 1) return pieces[0] === name;
  const [first = '', last = ''] = [pieces[0], pieces.at(-1)];
  return name.startsWith(first) && name.endsWith(last) && pieces.every((piece) => name.includes(piece));
}
