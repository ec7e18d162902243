/** Works out what each name, path and callee that is put together at run time could be. */
import { isHookName } from '../../perl/known-functions.js';
import type * as Syntax from '../../syntax/tree.js';
import type { ComputedName, Invocant, Targets, Template } from '../facts.js';
import { DROP, RELEASE } from '../store-keys.js';
import type { Call, DynamicUse, FileModel, Routine } from './file-model.js';
import { isHarmless } from './exposure.js';
import { staysLocal } from './local-values.js';
import { startingIn } from './lookups.js';
import { holdsPlainValues } from './lifetimes.js';
import { append } from '../collections.js';
import { textFlowOf } from './text-flow.js';
import { lastAssignmentBefore } from './last-assignment.js';
import { isShared, lvaluesOf } from './lvalues.js';
import { isBlessed } from './parents.js';
import { assignedValue, builtinOf, constantText, isSlot, shortName, textOf, unwrap } from './shapes.js';
import { aliasing, ANYTHING, isAnyName, isOpenInMain, splitName } from './templates.js';
import { tracerOf, type Value } from './tracer.js';

type UseOf<Kind> = DynamicUse & { of: Kind };

/** Completes the model's calls, loads and computed names. */
export function resolveDynamicUses(model: FileModel): void {
  const names = new Map<string, ComputedName>();
  const add = (name: ComputedName): void => {
    const { of, type, routine, access, makesAlias, isKept, isQualified, mayBeTopic, parameter, pieces } = name;
    const flags = [makesAlias, isKept, isQualified, mayBeTopic];
    const key = [of, type, routine, access, ...flags, parameter?.position, name.package, ...pieces].join('\0');
    const known = names.get(key);
    if (known) known.steps?.push(...(name.steps ?? []));
    else names.set(key, name);
  };
  for (const use of model.dynamicUses) {
    if (use.of === 'variable') variablesNamedBy(model, use).forEach(add);
    else if (use.of === 'sub' || use.of === 'method') subsNamedBy(model, use).forEach(add);
    else if (use.of === 'store' && !isOwnStructure(model, use)) append(use.routine.stores, use.slot, use.step);
    else if (use.of === 'release') noteRelease(model, use);
    else if (use.of === 'code') noteEvaluatedLoad(model, use);
    else if (use.of === 'path') resolvePath(model, use);
    else if (use.of === 'glob')
      for (const call of use.calls) (call.installedAs ??= []).push(...tracerOf(model).texts(use.expression));
  }
  for (const call of model.calls) {
    const { kind, node, form } = call;
    if (call.installedAs?.some((pieces) => namesHook(model, call, pieces))) call.handler ??= 'lasting';
    if (form === 'evaluated') continue;
    if (node.kind === 'method') noteInvocant(model, call, node);
    else if ((kind === 'closure' || kind === 'reference') && form !== 'probe' && staysLocal(model, node))
      call.staysLocal = true;
  }
  model.computedNames.push(...names.values(), ...computedExports(model));
}

/** What replaces a builtin runs in every file that is compiled later. In a class for ties, any name may be a hook's. */
function namesHook({ routines }: FileModel, call: Call, pieces: Template): boolean {
  if (isHookName(shortName(pieces.at(-1) ?? '')) || pieces[0]?.startsWith('CORE::GLOBAL::')) return true;
  const isTie = ({ name = '', package: owner }: Routine): boolean => owner === call.package && /^TIE[A-Z]+$/.test(name);
  return isAnyName(pieces) && routines.some(isTie);
}

function noteRelease(model: FileModel, { expression, routine, step }: UseOf<'release'>): void {
  if (holdsPlainValues(model, expression)) return;
  append(routine.stores, RELEASE, step);
  const variable = model.referenceAt.get(expression.kind === 'subscript' ? expression.base : expression)?.variable;
  const isOwn = variable !== undefined && !isShared(variable);
  if (!isOwn && /^(delete|undef)$/.test(builtinOf(expression.parent) ?? '')) append(routine.stores, DROP, step);
}

/** Whether a loop around the node holds an alias of some element. */
function isUnderAlias(model: FileModel, node: Syntax.Node): boolean {
  for (let outer = node.parent; outer && outer.kind !== 'sub'; outer = outer.parent)
    if (outer.kind === 'foreach' && lvaluesOf(model, outer.list.items).some(isSlot)) return true;
  return false;
}

/** A structure that this very call of the routine has made holds nothing that was passed to it or to its callers. */
function isOwnStructure(model: FileModel, { expression, routine }: UseOf<'store'>): boolean {
  const reference = model.referenceAt.get(unwrap(expression));
  if (reference?.node.kind !== 'variable' || routine.kind === 'file' || isUnderAlias(model, expression)) return false;
  const { variable } = reference;
  const last = lastAssignmentBefore(model, reference);
  const isOwn =
    variable.kind === 'lexical' && variable.routine === routine.id && !variable.aliasOf && !isShared(variable);
  const writes = last
    ? [last]
    : isOwn
      ? variable.references.filter(({ access }) => !/^(read|declare|vivify)$/.test(access))
      : undefined;
  const isNew = (value: Syntax.Expression | undefined): boolean =>
    value?.kind === 'constructor' || (value?.kind === 'call' && builtinOf(value) === 'bless' && isNew(value.args[0]));
  return writes?.every(({ node, access }) => access !== 'escape' && isNew(assignedValue(node))) ?? false;
}

/** Text that could not be analysed may still show that it loads a file. */
function noteEvaluatedLoad(model: FileModel, { expression, call }: UseOf<'code'>): void {
  const load = call.bound ? undefined : model.loads.find((each) => each.call === call.id);
  if (load)
    load.isUnseen = !tracerOf(model)
      .texts(expression)
      .some((pieces) => /\b(do|require|use)\s*['"(]?([\w/.:]|$)/.test(pieces.join('')));
}

/** `local *LOG = $_[0]` could name a sub too, but only a call of `LOG` would run it. */
function fillsHandle({ variables, calls }: FileModel, { expression: { parent } }: UseOf<'sub' | 'method'>): boolean {
  const target = parent?.kind === 'assignment' && parent.target.kind === 'declaration' ? parent.target : undefined;
  const [glob, other] = target?.items ?? [];
  if (other || glob?.kind !== 'variable' || glob.type !== '*') return false;
  return (
    variables.some(({ type, name }) => type === '<' && shortName(name) === glob.name) &&
    !calls.some(({ kind, name, form }) => kind === 'function' && name === glob.name && form !== 'probe')
  );
}

/** The `$AUTOLOAD` of an `AUTOLOAD`, in a file that leaves it as perl has set it. */
function isAutoloadedName(model: FileModel, expression: Syntax.Expression): boolean {
  const { variable, routine } = model.referenceAt.get(unwrap(expression)) ?? {};
  if (routine?.name !== 'AUTOLOAD' || variable?.name !== `${routine.package}::AUTOLOAD` || variable.type !== '$')
    return false;
  return variable.references.every((each) => isHarmless(each.access) && !each.passedTo && !each.aliasedBy);
}

function subsNamedBy(model: FileModel, use: UseOf<'sub' | 'method'>): ComputedName[] {
  const { expression, call, of } = use;
  const values = tracerOf(model).values(expression);
  const [only] = values;
  const parameter =
    only?.kind === 'parameter' && values.length === 1 ? { routine: only.routine, position: only.position } : undefined;
  const targets: Targets = { parameter };
  for (const value of values) {
    if (call?.handler && value.kind === 'text' && /^(IGNORE|DEFAULT|)$/.test(value.pieces.join('?'))) continue;
    // A handler that was saved is put back.
    if (call?.handler && value.kind === 'unknown' && value.isHandler) continue;
    const isUntraced = value.kind === 'unknown' || value.kind === 'parameter' || value.kind === 'object';
    const pieces = 'pieces' in value ? value.pieces : isUntraced ? ANYTHING : undefined;
    const kind = value.kind === 'sub' || value.kind === 'method' ? value.kind : use.isStrict ? undefined : of;
    if (value.kind === 'code') (targets.made ??= []).push(value.call);
    if (isUntraced) targets.anyReference = true;
    if (value.kind === 'method') targets.isFound = true;
    if (pieces && kind) (targets[kind === 'sub' ? 'names' : 'methods'] ??= []).push(pieces);
  }
  if (call?.tail && isAutoloadedName(model, expression)) targets.isAutoloaded = true;
  if (call) call.targets = targets;
  if (call && fillsHandle(model, use)) return [];
  const lookup = expression.parent;
  const isKept = !call && !(lookup && /^(invoke|method|call)$/.test(lookup.kind) && staysLocal(model, lookup));
  const nameOf =
    (kind: 'sub' | 'method') =>
    (template: Template): ComputedName => {
      const { pieces, package: owner } = splitName(template, use.package);
      return {
        start: expression.start,
        of: kind,
        isKept,
        isQualified: (kind === 'method' && template.some((piece) => piece.includes('::'))) || undefined,
        parameter,
        pieces,
        package: isAnyName(template) ? use.package : owner,
      };
    };
  return [...(targets.names ?? []).map(nameOf('sub')), ...(targets.methods ?? []).map(nameOf('method'))];
}

/**
 * Without `strict refs` any dereference may be symbolic. A scalar or a glob is taken to be so for any name. An array or
 * a hash is for any name if a text can be seen to flow there, and otherwise for the names that the project spells out.
 */
function variablesNamedBy(model: FileModel, use: UseOf<'variable'>): ComputedName[] {
  const { expression, type, routine, step, access, makesAlias, keepsNamed } = use;
  const name = { start: expression.start, of: 'variable', type, routine, access, makesAlias } as const;
  return tracerOf(model)
    .values(expression)
    .flatMap((value): ComputedName[] => {
      if (value.kind === 'text') {
        // `%{"${class}::"}` is a symbol table, which holds every name of a package.
        if (type !== '%' || !value.pieces.at(-1)?.endsWith('::'))
          return [
            {
              ...name,
              makesAlias: makesAlias ?? keepsNamed,
              mayBeTopic: type === '$' && access === 'read' && isOpenInMain(value.pieces),
              steps: [step],
              ...splitName(value.pieces, use.package),
            },
          ];
        const { package: owner } = splitName(value.pieces);
        return [{ start: name.start, of: owner ? 'sub' : 'method', isKept: true, package: owner, pieces: ANYTHING }];
      }
      if (value.kind !== 'unknown' && value.kind !== 'parameter') return [];
      if (use.isName)
        return [{ ...name, steps: [step], package: makesAlias ? undefined : use.package, pieces: ANYTHING }];
      const parameter = value.kind === 'parameter' ? { routine: value.routine, position: value.position } : undefined;
      const isText = textFlowOf(model).reaches(expression);
      const isOpen = type === '$' || type === '*' || isText;
      const isKept = keepsNamed === true && type !== '*' && isText;
      return [
        { ...name, ...(isKept && { makesAlias: true }), steps: [step], parameter, pieces: isOpen ? ANYTHING : [] },
      ];
    });
}

/** A path whose last part is known names a file. Otherwise its ending may still tell which kind of file it is. */
function resolvePath(model: FileModel, { expression, call, load }: UseOf<'path'>): void {
  const paths = tracerOf(model).texts(expression);
  const tails = paths.map((path) => (path.length === 1 ? /^.+$/ : /\/[\w.-]+$/).exec(path.at(-1) ?? '')?.[0]);
  call.targets = { names: paths.map((path, index) => (tails[index] === undefined ? path : [tails[index]])) };
  for (const target of tails) if (target) model.loads.push({ ...load, target, anyOf: undefined });
  const open = paths.filter((_, index) => tails[index] === undefined);
  if (open.length === 0) model.loads.splice(model.loads.indexOf(load), 1);
  else if (open.every((path) => path.at(-1)?.endsWith('.pm'))) load.anyOf = 'module';
}

/** A script's own subs are methods too, once one is looked up in `main` or in whatever package has called. */
function noteInvocant(model: FileModel, call: Call, { invocant, method }: Syntax.MethodCall): void {
  call.invocant = invocantOf(model, call, invocant);
  if (typeof method === 'string' && method !== 'can') return;
  const writes = model.referenceAt.get(unwrap(invocant))?.variable.references ?? [];
  const isCaller = [unwrap(invocant), ...writes.map(({ node }) => assignedValue(node))].some(
    (value) => builtinOf(value) === 'caller',
  );
  if (isCaller || call.invocant?.classes.includes('main')) model.classes.add('main');
}

function invocantOf(model: FileModel, call: Call, expression: Syntax.Expression): Invocant | undefined {
  const invocant: Invocant = { classes: [], objects: [] };
  for (const value of classValues(model, expression, call.package)) {
    if (value.kind === 'text' && value.pieces.length === 1) invocant.classes.push(...value.pieces);
    else if (value.kind === 'object') invocant.objects.push(value.class);
    else if (value.kind === 'parameter' && value.position === 0) invocant.selfOf = value.routine;
    else return undefined;
  }
  return invocant.classes.length + invocant.objects.length > 0 || invocant.selfOf !== undefined ? invocant : undefined;
}

function classValues(model: FileModel, expression: Syntax.Expression, current: string): Value[] {
  const node = unwrap(expression);
  if (constantText(model.text, node) === '__PACKAGE__') return [{ kind: 'text', pieces: [current] }];
  if (node.kind === 'call' && builtinOf(node) === 'ref' && node.args[0])
    return classValues(model, node.args[0], current);
  const variable = node.kind === 'variable' ? model.referenceAt.get(node)?.variable : undefined;
  if (variable?.references.some(isBlessed)) return [{ kind: 'unknown' }];
  const values = tracerOf(model).values(node);
  if (values.every(({ kind }) => kind !== 'unknown')) return values;
  // An object stays what it is when it is handed to a sub, unless that sub assigns to its argument.
  const only = variable && tracerOf(model).onlyValueOf(variable);
  return only?.every(({ kind }) => kind !== 'text') ? only : values;
}

/** `@EXPORT = map { "\$$_" } ...` exports variables whose names no string spells out. */
function computedExports({ text, tree, literals }: FileModel): ComputedName[] {
  if (!text.includes('@EXPORT')) return [];
  const sigils = literals.filter(
    (literal) =>
      literal.kind === 'string' &&
      /^\\?[$@%*](%s|\w+ .*)?$/.test(text.slice(literal.body.start, literal.parts[0]?.start ?? literal.body.end)),
  );
  const isComputed = /@[\w:]*EXPORT(_OK)?\s*[=,]\s*\(?\s*(&?[a-z]\w*\s*\(|map\b|split\b)/.test(
    text.replaceAll('qw(', ''),
  );
  // The names may be mapped into another array first.
  const fillsExports = (statement: Syntax.Statement): boolean =>
    startingIn(sigils, statement).length > 0 &&
    (isComputed || /[@%$][\w:]*EXPORT|^(my|our|push)?[\s(]*@\w+.*\bmap\b/.test(textOf(text, statement)));
  const { start } = tree.root.statements.find(fillsExports) ?? {};
  return start === undefined ? [] : [aliasing(start)];
}
