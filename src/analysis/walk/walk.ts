import { ENGLISH_NAMES, isPerlsOwn } from '../../perl/special-variables.js';
import type * as Syntax from '../../syntax/tree.js';
import { append, lazy, memoize } from '../collections.js';
import type { CallKind, SymbolType } from '../facts.js';
import { FlowBuilder, type Exits } from '../file/flow-builder.js';
import type { Call, FileModel, Reference, Routine, Use, Variable } from '../file/file-model.js';
import { Scopes } from './scopes.js';

export const READ: Use = { access: 'read' };
export const MODIFY: Use = { access: 'modify' };
export const ASSIGN: Use = { access: 'assign' };
export const MATCHED: Use = { access: 'read', isMatched: true };
export const ESCAPE: Use = { access: 'escape' };

export const isWrite = ({ access }: Use): boolean => access !== 'read' && access !== 'position';

/** What using a part of a value does to the whole. */
export const partOf = (use: Use): Use => (isWrite(use) && use.access !== 'escape' ? MODIFY : use);

/** The grammar is recursive. Every part of the walk goes back to its top through these, so that imports run one way. */
export interface Walkers {
  expression(walk: Walk, node: Syntax.Expression, use: Use): void;
  block(walk: Walk, block: Syntax.Block, use: Use): void;
}

/** What a text is compiled under. For a string eval, that comes from the code around it. */
export interface Setting {
  package: string;
  strictRefs: boolean;
}

/** The texts that each string eval may run, already analysed. `isComplete` says that there are no others. */
export type Evaluated = ReadonlyMap<Syntax.Node, { texts: FileModel[]; isComplete: boolean }>;

export interface OpenLoop {
  label?: string;
  next: Exits;
  last: Exits;
  redo: Exits;
}

/** The state of one walk over a file, and the means to record what it finds. */
export class Walk {
  readonly scopes: Scopes;
  routine: Routine;
  /** What `@_` means here: a block run by `first` or `try` is walked in place, but has its own. */
  args: Variable;
  loops: OpenLoop[] = [];
  quotes = '';
  interpolated = false;
  english = false;
  /** Modules in use, each with the names asked for, or none for its defaults. */
  readonly modules = new Map<string, string[]>();
  readonly definesSub = (name: string): boolean => this.namesAfterSub().has(name);
  private readonly namesAfterSub = lazy(() => {
    const names = this.captured(/\bsub\s+(?=(\w+)((?:::\w+)*))/g);
    return new Set(names.flatMap(([, first = '', rest = '']) => [first, first + rest]));
  });
  readonly namesVariable = memoize(
    (name: string) => /^[\w:]+$/.test(name) && new RegExp(`[$@%][#{]*${name}\\b`).test(this.model.text),
  );
  readonly replacedBuiltins = lazy(() => new Set(this.captured(/\*CORE::GLOBAL::(\w+)/g).map(([, name]) => name)));
  /** Other names that `$_` and `@_` may have: English's, which another file can import, and those of `*name = *_`. */
  readonly namesForUnderscore = lazy(
    () => new Set(['ARG', ...this.captured(/\*(\w+)(?=\s*=\s*\\?\*(?:(?:main)?::)?_\b)/g).map(([, name]) => name)]),
  );
  private readonly globals = new Map<string, Variable>();

  constructor(
    readonly model: FileModel,
    private readonly walkers: Walkers,
    setting: Setting,
    readonly evaluated: Evaluated,
  ) {
    this.routine = this.newRoutine({ kind: 'file', package: setting.package, start: 0, end: model.text.length });
    this.args = this.routine.args;
    const { topic } = this.routine;
    this.scopes = new Scopes({ ...setting, topic, visibleTopic: topic }, model.bindings);
  }

  /** Records the references and calls of an expression, given what is done with its value. */
  expression(node: Syntax.Expression, use: Use = READ): void {
    this.walkers.expression(this, node, use);
  }

  all(nodes: readonly Syntax.Expression[], use: Use = READ): void {
    for (const node of nodes) this.walkers.expression(this, node, use);
  }

  /** `use` is what is done with the value of the last statement. */
  block(block: Syntax.Block, use: Use = READ): void {
    this.walkers.block(this, block, use);
  }

  /** Walks an expression that is evaluated to its end before anything else starts. */
  fullExpression(expression: Syntax.Expression, use: Use = READ): void {
    const first = this.routine.references.length;
    this.expression(expression, use);
    this.holdSince(first);
  }

  /** The same, for a condition whose declarations the following block sees. */
  condition(condition: Syntax.Expression): void {
    this.fullExpression(condition);
    this.scopes.introducePending(condition.end);
  }

  get flow(): FlowBuilder {
    return this.routine.flow;
  }

  get package(): string {
    return this.scopes.current.package;
  }

  newRoutine(
    header: Pick<Routine, 'kind' | 'name' | 'package' | 'node' | 'prototype' | 'isLvalue' | 'parent' | 'start' | 'end'>,
  ): Routine {
    const id = this.model.routines.length;
    const routine: Routine = {
      ...header,
      id,
      flow: new FlowBuilder(),
      args: this.newVariable('arguments', '@', '_', id),
      topic: this.newVariable('topic', '$', '_', id),
      stores: new Map(),
      references: [],
    };
    this.model.routines.push(routine);
    return routine;
  }

  newVariable(kind: Variable['kind'], type: SymbolType, name: string, routine?: number): Variable {
    const variable: Variable = { id: this.model.variables.length, kind, type, name, routine, references: [] };
    this.model.variables.push(variable);
    return variable;
  }

  newTopic(binder: Syntax.Node, aliasOf?: Syntax.Expression[]): Variable {
    return Object.assign(this.newVariable('topic', '$', '_', this.routine.id), { binder, aliasOf });
  }

  /** Makes `topic` the `$_` of the current scope, from the next step on. */
  bindTopic(topic: Variable): void {
    topic.boundAt = this.flow.step();
    this.scopes.bindTopic(topic);
  }

  resolve(type: SymbolType, written: string): Variable {
    const declared = this.scopes.lookup(type + written);
    if (declared) return declared;
    const inMain = written.replace(/^(?:main)?::(?:main::)*/, '');
    const name = (this.english && ENGLISH_NAMES.get(inMain)) || inMain;
    if (name === '_' && type === '$') {
      return written === inMain ? this.scopes.current.visibleTopic : this.scopes.current.topic;
    }
    if (name === '_' && type === '@') return this.args;
    if (isPerlsOwn(name) || name === '') return this.global('special', type, name);
    return this.packageVariable(
      type,
      name.includes('::') ? name : `${written === name ? this.package : 'main'}::${name}`,
    );
  }

  packageVariable(type: SymbolType, qualified: string): Variable {
    return this.global('package', type, qualified);
  }

  refer(variable: Variable, node: Syntax.Node, use: Use): Reference {
    const reference: Reference = {
      variable,
      node,
      start: node.start,
      end: node.end,
      routine: this.routine,
      step: this.flow.step(),
      access: use.access,
      passedTo: use.passedTo,
      aliasedBy: use.aliasedBy,
      indirect: use.indirect,
      isMatched: use.isMatched,
      heldUntil: undefined,
      quotes: this.quotes,
      interpolated: this.interpolated,
    };
    variable.references.push(reference);
    this.routine.references.push(reference);
    this.model.referenceAt.set(node, reference);
    return reference;
  }

  referToTopic(node: Syntax.Node, use: Use): Reference {
    return this.refer(this.scopes.current.visibleTopic, node, use);
  }

  /** Records a call before its arguments are walked, so that they can name it. `run` gives it its step. */
  openCall(kind: CallKind, node: Syntax.Node, details: Partial<Call> = {}): Call {
    const call: Call = {
      id: this.model.calls.length,
      kind,
      node,
      start: node.start,
      end: node.end,
      routine: this.routine.id,
      step: 0,
      topic: this.scopes.current.topic.id,
      package: this.package,
      args: [],
      quotes: this.quotes || undefined,
      ...details,
    };
    this.model.calls.push(call);
    this.model.callAt.set(node, call);
    return call;
  }

  run(call: Call): Call {
    call.step = this.flow.step();
    return call;
  }

  call(kind: CallKind, node: Syntax.Node, details?: Partial<Call>): Call {
    return this.run(this.openCall(kind, node, details));
  }

  /** The subs that were made or referred to from that call on are ones that perl itself will run. */
  markHandlersSince(firstCall: number): void {
    for (const call of this.model.calls.slice(firstCall))
      if (call.kind === 'closure' || call.kind === 'reference') call.handler = 'lasting';
  }

  /** Counts as taking a reference to the named sub that is being walked. An anonymous one is a reference already. */
  referToCurrentSub(node: Syntax.Node): void {
    const { kind, name = '', package: owner } = this.routine;
    if (kind === 'named') this.call('reference', node, { name: `${owner}::${name}` });
  }

  /** Whether the file has a sub of this name, of which perl knows nothing yet. */
  definesLater(name: string): boolean {
    const { routines, forwardDeclarations, constants, imports } = this.model;
    const isKnown = [...routines, ...forwardDeclarations].some((each) => each.name === name);
    return (
      /^\w+$/.test(name) &&
      this.definesSub(name) &&
      !isKnown &&
      !imports.has(name) &&
      !constants.includes(`${this.package}::${name}`)
    );
  }

  /** A bareword that was read as a handle or a class, but is a call if a sub has that name. */
  noteBareword(word: string, start: number): void {
    if (!this.model.hiddenWords.has(word)) this.model.hiddenWords.set(word, start);
  }

  noteQuoted({ start, end }: Syntax.Span): void {
    if (this.model.text.slice(start - 1, end).includes('\n')) this.model.quotedLines.push({ start, end });
  }

  store(place: string): void {
    append(this.routine.stores, place, this.flow.step());
  }

  /** The value in the target is dropped, which may run a destructor. */
  release(target: Syntax.Expression): void {
    this.model.dynamicUses.push({ of: 'release', expression: target, routine: this.routine, step: this.flow.now });
  }

  storeThrough(slot: string, reference: Syntax.Expression): void {
    this.model.dynamicUses.push({
      of: 'store',
      expression: reference,
      slot,
      routine: this.routine,
      step: this.flow.step(),
    });
  }

  private captured(pattern: RegExp): RegExpMatchArray[] {
    return [...this.model.text.matchAll(pattern)];
  }

  /** Operands stay on perl's stack as aliases, so a later call in the same statement can still change them. */
  private holdSince(index: number): void {
    const { references } = this.routine;
    for (let next = index; next < references.length; next++) {
      (references[next] as Reference).heldUntil ??= this.flow.now;
    }
  }

  private global(kind: 'package' | 'special', type: SymbolType, name: string): Variable {
    let variable = this.globals.get(type + name);
    if (!variable) this.globals.set(type + name, (variable = this.newVariable(kind, type, name)));
    return variable;
  }
}
