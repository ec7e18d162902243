/** The kinds of value that go into subs and come out of them. */
import { libraryFunction } from '../../perl/libraries/index.js';
import type * as Syntax from '../../syntax/tree.js';
import { groupBy, memoize } from '../collections.js';
import { argumentsOf } from '../file/arguments.js';
import { isOneValue } from '../file/evaluation.js';
import type { FileModel, Routine } from '../file/file-model.js';
import { builtinOf, enclosing, shortName } from '../file/shapes.js';
import { forEachNode } from '../../syntax/children.js';
import { union, UNKNOWN, type Kinds } from './kinds.js';
import type { Places } from './places.js';
import { importsOf } from './uses.js';

/** The named subs of a one-package file that it reaches by nothing but plain calls. */
export function plainlyCalledSubs({ routines, calls, packages }: FileModel): Routine[] {
  // Any sub can be called as `main->$name`.
  if (packages.length > 1 || calls.some(({ kind }) => kind === 'computed-method')) return [];
  const callsByName = groupBy(calls, ({ name }) => shortName(name ?? ''));
  const subs = groupBy(
    routines.filter(({ kind }) => kind === 'named'),
    ({ name }) => name ?? '',
  );
  return [...subs].flatMap(([name, [sub, rival]]) => {
    const isPlain = (callsByName.get(name) ?? []).every(
      (call) => call.kind === 'function' && call.name === name && (call.form === 'parens' || call.form === 'bare'),
    );
    const { node } = sub ?? {};
    return sub && node && !rival && isPlain && !node.prototype && node.attributes.length === 0 ? [sub] : [];
  });
}

export class CallKinds {
  private readonly closed: Map<string | undefined, Routine>;
  private readonly routineAt: Map<Syntax.Node | undefined, Routine>;
  /** The assignments that copy arguments into parameters, which each call fills by position. */
  private readonly unpacking = new Set<Syntax.Node | undefined>();

  constructor(
    private readonly model: FileModel,
    closed: readonly Routine[],
    private readonly places: Places,
    private readonly evaluate: (node: Syntax.Expression, isList: boolean) => Kinds,
  ) {
    this.closed = new Map(closed.map((sub) => [sub.name, sub]));
    this.routineAt = new Map(model.routines.map((routine) => [routine.node, routine]));
    for (const sub of closed) {
      const { parameters, uses } = argumentsOf(model, sub);
      const onlyReads = uses.every(
        ({ reference }) => reference.access === 'read' && !reference.passedTo && !reference.aliasedBy,
      );
      for (const [declaration, own] of groupBy(parameters, ({ variable }) => variable.declaration?.parent)) {
        if (onlyReads && declaration?.kind === 'declaration' && declaration.items.length === own.length)
          this.unpacking.add(declaration.parent);
      }
    }
    const followed = new Set(closed.map(({ args }) => args));
    for (const variable of model.variables)
      if (variable.kind === 'arguments' && !followed.has(variable)) places.escape([places.variable(variable)]);
  }

  takesParameters(node: Syntax.Assignment): boolean {
    return this.unpacking.has(node);
  }

  run(node: Syntax.Node): void {
    const sub = node.kind === 'call' ? this.closed.get(node.name) : undefined;
    if ('args' in node) for (const each of node.args) if (!isOneValue(each)) this.places.makeElements(each);
    if (node.kind === 'sub') this.define(node);
    else if (node.kind === 'eval') this.places.escape(this.returnedBy(node.body, true));
    else if (node.kind === 'use') this.giveAway(node.args);
    else if (node.kind === 'call' && sub) this.pass(node.args, sub);
    else if (node.kind === 'method') this.giveAway([node.invocant, ...node.args], 1);
    else if (node.kind === 'invoke' || (node.kind === 'call' && !this.onlyReads(node))) this.giveAway(node.args);
    if ((node.kind === 'call' || node.kind === 'invoke') && !sub) {
      const shared = this.model.referenceAt.get(node)?.variable;
      if (shared?.kind === 'arguments') this.places.escape([this.places.variable(shared)]);
    }
  }

  result(node: Syntax.Call, isList: boolean): Kinds {
    const body = this.closed.get(node.name)?.node?.body;
    return body ? this.places.read([this.places.at(body)], isList ? 'list' : 'scalar') : UNKNOWN;
  }

  /** The value of a block's last statement. */
  resultOf(block: Syntax.Block, isList: boolean): Kinds {
    const last = block.statements.at(-1);
    if (!last) return isList ? [] : ['undef'];
    if (last.kind === 'bare') return this.resultOf(last.body, isList);
    if (last.kind === 'if') {
      const bodies = [...last.branches.map(({ body }) => body), last.otherwise ?? []].flat();
      const tests = last.otherwise ? [] : last.branches.map(({ condition }) => this.evaluate(condition, false));
      return union(...bodies.map((body) => this.resultOf(body, isList)), ...tests);
    }
    if (last.kind !== 'statement') return UNKNOWN;
    const value = this.evaluate(last.expression, isList);
    return last.modifier ? union(value, ['text', 'undef'], this.evaluate(last.modifier.condition, false)) : value;
  }

  private returnedBy(body: Syntax.Block, isList: boolean): Kinds {
    const returned = this.returnsOf(body).map(({ args }): Kinds => {
      const last = args.at(-1);
      if (isList) return union(...args.map((each) => this.evaluate(each, true)));
      return last ? this.evaluate(last, false) : ['undef'];
    });
    return union(this.resultOf(body, isList), ...returned, this.jumpsAway(body) ? UNKNOWN : []);
  }

  private readonly exitsOf = memoize((body: Syntax.Block): Syntax.Call[] => {
    const exits: Syntax.Call[] = [];
    const isOwner = (outer: Syntax.Node): outer is Syntax.Node => outer.kind === 'sub' || outer.kind === 'eval';
    forEachNode(body, (node) => {
      const isExit = node.kind === 'call' && /^(return|goto)$/.test(builtinOf(node) ?? '');
      if (isExit && enclosing(node, isOwner) === body.parent) exits.push(node);
    });
    return exits;
  });

  private returnsOf(body: Syntax.Block): Syntax.Call[] {
    return this.exitsOf(body).filter((exit) => builtinOf(exit) === 'return');
  }

  private jumpsAway(body: Syntax.Block): boolean {
    return this.exitsOf(body).some((exit) => builtinOf(exit) === 'goto');
  }

  private define(node: Syntax.Sub): void {
    const { places } = this;
    const { body, signature } = node;
    if (!body) return;
    const isClosed = this.closed.get(node.name) === this.routineAt.get(node) && this.closed.has(node.name);
    for (const { variable, defaultValue } of signature?.parameters ?? []) {
      if (variable && defaultValue) places.assign(variable, this.evaluate(defaultValue, false));
      if (variable && !isClosed) places.assign(variable, UNKNOWN);
    }
    for (const context of ['list', 'scalar']) {
      const returned = this.returnedBy(body, context === 'list');
      if (isClosed) places.fill(places.at(body), returned, context);
      else places.escape(returned);
    }
  }

  private pass(args: readonly Syntax.Expression[], sub: Routine): void {
    const { places } = this;
    const from = (position: number): Kinds => union(...args.slice(position).map((each) => this.evaluate(each, true)));
    const firstList = args.findIndex((each) => !isOneValue(each));
    const exact = firstList < 0 ? args.length : firstList;
    const shared = places.variable(sub.args);
    places.fill(shared, from(0));
    for (const argument of args) places.assign(argument, [...shared.written]);
    for (const { position, variable } of argumentsOf(this.model, sub).parameters) {
      const argument = position < exact ? args[position] : undefined;
      places.fill(places.variable(variable), argument ? this.evaluate(argument, false) : union(from(exact), ['undef']));
    }
    for (const [position, { variable, slurpy }] of (sub.node?.signature?.parameters ?? []).entries())
      if (variable && slurpy) places.assign(variable, from(Math.min(position, exact)));
  }

  /** Unseen code may write to its arguments, and to all that they lead to. Those before `first` it only follows. */
  private giveAway(args: readonly Syntax.Expression[], first = 0): void {
    for (const [position, argument] of args.entries()) {
      this.places.escape(this.evaluate(argument, true));
      if (position >= first) this.places.assign(argument, UNKNOWN);
    }
  }

  private readonly onlyReads = memoize(({ name: written, args }: Syntax.Call): boolean => {
    const name = shortName(written);
    const imported = importsOf(this.model).findLast(({ names }) => names.has(name))?.module;
    const module = name === written ? imported : written.slice(0, -name.length - 2);
    const isReplaced = this.model.routines.some((routine) => routine.name === name);
    const call = module === undefined || isReplaced ? undefined : libraryFunction(module, name);
    const reads = (position: number): boolean => call?.access(position, Infinity) === 'read';
    return call?.references === 'reads' && !call.callsBack && [...args.keys(), args.length].every(reads);
  });
}
