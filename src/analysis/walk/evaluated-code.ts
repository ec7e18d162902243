/** Records what the text of a string eval does, as if it stood in place of the eval. */
import { forEachNode } from '../../syntax/children.js';
import type * as Syntax from '../../syntax/tree.js';
import type { Access, Template } from '../facts.js';
import type { Lvalue } from '../store-keys.js';
import { argumentFactsOf } from '../file/argument-facts.js';
import type { Call, FileModel, Reference, Routine, Variable } from '../file/file-model.js';
import { builtinOf, contains, shortName, textOf, wrapped } from '../file/shapes.js';
import { interpolates } from '../file/string-text.js';
import { HOLE, isOpenInMain, splitName } from '../file/templates.js';
import { walkRoutine } from './subs.js';
import type { Walk } from './walk.js';
import { reblessingsIn } from '../file/parents.js';

const hasHole = (text: string | null | undefined): boolean => text?.includes(HOLE) === true;

/** In `eval "&$call"` and `eval "\$object->$call"`, nothing after the piece shows that it ends with the name. */
function mayBringArguments(text: string, node: Syntax.Node): boolean {
  if (node.kind !== 'call' && node.kind !== 'method') return false;
  const isCalled = node.parent?.kind !== 'unary' && !/^(defined|exists|undef)$/.test(builtinOf(node.parent) ?? '');
  const name = node.kind === 'call' ? node.name : node.method;
  return isCalled && typeof name === 'string' && name.endsWith(HOLE) && textOf(text, node).endsWith(name);
}

/** A piece may hold a quote of its own, unless it is the name of a file or a module. */
function mayCloseQuotes(text: string, node: Syntax.Node): boolean {
  if (node.kind !== 'string' || node.form === 'word' || !hasHole(textOf(text, node))) return false;
  const { parent } = wrapped(node);
  return parent?.kind !== 'use' && !/^(require|do)$/.test(builtinOf(parent) ?? '');
}

/** The unknown pieces that stand where any code can: everywhere but in the name of a sub, a package or a file. */
export function codeHolesIn({ text, tree }: FileModel): Syntax.Node[] {
  const holes: Syntax.Node[] = [];
  if (!text.includes(HOLE) && tree.opaque.length === 0) return holes;
  forEachNode(tree.root, (node) => {
    const isHole =
      node.kind === 'opaque' ||
      (node.kind === 'string' &&
        node.form === 'word' &&
        node.parent?.kind === 'subscript' &&
        hasHole(textOf(text, node))) ||
      (node.kind === 'call' && !node.ampersand && node.name.startsWith(HOLE) && !node.name.includes('::')) ||
      (node.kind === 'call' && node.name.startsWith('CORE::') && hasHole(node.name)) ||
      mayBringArguments(text, node) ||
      mayCloseQuotes(text, node) ||
      (node.kind === 'variable' && hasHole(node.name) && !node.name.includes('::')) ||
      (node.kind === 'string' &&
        interpolates(text, node) &&
        node.parent?.kind !== 'pattern' &&
        hasHole(textOf(text, node.body))) ||
      (/^(pattern|angle|format)$/.test(node.kind) &&
        !(node.kind === 'pattern' && node.operator === 'tr') &&
        hasHole(textOf(text, node)));
    if (isHole) holes.push(node);
  });
  return holes;
}

/** One text that an eval may run. */
export class Replay {
  /** It uses `$_`, `@_` or a name that may be a lexical around the eval. */
  usesSurroundings = false;
  private readonly variables = new Map<number, Variable>();
  private readonly holes: Syntax.Node[];

  constructor(
    private readonly walk: Walk,
    private readonly node: Syntax.Node,
    private readonly inner: FileModel,
  ) {
    this.holes = codeHolesIn(inner);
  }

  /** Says whether its top level is known. A sub in it with unknown code gets an eval of its own. */
  run(): boolean {
    const { walk, inner, node } = this;
    const { model } = walk;
    for (const load of inner.loads) {
      const isOpen = hasHole(load.target);
      const anyOf = isOpen ? (load.target?.endsWith('.pm') ? 'module' : 'file') : load.anyOf;
      const owner = hasHole(load.package) ? undefined : load.package;
      model.loads.push({
        ...load,
        target: isOpen ? null : load.target,
        anyOf,
        atRunTime: true,
        package: owner,
        start: node.start,
        importsAt: undefined,
        call: undefined,
      });
      if (load.imports !== undefined && load.target && /^[A-Z]/.test(load.target)) this.useModule(load.target);
    }
    for (const pair of inner.parents) {
      if (!pair.some(hasHole)) model.parents.push(pair);
      else model.computedParents.push({ package: hasHole(pair[0]) ? undefined : pair[0], start: node.start });
    }
    if (inner.computedParents.length + reblessingsIn(inner).length > 0)
      model.computedParents.push({ start: node.start });
    model.constants.push(...inner.constants);
    forEachNode(inner.tree.root, (each) => {
      if (each.kind === 'control' || builtinOf(each) === 'goto') walk.flow.facts.irregular = true;
    });
    return this.replay(inner.routines[0] as Routine);
  }

  private useModule(target: string): void {
    const { walk } = this;
    const details = hasHole(target) ? { targets: { names: [target.split(HOLE)] } } : { name: target };
    walk.call('load', { ...this.node }, { ...details, form: 'evaluated' });
    walk.call(
      'method',
      { ...this.node },
      {
        name: 'import',
        form: 'evaluated',
        evaluatedArgs: [{ temporary: true, list: true }],
        invocant: hasHole(target) ? undefined : { classes: [target.slice(0, -3).replaceAll('/', '::')], objects: [] },
      },
    );
  }

  private replay(routine: Routine): boolean {
    const { walk, inner, node } = this;
    const children = inner.routines.filter(({ parent }) => parent === routine);
    for (const reference of routine.references) this.refer(reference);
    for (const slot of routine.stores.keys()) walk.store(slot);
    for (const call of inner.calls) if (call.routine === routine.id && call.kind !== 'closure') this.call(call);
    for (const name of inner.computedNames) {
      if ((name.routine ?? 0) !== routine.id) continue;
      const steps = name.steps && [walk.flow.step()];
      const pieces = name.parameter && name.pieces.length === 0 ? ['', ''] : name.pieces;
      walk.model.computedNames.push({
        ...name,
        start: node.start,
        routine: name.routine === undefined ? undefined : walk.routine.id,
        steps,
        parameter: undefined,
        pieces,
        package: hasHole(name.package) ? undefined : name.package,
      });
    }
    for (const child of children) this.define(child);
    const isOwn = (hole: Syntax.Node): boolean =>
      contains(routine, hole) && !children.some((child) => child.kind !== 'phase' && contains(child, hole));
    const hasEval = inner.calls.some((call) => call.routine === routine.id && call.kind === 'eval' && !call.bound);
    this.usesSurroundings ||= this.holes.length > 0 || hasEval;
    return !hasEval && !this.holes.some(isOwn);
  }

  private define(routine: Routine): void {
    const { walk, node, inner } = this;
    if (routine.kind === 'phase' && routine.name !== 'END') return void this.replay(routine);
    const name = `${routine.package}::${routine.name ?? ''}`;
    const isNamed = routine.kind !== 'anonymous' && !hasHole(name);
    const header = isNamed
      ? { kind: routine.kind, name: routine.kind === 'named' ? name : routine.name }
      : { kind: 'anonymous' as const };
    const declared = { prototype: routine.prototype, isLvalue: routine.isLvalue };
    const { id } = walkRoutine(walk, node, { ...header, ...declared }, () => {
      if (!this.replay(routine)) walk.call('eval', { ...node });
    });
    if (isNamed) return;
    const maker = inner.calls.find(({ target }) => target === routine.id);
    const installedAs = routine.kind === 'named' ? [name.split(HOLE)] : maker?.installedAs?.map(withHoles);
    walk.call(
      'closure',
      { ...node },
      { target: id, installedAs, handler: maker?.handler && 'lasting', form: 'evaluated' },
    );
  }

  private refer(reference: Reference): void {
    const { walk, node } = this;
    const { variable } = reference;
    // The order within the text is lost, so no write counts as certain.
    const isRead = reference.access === 'read' && !reference.aliasedBy && (!reference.passedTo || reference.indirect);
    const access: Access = isRead
      ? 'read'
      : /^(escape|position|vivify)$/.test(reference.access)
        ? reference.access
        : 'modify';
    if (variable.kind === 'package' && hasHole(variable.name)) {
      const { type } = variable;
      if (type !== '<')
        walk.model.computedNames.push({
          start: node.start,
          of: 'variable',
          type,
          routine: walk.routine.id,
          steps: [walk.flow.step()],
          access: isRead ? 'read' : undefined,
          mayBeTopic: type === '$' && isRead && isOpenInMain(variable.name.split(HOLE)),
          makesAlias: type === '*' && walk.routine.name === 'import',
          ...splitName(variable.name.split(HOLE)),
        });
      if (variable.name.endsWith('::ISA')) walk.model.computedParents.push({ start: node.start });
      if (reference.node.kind !== 'variable' || reference.node.name.includes('::')) return;
    }
    const outer = this.outerVariable(reference);
    if (!outer) return;
    this.variables.set(variable.id, outer);
    const made = walk.refer(outer, node, { access });
    made.hidden = true;
    if (reference.reshapes) made.reshapes = true;
  }

  private outerVariable({ variable, routine, node }: Reference): Variable | undefined {
    const { walk } = this;
    const isTop = routine.kind === 'file';
    if (variable.kind === 'special') return walk.resolve(variable.type, variable.name);
    if (variable.kind === 'package') {
      const isBare = variable.type !== '<' && !(node.kind === 'variable' && node.name.includes('::'));
      // A `my` around the eval would part the variable from its full name.
      this.usesSurroundings ||= isBare || walk.namesVariable(shortName(variable.name));
      const lexical = isBare ? walk.scopes.lookup(variable.type + shortName(variable.name)) : undefined;
      return lexical ?? (hasHole(variable.name) ? undefined : walk.packageVariable(variable.type, variable.name));
    }
    if (variable !== routine.topic && variable !== routine.args) return undefined;
    this.usesSurroundings ||= isTop;
    return variable === routine.args ? walk.args : walk.scopes.current.visibleTopic;
  }

  private call(call: Call): void {
    const { walk, inner } = this;
    const { kind, name, targets, handler, installedAs, qualifier } = call;
    if (kind === 'eval' || kind === 'opaque' || this.holes.includes(call.node)) return;
    const outerLvalue = (lvalue: Lvalue): Lvalue[] =>
      typeof lvalue === 'string' ? [lvalue] : [this.variables.get(lvalue)?.id ?? '$'];
    const evaluatedArgs = argumentFactsOf(inner, call).map(({ list, lvalues, temporary, holds }) => ({
      list,
      temporary,
      lvalues: lvalues?.flatMap(outerLvalue),
      holds: typeof holds === 'number' ? undefined : holds,
    }));
    const common = {
      form: call.form === 'shared-args' ? call.form : 'evaluated',
      evaluatedArgs,
      handler,
      installedAs: installedAs?.map(withHoles),
      qualifier,
    } as const;
    const full = kind === 'function' && !name?.includes('::') && hasHole(call.package) ? `${HOLE}::${name}` : name;
    const owner = hasHole(call.package) ? walk.package : call.package;
    if (full !== undefined && hasHole(full)) {
      const shapes = [full.split(HOLE)];
      const computed = kind === 'method' ? { methods: shapes } : { names: shapes };
      if (kind !== 'load')
        walk.model.computedNames.push({
          start: this.node.start,
          of: kind === 'method' ? 'method' : 'sub',
          isKept: kind === 'reference',
          ...splitName(full.split(HOLE), kind === 'method' ? undefined : owner),
        });
      walk.call(
        kind === 'load' ? kind : kind === 'method' ? 'computed-method' : 'code',
        { ...this.node },
        { ...common, package: owner, targets: computed },
      );
    } else {
      const known = targets && {
        ...targets,
        made: undefined,
        parameter: undefined,
        anyReference: targets.made ? true : targets.anyReference,
      };
      const isInstaller = call.form === 'probe' && kind === 'code';
      walk.call(
        kind,
        { ...this.node },
        { ...common, ...(isInstaller && { form: 'probe' }), name, package: owner, targets: known },
      );
    }
  }
}

const withHoles = (template: Template): Template => template.flatMap((piece) => piece.split(HOLE));
