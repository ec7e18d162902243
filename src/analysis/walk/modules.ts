import { builtinNamed, FEATURE_OF_KEYWORD } from '../../perl/builtins.js';
import { BLOCK_FUNCTIONS, CONSTANT_MODULES, type BlockStyle } from '../../perl/known-functions.js';
import type * as Syntax from '../../syntax/tree.js';
import type { Load, Template } from '../facts.js';
import { builtinOf, constantText, constantWords, fileOfModule, shortName, textOf, unwrap } from '../file/shapes.js';
import { classNamed } from '../file/parents.js';
import { aliasing, ANYTHING } from '../file/templates.js';
import { walkRoutine } from './subs.js';
import type { Walk } from './walk.js';

const IMPLIES_STRICT =
  /^(Moo|Moose|Mouse|(Moo|Moose)::Role|Role::Tiny|Modern::Perl|Mojo::Base|strictures|common::sense|Test2::V0)$/;
const INHERITS = /^(base|parent|Moo|Moose|Mouse|(Moo|Moose)::Role|Role::Tiny|Mojo::Base|overload|fields|Class::.*)$/;

export function walkUse(walk: Walk, node: Syntax.Use): void {
  const { model } = walk;
  const { module, version, args } = node;
  if (module === undefined) return useVersion(walk, version ?? '');
  const names = constantWords(model.text, args);
  const isOn = node.keyword === 'use';
  if (module === 'strict' || (isOn && IMPLIES_STRICT.test(module))) {
    const affects = (what: string): boolean => module !== 'strict' || names.length === 0 || names.includes(what);
    if (affects('refs')) walk.scopes.current = { ...walk.scopes.current, strictRefs: isOn, refusesStrictRefs: !isOn };
    model.strict ||= isOn && affects('vars');
  }
  if (module === 're' && names.includes('eval')) walk.scopes.current = { ...walk.scopes.current, evalsPatterns: isOn };
  model.warnings ||= isOn && (module === 'warnings' || module === 'diagnostics' || IMPLIES_STRICT.test(module));
  if (isOn) importFrom(walk, module, names, node);
  else if (/^[A-Z]/.test(module)) model.loads.push({ target: fileOfModule(module), atRunTime: false });
  if (/^[A-Z]/.test(module)) noteImportCall(walk, node, module);
  if (module === 'vars' || args.length === 0) return;

  // The arguments run at compile time, like a BEGIN block.
  const firstCall = model.calls.length;
  walkRoutine(walk, node, { kind: 'phase', name: 'BEGIN' }, () => walk.all(args));
  if (module === 'overload' || module === 'sigtrap') noteHandlers(walk, args, firstCall);
}

/** A module's `import` sees what the `BEGIN` blocks above it have left. Before any of them, it can see nothing of this file's. */
function noteImportCall(walk: Walk, node: Syntax.Use, module: string): void {
  if (!walk.model.routines.some(({ name, node: block }) => name === 'BEGIN' && block)) return;
  const name = node.keyword === 'use' ? 'import' : 'unimport';
  walkRoutine(walk, node, { kind: 'phase', name: 'BEGIN' }, () =>
    walk.call('method', { ...node }, { name, form: 'probe', invocant: { classes: [module], objects: [] } }),
  );
}

/** Arguments that give perl subs to run later. `firstCall` is the number of calls that the file had before them. */
export function noteHandlers(walk: Walk, args: readonly Syntax.Expression[], firstCall: number): void {
  const { model } = walk;
  walk.markHandlersSince(firstCall);
  for (const value of flattened(args)) {
    const name = constantText(model.text, value);
    const isKey = name !== undefined && /^\s*=>/.test(model.text.slice(value.end, value.end + 80));
    if (isKey) continue;
    // An operator may be given the name of a method, or a value that holds either.
    for (const word of constantWords(model.text, [value]).filter((each) => /^[A-Za-z_][\w:]*$/.test(each)))
      walk.call('method', { ...value }, { name: shortName(word), form: 'probe', handler: 'lasting' });
    if (name === undefined && !/^(sub|unary|words)$/.test(value.kind))
      walk.call(
        'computed-method',
        { ...value },
        { form: 'probe', handler: 'lasting', targets: { anyReference: true, methods: [ANYTHING] } },
      );
  }
}

const flattened = (values: readonly Syntax.Expression[]): Syntax.Expression[] =>
  values.flatMap((value) => (value.kind === 'list' ? flattened(value.items) : [value]));

/** Base classes or roles that the current package takes on, and loads. */
export function noteParents(walk: Walk, values: readonly Syntax.Expression[]): void {
  const { model } = walk;
  const names = constantWords(model.text, values).map((word) => classNamed(word, walk.package));
  for (const name of names.filter((word) => /^\w[\w:]*$/.test(word))) {
    model.loads.push({ target: fileOfModule(name), atRunTime: false });
    model.parents.push([walk.package, name]);
  }
  const computed = flattened(values).find(
    (value) => constantWords(model.text, [value]).length === 0 && value.kind !== 'constructor',
  );
  if (!computed) return;
  model.computedParents.push({ package: walk.package, start: computed.start });
  model.loads.push({ target: null, atRunTime: false, anyOf: 'module' });
}

function importFrom(walk: Walk, module: string, names: string[], { args, start }: Syntax.Use): void {
  const { model } = walk;
  const takesUnlisted = /^[A-Z]/.test(module) && (args.length === 0 || names.some((name) => name.startsWith(':')));
  model.loads.push({
    target: fileOfModule(module),
    atRunTime: false,
    package: walk.package,
    start,
    importsAt: takesUnlisted ? start : undefined,
    imports: args.length === 0 ? 'default' : names,
  });
  walk.modules.set(module, [...(walk.modules.get(module) ?? []), ...(args.length > 0 ? names : [':DEFAULT'])]);
  if (args.length === 0) model.defaultImports.push(module);
  if (names.some((name) => name.startsWith(':'))) model.defaultImports.push(`:${module}`);
  walk.english ||= module === 'English';
  model.importsConstants ||= CONSTANT_MODULES.test(module);
  if (INHERITS.test(module)) model.classes.add(walk.package);
  for (const pieces of variablesImportedBy(module, names))
    model.computedNames.push(aliasing(start, pieces, walk.package));
  if (module === 'vars') {
    model.wordLists.push(...args.map(unwrap).filter((list) => list.kind === 'words'));
    for (const span of args.flatMap(wordSpans)) {
      const name = textOf(model.text, span);
      model.declaredVariables[`${name.slice(0, 1)}${walk.package}::${name.slice(1)}`] ??= {
        start: span.start,
        end: span.end,
      };
    }
  } else if (module === 'constant') {
    model.constants.push(...constantNames(model.text, args).map((name) => fullConstantName(name, walk.package)));
  } else if (module === 'base' || module === 'parent' || module === 'Mojo::Base') {
    noteParents(walk, args);
  } else if (module === 'if') {
    const [loaded, ...list] = constantWords(model.text, flattened(args).slice(1));
    const imports = list.length > 0 ? list : 'default';
    if (loaded === 'base' || loaded === 'parent') noteParents(walk, flattened(args).slice(2));
    if (loaded)
      model.loads.push({ target: fileOfModule(loaded), atRunTime: false, package: walk.package, start, imports });
  } else if (!/^[a-z]/.test(module)) {
    for (const name of names) if (/^&?\w+$/.test(name)) model.imports.set(name.replace('&', ''), module);
  }
}

/** `Module->import(...)`, which does what a `use` would. Without a module, that is worked out at run time. */
export function noteImport(walk: Walk, module: string | undefined, args: Syntax.Expression[], start: number): void {
  const { model } = walk;
  if (module !== undefined && !/^[A-Z]/.test(module)) return;
  const names = constantWords(model.text, args);
  const isSpelledOut = flattened(args).every((each) => constantWords(model.text, [each]).length > 0);
  model.loads.push({
    target: module === undefined ? null : fileOfModule(module),
    atRunTime: walk.routine.kind !== 'phase',
    package: walk.package,
    start,
    imports: args.length === 0 ? 'default' : isSpelledOut ? names : [...names, ':computed'],
  });
  for (const pieces of variablesImportedBy(module ?? '', names))
    model.computedNames.push(aliasing(start, pieces, walk.package));
}

/** The variables that core modules import although the list shows no sigil. */
function variablesImportedBy(module: string, names: readonly string[]): Template[] {
  if (module === 'Env') return names.length > 0 ? names.map((name) => [name]) : [ANYTHING];
  return names.includes(':FIELDS') ? [['', '_', '']] : [];
}

function wordSpans(node: Syntax.Expression): Syntax.Span[] {
  if (node.kind === 'list') return node.items.flatMap(wordSpans);
  return node.kind === 'words' ? node.words : node.kind === 'string' ? [node.body] : [];
}

/** `use constant 'Other::NAME'` defines it in that package. */
export function fullConstantName(written: string, current: string): string {
  const name = written.replaceAll("'", '::');
  return name.includes('::') ? name.replace(/^(main)?::(?=.*::)/, '').replace(/^::/, 'main::') : `${current}::${name}`;
}

function constantNames(text: string, args: readonly Syntax.Expression[]): string[] {
  const first = args[0] && unwrap(args[0]);
  if (first?.kind === 'list') return constantNames(text, first.items);
  const keys = first?.kind === 'constructor' ? first.items.filter((_, index) => index % 2 === 0) : args.slice(0, 1);
  return constantWords(text, keys);
}

function useVersion(walk: Walk, version: string): void {
  const dotted = /^v5\.(\d+)|^5\.(\d+)\.\d/.exec(version);
  const decimal = /^5\.(\d{1,3})/.exec(version);
  const minor = Number(dotted ? (dotted[1] ?? dotted[2]) : decimal?.[1]?.padEnd(3, '0'));
  if (Number.isNaN(minor)) return;
  walk.model.perlVersion = Math.max(walk.model.perlVersion ?? 0, minor);
  walk.model.warnings ||= minor >= 35;
  if (minor < 11) return;
  walk.model.strict = true;
  if (!walk.scopes.current.refusesStrictRefs) walk.scopes.current = { ...walk.scopes.current, strictRefs: true };
}

/** Records `require`, `do FILE`, or a function that loads a module. */
export function noteLoad(walk: Walk, node: Syntax.Call): void {
  const file = node.args[0] && unwrap(node.args[0]);
  if (file?.kind === 'number') return;
  const isModule =
    file?.kind === 'string' &&
    (file.form === 'word' || (!builtinOf(node) && /^[\w:]+$/.test(textOf(walk.model.text, file.body))));
  const target = isModule ? fileOfModule(textOf(walk.model.text, file.body)) : file && knownTail(walk.model.text, file);
  const kind = !builtinOf(node) ? 'module' : node.name.endsWith('do') ? 'file' : 'library';
  const anyOf = target === undefined ? kind : undefined;
  const call = walk.call('load', node, { name: target });
  const load: Load = {
    target: target ?? null,
    atRunTime: walk.routine.kind !== 'phase',
    anyOf,
    package: walk.package,
    call: call.id,
  };
  walk.model.loads.push(load);
  if (file && anyOf) walk.model.dynamicUses.push({ of: 'path', expression: file, call, load });
}

/** The whole of a constant path, or the part of a computed one from its last slash on. */
function knownTail(text: string, path: Syntax.Expression): string | undefined {
  const whole = constantText(text, path);
  if (whole !== undefined) return whole;
  const last = path.kind === 'binary' && path.operator === '.' ? path.operands.at(-1) : path;
  if (last?.kind !== 'string') return undefined;
  return /\/[\w.-]+$/.exec(text.slice(last.parts.at(-1)?.end ?? last.body.start, last.body.end))?.[0];
}

/** How a call runs its block, if it is of a well-known function and not of a namesake. */
export function blockStyleOf(walk: Walk, written: string): BlockStyle | undefined {
  const name = shortName(written);
  if (name !== written) return BLOCK_FUNCTIONS.get(written.slice(0, -name.length - 2))?.get(name);
  for (const [module, functions] of BLOCK_FUNCTIONS) {
    const style = functions.get(name);
    const imported = style && walk.modules.get(module)?.some((asked) => asked === name || asked.startsWith(':'));
    if (imported && (walk.model.imports.get(name) ?? module) === module && !walk.definesSub(name)) return style;
  }
  return undefined;
}

/** Whether a call that looks like a builtin means a sub: after `use subs`, or a newer keyword that is not switched on. */
export function isOverridden(walk: Walk, { name, ampersand, indirect }: Syntax.Call): boolean {
  if (ampersand || indirect || !builtinNamed(name)) return false;
  if (walk.modules.get('subs')?.includes(name) && name !== 'print' && name !== 'printf') return true;
  if (name === 'lock') return walk.definesSub(name);
  if (!mayBeOverridden(walk, name)) return false;
  const mayBeSwitchedOn = [...walk.modules.keys()].some(
    (module) => !/^(strict|warnings|lib|constant|vars|utf8)$/.test(module),
  );
  return walk.definesSub(name)
    ? ![...walk.modules.keys()].some((module) => IMPLIES_STRICT.test(module))
    : !mayBeSwitchedOn;
}

/** A keyword that needs a feature which the file does not visibly ask for. Some module switches it on, or exports a sub. */
export const mayBeOverridden = (walk: Walk, name: string): boolean =>
  FEATURE_OF_KEYWORD.has(name) && (walk.model.perlVersion ?? 0) < 10 && !walk.modules.has('feature');
