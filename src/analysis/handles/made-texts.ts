/** Follows a value back to where it is made as text. What is not seen to be anything else may be any text. */
import { STANDARD_HANDLES } from '../../perl/builtins.js';
import type * as Syntax from '../../syntax/tree.js';
import { memoize } from '../collections.js';
import { isOneValue } from '../file/evaluation.js';
import type { Call, FileModel, Reference, Routine, Variable } from '../file/file-model.js';
import { builtinOf, isShortCircuit, shortName, textOf, unwrap } from '../file/shapes.js';
import { localsOf, type Local } from '../strictness/locals.js';
import { KnownText, UNKNOWN } from './known-text.js';
import { editsText, isInLoop, isTestedReference, resultsOf, shiftsBefore } from './mention-shapes.js';
import {
  ANY_SUB,
  argumentPlaces,
  ASSIGNED,
  COMPUTED_KEYS,
  FILLED,
  FROM,
  keyOf,
  keyPlace,
  resultPlace,
  unlocalizedPlace,
  variablePlace,
  WITHIN,
} from './name-places.js';
import { passingOf, storeInto } from './stores.js';

/** The value itself, or what it refers to. */
export type Depth = '' | typeof WITHIN;

/** Builtins that give numbers, truth values, or the name of a handle that has been selected by that name. */
const GIVES_NO_NAME =
  /^(-\w|abs|binmode|cho[m]p|close(dir)?|defined|die|eof|exists|exit|fileno|flock|fork|hex|r?index|int|length|l?stat|oct|open(dir)?|ord|pipe|pos|printf?|push|rand|require|return|say|seek|select|sleep|sys(open|read|seek|tem|write)|read|tell|tied?|time|undef|unlink|unshift|wait(pid)?|wantarray|warn)$/;
const PASSES_VALUES = /^(shift|pop|splice|values|delete|sort|reverse|grep|scalar|bless)$/;
/** The functions of List::Util and its kin that give some of their arguments. */
export const PICKS_VALUES =
  /^(first(val)?|lastval|(min|max)(str)?|shuffle|uniq\w*|reduce|head|tail|sample|pair\w+|dclone)$/;

/** Marks a text that stands for a variable of this file. */
const OWN = '\x02';
/** Follows that, with an offset, for the value of one `local`. */
const LOCAL = '@';

export class MadeTexts {
  constructor(private readonly model: FileModel) {}

  /** Texts with holes, and places that other routines fill. */
  textsOf(node: Syntax.Expression | undefined, depth: Depth = ''): string[] {
    return this.resolved(this.of(node, depth));
  }

  textsIn({ id }: Variable, part: Depth | typeof FILLED): readonly string[] {
    return this.behind(OWN + id + part);
  }

  /** What a mention stores in its variable, or through it. */
  textsStoredBy(reference: Reference, part: '' | typeof FILLED): string[] {
    return this.resolved(part === FILLED ? this.filledBy(reference) : this.storedBy(reference, ''));
  }

  private resolved(texts: readonly string[]): string[] {
    return [...new Set(texts.flatMap((text) => (text.startsWith(OWN) ? this.behind(text) : text)))];
  }

  private readonly behind = memoize((own: string): string[] => {
    const all = new Set([own]);
    for (const text of all) if (text.startsWith(OWN)) for (const next of this.sourcesOf(text)) all.add(next);
    return [...all].filter((text) => !text.startsWith(OWN));
  });

  private of(expression: Syntax.Expression | undefined, depth: Depth): string[] {
    const node = expression && unwrap(expression);
    const all = (nodes: readonly Syntax.Expression[]): string[] => nodes.flatMap((each) => this.of(each, depth));
    switch (node?.kind) {
      case undefined:
      case 'number':
      case 'sub':
      case 'control':
        return [];
      case 'list':
      case 'declaration':
        return all(node.items);
      case 'ternary':
        return all([node.whenTrue, node.whenFalse]);
      case 'assignment':
        return all(node.operator === '=' ? [node.value] : [node.target]);
      case 'do':
      case 'eval':
        return all(resultsOf(node.body));
      case 'constructor':
        return depth ? this.deeply(node.items) : [];
      case 'unary':
        if (node.operator === '\\') return depth ? this.deeply([node.operand]) : [];
        return /^(\+\+?|--)$/.test(node.operator) ? all([node.operand]) : [];
      case 'binary':
        if (isShortCircuit(node.operator)) return all(node.operands);
        return depth ? [] : this.ofOperator(node);
      case 'variable':
        return this.ofVariable(node, depth);
      case 'dereference':
        return this.of(node.target, node.type === '*' ? depth : WITHIN);
      case 'subscript':
        return this.ofElement(node, depth);
      case 'call':
        return this.ofCall(node, depth);
      case 'method':
        return [FROM + resultPlace(typeof node.method === 'string' ? node.method : ANY_SUB) + depth];
      case 'invoke':
        return node.parens ? [FROM + resultPlace(ANY_SUB) + depth] : [];
      case 'words':
        return depth ? [] : node.words.map((word) => textOf(this.model.text, word));
      case 'string':
        return depth || node.form === 'word' ? [] : this.ofPieces(node, node.parts.at(-1));
      default:
        return depth ? [] : [UNKNOWN];
    }
  }

  private deeply(nodes: readonly Syntax.Expression[]): string[] {
    return nodes.flatMap((node) => [...this.of(node, ''), ...this.of(node, WITHIN)]);
  }

  private ofOperator(node: Syntax.Binary): string[] {
    const { operator, operands } = node;
    if (operator === '.') return this.ofPieces(node, operands.at(-1));
    if (operator === 'x') return operands[0]?.kind === 'list' ? this.of(operands[0], '') : [UNKNOWN];
    return /^(\.\.\.?|[|&^]\.?)$/.test(operator) && operands.some(({ kind }) => kind === 'string') ? [UNKNOWN] : [];
  }

  /** `"${package}::$name"` only says where to look for a name that was made elsewhere, and `">&$name"` what to do with it. */
  private ofPieces(node: Syntax.Expression, last: Syntax.Expression | undefined): string[] {
    const passesOn = (text: string): boolean => /(^|::|'|^\s*\+?[<>]+&=?\s*)\0$/.test(text);
    return new KnownText(this.model, false)
      .of(node)
      .flatMap((text) => (last && passesOn(text) ? this.of(last, '') : text.replace(/^.*(::|'|[<>]&=?\s*)/, '')));
  }

  private ofVariable(node: Syntax.Variable, depth: Depth): string[] {
    const reference = this.model.referenceAt.get(node);
    if (!reference || node.type === '*' || node.sigil === '$#') return [];
    const { variable, routine } = reference;
    if (variable.kind === 'arguments') return this.ofArgument(routine, undefined, depth);
    if (variable.kind === 'special' || node.name.endsWith('::')) return depth ? [] : [UNKNOWN];
    if (!depth && isTestedReference(this.model, reference)) return [];
    const local = depth ? undefined : this.localsOf(variable).get(reference);
    if (!local) return [OWN + variable.id + depth];
    const isAtRisk = ({ routine: caller, step }: Call): boolean =>
      caller === routine.id && local.steps.from <= step && (step <= reference.step || isInLoop(node, local.owner));
    const byCallees = this.model.calls.some(isAtRisk) ? [FROM + unlocalizedPlace(variable)] : [];
    return [`${OWN}${variable.id}${LOCAL}${local.reference.start}`, ...byCallees];
  }

  /** For each mention, the `local` of its own routine that is sure to be in force. It hides what other code has stored. */
  private readonly localsOf = memoize((variable: Variable): Map<Reference, Local> => {
    const isFollowed = variable.type === '$' && variable.references.every(({ access }) => access !== 'escape');
    const locals = isFollowed && variable.kind === 'package' ? localsOf(this.model, variable) : [];
    if (locals.some(({ isConditional }) => isConditional)) return new Map();
    return new Map(
      locals.flatMap((local) => [local.reference, ...local.mentions].map((each) => [each, local] as const)),
    );
  });

  /** What the file stores in the variable where no `local` of its own is in force. */
  unlocalizedTextsIn(variable: Variable): string[] {
    const free = variable.references.filter((each) => !this.localsOf(variable).has(each));
    return this.resolved(free.flatMap((reference) => this.storedBy(reference, '')));
  }

  private variableAt(node: Syntax.Expression): Variable | undefined {
    return this.model.referenceAt.get(unwrap(node))?.variable;
  }

  private ofElement(node: Syntax.Subscript, depth: Depth): string[] {
    const { text, referenceAt } = this.model;
    const { base, index } = node;
    const reference = referenceAt.get(base);
    if (reference?.variable.kind === 'arguments') {
      const shifts = index.kind === 'number' ? shiftsBefore(reference) : undefined;
      return this.ofArgument(
        reference.routine,
        shifts === undefined ? shifts : shifts + Number(textOf(text, index)),
        depth,
      );
    }
    const key = keyOf(text, node);
    // `*FH{IO}` is a reference.
    if ('type' in base && base.type === '*') return key === 'NAME' ? [UNKNOWN] : [];
    if (key === undefined || reference?.variable.kind === 'special') return this.of(base, depth);
    const holder = this.variableAt(base.kind === 'dereference' ? base.target : base);
    return [FROM + keyPlace(key) + depth, ...(holder ? [OWN + holder.id + COMPUTED_KEYS + depth] : [])];
  }

  /** What the same variable gets under keys that are worked out, any of which may be the one that is read. */
  private underComputedKeys({ references }: Variable, depth: Depth): string[] {
    return references.flatMap(({ node }) => {
      const store = storeInto(node);
      const isComputed = store?.target.kind === 'subscript' && keyOf(this.model.text, store.target) === undefined;
      return isComputed ? this.ofStore(store.operation, store.target, depth) : [];
    });
  }

  private ofArgument(routine: Routine, position: number | undefined, depth: Depth): string[] {
    // Outside a sub, `shift` takes from the command line.
    if (routine.kind === 'file' || routine.kind === 'phase') return depth ? [] : [UNKNOWN];
    return argumentPlaces(routine.name ?? ANY_SUB, position).map((place) => FROM + place + depth);
  }

  private ofCall(node: Syntax.Call, depth: Depth): string[] {
    if (STANDARD_HANDLES.has(node.name)) return [];
    const { name, args, block } = node;
    const builtin = builtinOf(node);
    const ofArguments = (from = 0): string[] => args.slice(from).flatMap((each) => this.of(each, depth));
    if (builtin === undefined) {
      // A bareword handle is a use like any other.
      if (!node.parens && !args[0] && this.model.referenceAt.get(node)?.variable.type === '<' && !this.isDefined(node))
        return [];
      const place = this.isConstant(node) ? keyPlace(shortName(name)) : resultPlace(name);
      return [FROM + place + depth, ...(PICKS_VALUES.test(shortName(name)) ? ofArguments() : [])];
    }
    if (builtin === 'map') return (block ? resultsOf(block) : args.slice(0, 1)).flatMap((each) => this.of(each, depth));
    if (builtin === 'scalar' && args.some((each) => 'type' in each && each.type !== '$' && each.kind !== 'constructor'))
      return [];
    if (builtin === 'bless') return this.of(args[0], depth);
    if (!PASSES_VALUES.test(builtin)) return depth || GIVES_NO_NAME.test(builtin) ? [] : [UNKNOWN];
    const reference = this.model.referenceAt.get(args[0] ?? node);
    if (reference?.variable.kind === 'arguments' || !args[0]) {
      const routine = reference?.routine ?? (this.model.routines[0] as Routine);
      return this.ofArgument(routine, builtin === 'shift' && reference ? shiftsBefore(reference) : undefined, depth);
    }
    const reversesText = builtin === 'reverse' && !depth && args.every(({ kind }) => kind !== 'dereference');
    return [...ofArguments(builtin === 'grep' && !block ? 1 : 0), ...(reversesText ? [UNKNOWN] : [])];
  }

  private readonly sourcesOf = memoize((own: string): string[] => {
    const variable = this.model.variables[Number.parseInt(own.slice(OWN.length), 10)];
    if (!variable) return [UNKNOWN];
    const { id, kind, references, aliasOf, standsFor } = variable;
    if (own.endsWith(FILLED)) return references.flatMap((reference) => this.filledBy(reference));
    const depth = own.endsWith(WITHIN) ? WITHIN : '';
    const [, localAt] = own.split(LOCAL);
    const inForce = [...this.localsOf(variable)].filter(([, local]) => `${local.reference.start}` === localAt);
    if (localAt !== undefined) return inForce.flatMap(([reference]) => this.storedBy(reference, ''));
    if (own.includes(COMPUTED_KEYS)) return this.underComputedKeys(variable, depth);
    const texts = [
      ...(kind === 'package' || standsFor ? [FROM + variablePlace(standsFor ?? variable) + depth] : []),
      ...(kind === 'topic' && !aliasOf && !depth ? [UNKNOWN] : []),
      ...(aliasOf ?? []).flatMap((item) => this.of(item, depth)),
      ...this.ofSignature(variable, depth),
      ...references.flatMap((reference) => this.storedBy(reference, depth)),
      // What is stored through `\@list` is in the list itself.
      ...(depth || references.some(({ access }) => access === 'escape') ? [OWN + id + FILLED] : []),
    ];
    const isCounted = references.some(({ node: { parent } }) => parent?.kind === 'unary' && parent.operator === '++');
    return isCounted && !depth ? texts.flatMap(counted) : texts;
  });

  private ofSignature({ declaration, references: [first] }: Variable, depth: Depth): string[] {
    const parameters = first?.routine.node?.signature?.parameters ?? [];
    const position = parameters.findIndex(({ variable }) => variable !== undefined && variable === declaration);
    const parameter = parameters[position];
    if (!first || !parameter) return [];
    const passed = this.ofArgument(first.routine, parameter.slurpy ? undefined : position, depth);
    return [...passed, ...this.of(parameter.defaultValue, depth)];
  }

  private storedBy(reference: Reference, depth: Depth): string[] {
    const { node, hidden, passedTo, aliasedBy, indirect, isEditedToo } = reference;
    if (hidden) return [UNKNOWN];
    const store = storeInto(node);
    const isEdited = !depth && (store ? isEditedToo === true : editsText(this.model.text, reference));
    return [
      ...(passedTo && !depth ? passingOf(node).map((place) => FROM + place + ASSIGNED) : []),
      ...(aliasedBy && !indirect ? aliasedBy.references.flatMap((alias) => this.storedByAlias(alias, depth)) : []),
      ...(store?.isThroughReference === false ? this.ofStore(store.operation, store.target, depth) : []),
      ...(isEdited ? [UNKNOWN] : []),
    ];
  }

  private storedByAlias(alias: Reference, depth: Depth): string[] {
    return alias.access === 'read' ? [] : this.storedBy({ ...alias, aliasedBy: undefined }, depth);
  }

  private ofStore(operation: Syntax.Assignment | Syntax.Call, target: Syntax.Node, depth: Depth): string[] {
    if (operation.kind === 'call') return operation.args.slice(1).flatMap((each) => this.of(each, depth));
    const { operator, value, target: whole } = operation;
    if (!/^(\|\||&&|\/\/)?=$/.test(operator)) return !depth && /^[.x]=$/.test(operator) ? [UNKNOWN] : [];
    const source = this.model.referenceAt.get(unwrap(value));
    const isUnpacking = source?.variable.kind === 'arguments' && unwrap(value).kind === 'variable';
    const index = 'items' in whole ? whole.items.findIndex((item) => item === target) : -1;
    const isOne = target.kind === 'subscript' || ('type' in target && target.type === '$');
    const shifts = isUnpacking && isOne && index >= 0 ? shiftsBefore(source) : undefined;
    if (source && shifts !== undefined) return this.ofArgument(source.routine, shifts + index, depth);
    const isList = whole.kind === 'list' || (whole.kind === 'declaration' && whole.parenthesized);
    return isList && isOne && index >= 0 && !depth ? this.at([value], index) : this.of(value, depth);
  }

  /** The same as `textsOf`, for one value of a list. */
  textsAt(items: readonly Syntax.Expression[], position: number): string[] {
    return this.resolved(this.at(items, position));
  }

  private at(items: readonly Syntax.Expression[], position: number): string[] {
    const [only, second] = items.map(unwrap);
    if (only?.kind === 'list' && !second) return this.at(only.items, position);
    const isSubCall =
      only?.kind === 'call' && only.parens && !builtinOf(only) && !PICKS_VALUES.test(shortName(only.name));
    if (isSubCall && !second && !this.isConstant(only)) return [FROM + resultPlace(only.name, position)];
    const isExact = items.slice(0, position + 1).every(isOneValue);
    return (isExact ? items.slice(position, position + 1) : items).flatMap((item) => this.of(item, ''));
  }

  private isDefined(node: Syntax.Call): boolean {
    return this.isConstant(node) || this.model.routines.some(({ name }) => name === shortName(node.name));
  }

  private isConstant({ name }: Syntax.Call): boolean {
    return this.model.constants.some((each) => shortName(each) === shortName(name));
  }

  /** What is stored through the reference that the mention gives: at once, by a callee, or through a copy. */
  private filledBy({ node: mention }: Reference): string[] {
    const store = storeInto(mention);
    if (store)
      return store.isThroughReference
        ? [...this.ofStore(store.operation, store.target, ''), ...this.ofStore(store.operation, store.target, WITHIN)]
        : [];
    const whole = mention.parent?.kind === 'declaration' ? mention.parent : mention;
    const node = whole.parent?.kind === 'unary' && whole.parent.operator === '\\' ? whole.parent : whole;
    const { parent } = node;
    const copies = parent?.kind === 'assignment' && parent.value === node ? parent.target : undefined;
    return [
      ...passingOf(node).map((place) => FROM + place + FILLED),
      ...(copies && 'items' in copies ? copies.items : copies ? [copies] : []).flatMap((copy) => {
        const variable = this.variableAt(copy);
        return variable ? OWN + variable.id + FILLED : [];
      }),
    ];
  }
}

/** `++` makes `FH01` of `FH00`, and `FI` of `FH`. */
function counted(text: string): string[] {
  if (text.startsWith(FROM) || text.startsWith(OWN)) return [text, UNKNOWN];
  return [text.replace(/(?<=[A-Za-z])(\d+|[A-Za-z])$/, UNKNOWN)];
}
