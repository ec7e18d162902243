/** What a file puts in the places that a handle's name may be taken from. */
import { forEachNode } from '../../syntax/children.js';
import type * as Syntax from '../../syntax/tree.js';
import type { Call, FileModel, Routine } from '../file/file-model.js';
import { builtinOf, textOf } from '../file/shapes.js';
import { UNKNOWN } from './known-text.js';
import type { Depth, MadeTexts } from './made-texts.js';
import { resultsOf, shiftsBefore } from './mention-shapes.js';
import {
  ANY_SUB,
  argumentPlace,
  argumentPlaces,
  ASSIGNED,
  COMPUTED_KEYS,
  constantKey,
  FILLED,
  FROM,
  keyOf,
  keyPlace,
  POSITIONS,
  resultPlace,
  unlocalizedPlace,
  variablePlace,
  WITHIN,
} from './name-places.js';
import { passedBy, storeInto } from './stores.js';
import type { ComputedName, OfferedName } from './types.js';

const DEPTHS: readonly Depth[] = ['', WITHIN];

export const patternsOf = (texts: readonly string[]): string[] =>
  texts.filter((text) => /^[\w\0]+$/.test(text)).map((text) => text.replace(/\0+/g, '.*'));

export const placesOf = (texts: readonly string[]): string[] =>
  texts.filter((text) => text.startsWith(FROM)).map((text) => text.slice(FROM.length));

export class Offers {
  private readonly byPlace = new Map<string, { patterns: ComputedName[]; sources: Set<string> }>();

  constructor(
    private readonly model: FileModel,
    private readonly made: MadeTexts,
  ) {}

  all(): OfferedName[] {
    const { tree, variables, routines, calls } = this.model;
    forEachNode(tree.root, (node) => this.addAt(node));
    for (const variable of variables) {
      const write = variable.kind === 'package' && variable.references.find(({ access }) => access !== 'read');
      if (!write) continue;
      for (const depth of DEPTHS) this.add(variablePlace(variable) + depth, this.made.textsIn(variable, depth), write);
      if (variable.type === '$') this.add(unlocalizedPlace(variable), this.made.unlocalizedTextsIn(variable), write);
    }
    for (const routine of routines) this.addRoutine(routine);
    for (const call of calls) this.addLinks(call);
    return [...this.byPlace].map(([place, { patterns, sources }]) => ({ place, patterns, sources: [...sources] }));
  }

  /** A name that is spelled out counts wherever it stands, so only those with holes are followed. */
  private add(place: string, texts: readonly string[], { start }: Syntax.Span, isAlwaysListed = false): void {
    const patterns = patternsOf(texts.filter((text) => text.includes(UNKNOWN)));
    const sources = placesOf(texts).filter((source) => source !== place);
    if (patterns.length + sources.length === 0 && !isAlwaysListed) return;
    const offer = this.byPlace.get(place) ?? { patterns: [], sources: new Set() };
    for (const pattern of new Set(patterns)) offer.patterns.push({ pattern, start });
    for (const source of sources) offer.sources.add(source);
    this.byPlace.set(place, offer);
  }

  private addValue(place: string, value: Syntax.Expression, isAlwaysListed = false): void {
    for (const depth of DEPTHS)
      this.add(place + depth, this.made.textsOf(value, depth), value, isAlwaysListed && !depth);
  }

  private addAt(node: Syntax.Node): void {
    for (const { argument, place } of passedBy(node)) this.addValue(place, argument);
    if ('items' in node || 'args' in node) this.addPairs('items' in node ? node.items : node.args);
    if (node.kind === 'subscript' && node.bracket === '{') this.addKey(node);
    // A hash that is filled from a list may get any key.
    const isHash = (each: Syntax.Node): boolean =>
      each.kind === 'declaration' ? each.items.some(isHash) : 'type' in each && each.type === '%';
    const filling = node.kind === 'assignment' && isHash(node.target) ? node.value : undefined;
    if (filling && filling.kind !== 'list') this.addValue(COMPUTED_KEYS, filling);
  }

  /** `key => VALUE` may end up in a hash, wherever it stands. */
  private addPairs(items: readonly Syntax.Expression[]): void {
    for (const [index, item] of items.entries()) {
      const key = constantKey(this.model.text, items[index - 1]);
      if (key !== undefined) this.addValue(keyPlace(key), item, true);
    }
  }

  private addKey(node: Syntax.Subscript): void {
    const key = keyOf(this.model.text, node);
    const place = key === undefined ? COMPUTED_KEYS : keyPlace(key);
    const store = storeInto(node);
    if (!store) {
      const builtin = builtinOf(node.parent) ?? '';
      const isEdited = node.parent?.kind === 'bind' && /~\s*(s|tr|y)\b/.test(textOf(this.model.text, node.parent));
      if (isEdited || /^(sys)?open(dir)?$|^(socket|accept|pipe)$/.test(builtin))
        this.add(place, isEdited ? [UNKNOWN] : [], node, true);
      return;
    }
    const { operation, target } = store;
    const isAppended = operation.kind === 'assignment' && operation.operator === '.=';
    for (const value of operation.kind === 'call' ? operation.args.slice(1) : [operation.value]) {
      if (target === node && !isAppended) this.addValue(place, value, true);
      else if (target === node) this.add(place, [UNKNOWN], value);
      else for (const depth of DEPTHS) this.add(place + WITHIN, this.made.textsOf(value, depth), value);
    }
  }

  private addRoutine({ name = ANY_SUB, node, args }: Routine): void {
    if (!node?.body) return;
    for (const result of resultsOf(node.body)) this.addResult(name, [result]);
    forEachNode(node.body, (inner) => {
      if (inner.kind === 'call' && builtinOf(inner) === 'return') this.addResult(name, inner.args);
    });
    for (const reference of args.references) {
      const { node: mention } = reference;
      const shifts = shiftsBefore(reference);
      const element = mention.parent?.kind === 'subscript' ? mention.parent : undefined;
      const index = element ? Number(textOf(this.model.text, element.index)) : mention.kind === 'call' ? 0 : NaN;
      const places = argumentPlaces(name, shifts === undefined || Number.isNaN(index) ? undefined : shifts + index);
      const copies =
        mention.parent?.kind === 'assignment' && mention.parent.value === mention ? mention.parent.target : undefined;
      if (copies && 'items' in copies && shifts !== undefined) {
        for (const [position, copy] of copies.items.entries())
          this.addFilling(argumentPlaces(name, shifts + position), copy);
        continue;
      }
      for (const place of places) {
        this.add(place + FILLED, this.made.textsStoredBy(reference, FILLED), mention);
        if (element) this.add(place + ASSIGNED, this.made.textsStoredBy(reference, ''), mention);
      }
    }
  }

  private addResult(sub: string, values: readonly Syntax.Expression[]): void {
    const [first] = values;
    for (const value of values) this.addValue(resultPlace(sub), value);
    if (first) for (const each of POSITIONS) this.add(resultPlace(sub, each), this.made.textsAt(values, each), first);
  }

  private addFilling(places: readonly string[], parameter: Syntax.Expression): void {
    const variable = this.model.referenceAt.get(parameter)?.variable;
    if (variable) for (const place of places) this.add(place + FILLED, this.made.textsIn(variable, FILLED), parameter);
  }

  /** A sub that is reached under another name, or under none, gets the arguments and gives the results of those calls. */
  private addLinks({ kind, name = ANY_SUB, node, installedAs = [], args, routine }: Call): void {
    if (kind === 'reference') this.link(name, ANY_SUB, node);
    for (const [alias = ANY_SUB, more] of installedAs) this.link(name, more === undefined ? alias : ANY_SUB, node);
    // `&name;` and `goto &name` hand on `@_`, and the result is the caller's.
    const caller = this.model.routines[routine]?.name ?? ANY_SUB;
    if (args.includes('@_')) this.link(name, caller, node);
  }

  private link(callee: string, called: string, node: Syntax.Node): void {
    for (const each of POSITIONS) this.add(resultPlace(called, each), [FROM + resultPlace(callee, each)], node);
    for (const depth of DEPTHS) {
      this.add(resultPlace(called) + depth, [FROM + resultPlace(callee) + depth], node);
      for (const position of [...POSITIONS, undefined])
        this.add(argumentPlace(callee, position) + depth, [FROM + argumentPlace(called, position) + depth], node);
    }
  }
}
