/**
 * Which kinds of value each expression of one file may have. The order of statements is ignored: a variable has every
 * kind that anything stores in it. What comes from other code is unknown, and so is all that such code can write to.
 */
import { writesArgument, yieldsOneValue } from '../../perl/builtins.js';
import { childrenOf, forEachNode } from '../../syntax/children.js';
import type * as Syntax from '../../syntax/tree.js';
import { isOneValue } from '../file/evaluation.js';
import type { FileModel, Routine } from '../file/file-model.js';
import { builtinOf, constantText, enclosing, isShortCircuit, unwrap } from '../file/shapes.js';
import { CallKinds } from './call-kinds.js';
import { ANY_KEY, TEXT, union, UNKNOWN, type Kinds } from './kinds.js';
import { itemsOf, PASSES_ITEMS, Places } from './places.js';

const OR_UNDEF: Kinds = ['text', 'undef'];

/** Builtins that give strings and numbers, or undef. */
const GIVES_TEXT =
  /^(-\w|split|unpack|keys|read(line|dir|link|pipe)?|glob|l?stat|(local|gm)time|times|caller|get\w+|cho[m]?p|printf?|say|push|unshift|close(dir)?|(sys)?(open|read|write|seek)|opendir|tell|eof|binmode|system|unlink|sleep|srand|flock)$/;

export class ValueKinds {
  readonly places: Places;
  private readonly calls: CallKinds;
  private known = { scalar: new Map<Syntax.Node, Kinds>(), list: new Map<Syntax.Node, Kinds>() };

  /** `closed` are the subs that nothing calls but the plain calls of this file. */
  constructor(
    private readonly model: FileModel,
    closed: readonly Routine[],
  ) {
    this.places = new Places(model, (node) => this.of(node));
    this.calls = new CallKinds(model, closed, this.places, (node, isList) => this.of(node, isList));
    const nodes: Syntax.Node[] = [];
    forEachNode(model.tree.root, (node) => nodes.push(node));
    do {
      this.places.hasGrown = false;
      this.known = { scalar: new Map(), list: new Map() };
      for (const node of nodes) this.run(node);
      this.bindLoops();
    } while (this.hasGrown());
  }

  private hasGrown(): boolean {
    return this.places.hasGrown;
  }

  of(node: Syntax.Expression, isList = false): Kinds {
    const known = isList ? this.known.list : this.known.scalar;
    let kinds = known.get(node);
    if (!kinds) known.set(node, (kinds = this.evaluate(node, isList)));
    return kinds;
  }

  private all(nodes: readonly Syntax.Expression[]): Kinds {
    return union(...nodes.map((node) => this.of(node, true)));
  }

  /** A loop's variable is an alias of the items. */
  private bindLoops(): void {
    const { places, model } = this;
    const isOverwritten = model.routines.some(
      ({ topic, id }) => id > 0 && topic.references.some(({ access }) => access !== 'read'),
    );
    for (const variable of model.variables) {
      if (!variable.aliasOf && !variable.binder) continue;
      const alias = places.variable(variable);
      places.fill(alias, variable.aliasOf ? this.all(variable.aliasOf) : ['undef', 'unknown']);
      if (variable.kind === 'topic' && isOverwritten) places.write([alias], UNKNOWN);
      for (const item of variable.aliasOf ?? []) {
        places.makeElements(item);
        places.assign(item, [...alias.written]);
      }
    }
  }

  /** What the node itself stores. */
  private run(node: Syntax.Node): void {
    const { places } = this;
    const implicit = node.kind === 'variable' ? undefined : this.model.referenceAt.get(node);
    if (implicit?.variable.kind === 'topic' && implicit.access !== 'read' && implicit.access !== 'position')
      places.write([places.variable(implicit.variable)], OR_UNDEF);
    if (node.kind === 'assignment') this.runAssignment(node);
    else if (node.kind === 'unary' && /^(\+\+|--)$/.test(node.operator)) places.assign(node.operand, TEXT);
    else if (node.kind === 'bind' && isOneValue(node)) places.assign(node.target, TEXT);
    else if (node.kind === 'declaration' && (node.keyword !== 'my' || node.hasAttributes))
      places.assign(node, node.keyword === 'local' ? ['undef'] : UNKNOWN);
    else if (node.kind === 'try' && node.error) places.assign(node.error, UNKNOWN);
    else if (node.kind === 'format') for (const part of node.parts) places.assign(part, TEXT);
    else if (node.kind === 'call' && builtinOf(node)) this.runBuiltin(node, builtinOf(node) ?? '');
    else this.calls.run(node);
  }

  private runAssignment(node: Syntax.Assignment): void {
    const { places } = this;
    const { operator, target, value } = node;
    if (operator !== '=') return places.assign(target, isShortCircuit(operator.slice(0, -1)) ? this.of(value) : TEXT);
    if (this.calls.takesParameters(node)) return;
    if (isOneValue(node)) return places.assign(target, this.of(value));
    const targets = target.kind === 'list' || target.kind === 'declaration' ? target.items : [target];
    let values = value.kind === 'list' ? value.items : [value];
    for (const item of targets) {
      const [first, ...rest] = values;
      if (isOneValue(item)) {
        const isExact = first !== undefined && isOneValue(first);
        places.assign(item, isExact ? this.of(first) : union(this.all(values), ['undef']));
        if (isExact) values = rest;
      } else if (item.kind === 'variable' || item.kind === 'dereference') {
        this.fill(places.containers(item), item.type, values);
      } else {
        places.assign(item, union(this.all(values), ['undef']));
      }
    }
  }

  private fill(containers: Kinds, type: string, items: readonly Syntax.Expression[]): void {
    const { places, model } = this;
    const isPairs = type === '%' && items.length % 2 === 0 && items.every(isOneValue);
    if (!isPairs)
      return places.write(containers, type === '%' && items[0] ? union(this.all(items), ['undef']) : this.all(items));
    for (const [index, item] of items.entries()) {
      const key = index % 2 === 1 ? items[index - 1] : undefined;
      const name = key?.kind === 'string' ? constantText(model.text, key) : undefined;
      if (key) places.write(containers, this.of(item), name && !name.includes('\\') ? name : ANY_KEY);
    }
  }

  private runBuiltin(node: Syntax.Call, builtin: string): void {
    const { places } = this;
    const [first, ...rest] = node.args;
    if (!first) return;
    if (/^(push|unshift|splice)$/.test(builtin))
      return places.write(places.containers(first), this.all(builtin === 'splice' ? rest.slice(2) : rest));
    if (builtin === 'undef' || (builtin === 'delete' && first.kind === 'subscript' && first.bracket === '['))
      return places.assign(first, isOneValue(first) || first.kind === 'subscript' ? ['undef'] : []);
    if (/^(tie|dbmopen)$/.test(builtin)) places.escape(places.containers(first));
    // What is blessed has methods and overloads, and what is thrown or compared is seen by other code.
    if (/^(tie|bless|die|goto)$/.test(builtin) || (builtin === 'sort' && node.indirect))
      places.escape(this.all(node.args));
    if (/^(pop|shift|delete)$/.test(builtin)) return;
    const makesHandle = /^(open|opendir|sysopen|pipe|socket|socketpair|accept)$/.test(builtin);
    for (const [position, argument] of node.args.entries()) {
      if (writesArgument(builtin, position, node.args.length)) places.assign(argument, makesHandle ? ['opaque'] : TEXT);
      else if (builtin === 'open' && position > 1) places.write(this.of(argument), TEXT);
    }
  }

  private evaluate(node: Syntax.Expression, isList: boolean): Kinds {
    const { places } = this;
    switch (node.kind) {
      case 'number':
      case 'words':
        return TEXT;
      case 'string':
        return node.form === 'command' ? OR_UNDEF : TEXT;
      case 'angle':
      case 'bind':
        return OR_UNDEF;
      case 'pattern':
        return node.operator === 'qr' ? ['opaque'] : OR_UNDEF;
      case 'sub':
        return ['opaque'];
      case 'variable':
      case 'dereference':
        if (node.type === '*') return ['opaque'];
        if (node.type === '$' && node.kind === 'variable') return this.sortItem(node) ?? places.scalar(node);
        if (node.type !== '$' && (!isList || isOneValue(node))) return TEXT;
        return union(
          places.read(places.containers(node)),
          node.type === '%' ? TEXT : node.type === '$' ? ['undef'] : [],
        );
      case 'subscript': {
        const { base, selects } = node;
        const isOfList = base.kind === 'list' || base.kind === 'words';
        const held = isOfList ? this.of(base, true) : places.read(places.containers(base), places.keyOf(node));
        return union(held, selects === '%' ? OR_UNDEF : ['undef']);
      }
      case 'constructor':
        this.fill([places.at(node)], node.type, node.items);
        return [places.at(node)];
      case 'list':
      case 'declaration': {
        const last = node.items.at(-1);
        return isList ? this.all(node.items) : last ? this.of(last) : ['undef'];
      }
      case 'unary':
        if (node.operator === '\\') return this.referenceTo(node);
        return node.operator === '+' ? this.of(node.operand, isList) : this.computedFrom(node);
      case 'binary': {
        const last = node.operands.at(-1) ?? node;
        if (node.operator === 'x' && isList) return union(TEXT, this.all(node.operands));
        if (!isShortCircuit(node.operator)) return this.computedFrom(node);
        const earlier = union(...node.operands.slice(0, -1).map((operand) => this.of(operand)));
        const isOr = !/^(&&|and)$/.test(node.operator);
        return union(
          earlier.filter((kind) => !isOr || kind !== 'undef'),
          this.of(last, isList),
        );
      }
      case 'assignment':
        return isOneValue(node) || isList ? this.of(node.target, isList) : TEXT;
      case 'ternary':
        return union(this.of(node.whenTrue, isList), this.of(node.whenFalse, isList));
      case 'do':
      case 'eval':
        return union(this.calls.resultOf(node.body, isList), node.kind === 'eval' ? ['undef', 'unknown'] : []);
      case 'control':
        return [];
      case 'call':
        return builtinOf(node) ? this.ofBuiltin(node, builtinOf(node) ?? '', isList) : this.calls.result(node, isList);
      default:
        return UNKNOWN;
    }
  }

  /** An overloaded operator may give anything. */
  private computedFrom(node: Syntax.Unary | Syntax.Binary): Kinds {
    const operands = childrenOf(node) as Syntax.Expression[];
    return operands.some((operand) => this.of(operand).includes('unknown')) ? ['text', 'unknown'] : TEXT;
  }

  private referenceTo(node: Syntax.Unary): Kinds {
    const { places } = this;
    const { operand } = node;
    const inner = operand.kind === 'declaration' && !operand.parenthesized ? operand.items[0] : operand;
    if (inner?.kind === 'variable' || inner?.kind === 'dereference')
      return inner.type === '*'
        ? ['opaque']
        : places.containers(inner).map((kind) => (kind === 'undef' ? places.at(node) : kind));
    if (inner && (inner.kind === 'call' || inner.kind === 'invoke') && !inner.parens) return ['opaque'];
    // An element or a list is written through the reference in ways that are not followed.
    places.assign(operand, UNKNOWN);
    places.escape(this.of(operand, true));
    return isOneValue(node) ? ['opaque'] : UNKNOWN;
  }

  /** `$a` and `$b` in the block of a `sort`. */
  private sortItem(node: Syntax.Variable): Kinds | undefined {
    if (!/^[ab]$/.test(node.name) || this.model.referenceAt.get(node)?.variable.kind !== 'package') return undefined;
    const block = enclosing(
      node,
      (outer): outer is Syntax.Block => outer.kind === 'block' && outer.parent?.kind !== 'do',
    );
    const sort = block?.parent;
    return sort?.kind === 'call' && builtinOf(sort) === 'sort' ? this.all(sort.args) : undefined;
  }

  private ofBuiltin(node: Syntax.Call, builtin: string, isList: boolean): Kinds {
    const { places } = this;
    const [first] = node.args;
    if (/^(return|die|exit|goto)$/.test(builtin)) return [];
    if (builtin === 'undef') return ['undef'];
    if (builtin === '__SUB__') return ['opaque'];
    if (builtin === 'scalar' || builtin === 'delete')
      return first ? this.of(first, builtin === 'delete' && isList) : UNKNOWN;
    if (/^(shift|pop|splice|values|each)$/.test(builtin)) {
      const own = this.model.referenceAt.get(node)?.variable;
      const held = places.read(first ? places.containers(unwrap(first)) : own ? [places.variable(own)] : UNKNOWN);
      if (builtin === 'values') return isList ? held : TEXT;
      return union(held, builtin === 'each' ? OR_UNDEF : builtin === 'splice' && isList ? [] : ['undef']);
    }
    if (builtin === 'map') {
      if (!isList) return TEXT;
      return node.block ? this.calls.resultOf(node.block, true) : this.all(node.args.slice(0, 1));
    }
    if (PASSES_ITEMS.test(builtin)) return isList ? this.all(itemsOf(node)) : OR_UNDEF;
    if (builtin === 'bless') return first ? this.of(first) : UNKNOWN;
    return yieldsOneValue(builtin) || GIVES_TEXT.test(builtin) ? OR_UNDEF : UNKNOWN;
  }
}
