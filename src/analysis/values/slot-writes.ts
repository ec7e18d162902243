/** Which code may write to an element or a scalar that is reached through a reference. */
import { lazy, memoize, own } from '../collections.js';
import type { Lvalue } from '../facts.js';
import { ANY_SLOT } from '../file/shapes.js';
import { writersOf } from './global-writers.js';
import { nameOfSub, type Evidence, type Sub } from '../code.js';
import type { Project } from '../project.js';
import type { CodeRange } from '../effects/code-range.js';

interface Store {
  slot: string;
  steps: number[];
  /** It is made through a variable's own name. */
  isNamed: boolean;
}

const isSlot = (place: Lvalue): place is string => typeof place === 'string' && /^[$[{]/.test(place);

export class SlotWrites {
  constructor(private readonly project: Project) {}

  /** A write to a named variable changes what a reference points to, but never another variable: hence `onlyIndirect`. */
  during(codeRange: CodeRange, slot: string, onlyIndirect = false): Evidence | undefined {
    const storeIn = (sub: Sub, counts: (step: number) => boolean): Evidence | undefined =>
      this.storesOf(sub).some(
        (store) => !(onlyIndirect && store.isNamed) && this.clash(store.slot, slot) && store.steps.some(counts),
      )
        ? { file: sub.file, start: sub.facts.start, what: `${nameOfSub(sub)} may write to it through a reference` }
        : undefined;
    return (
      storeIn(codeRange.sub, codeRange.includes) ??
      codeRange.reached().find(`${onlyIndirect} ${slot}`, (sub) => storeIn(sub, () => true))
    );
  }

  private clash(written: string, slot: string): boolean {
    if (written === slot || (written === '$' && this.slotsEscape())) return true;
    return slot.startsWith('{') && written.startsWith('{') && (slot === '{' || written === '{');
  }

  /** A sub's own stores, and those that its callees make through the aliases that it gives them. */
  private readonly storesOf = memoize((sub: Sub): Store[] => {
    const { argumentWrites, topics, globals } = this.project;
    const stores = Object.entries(sub.facts.stores).flatMap(([key, steps]): Store[] => {
      const [slot = '', variable] = key.split('\0');
      return !variable || this.escapedVariables().has(variable)
        ? [{ slot, steps, isNamed: variable !== undefined }]
        : [];
    });
    for (const site of sub.calls) {
      const aliased = sub.file.facts.topics[site.facts.topic]?.lvalues?.filter(isSlot) ?? [];
      const written = aliased.length > 0 && topics.mayBeWrittenBy(site) ? aliased : [];
      for (const [index, { lvalues }] of site.facts.args.entries()) {
        if (!lvalues || !argumentWrites().behind(site, index)) continue;
        written.push(...lvalues.filter(isSlot));
        for (const place of lvalues) {
          const global = typeof place === 'number' ? globals.get(sub.file, place) : undefined;
          if (global && writersOf(this.project, global).hasEscaped)
            stores.push({ slot: ANY_SLOT[global.facts.type], steps: [site.step], isNamed: true });
        }
      }
      for (const slot of written) stores.push({ slot, steps: [site.step], isNamed: false });
    }
    return stores;
  });

  private readonly escapedVariables = lazy(() => {
    const variables = this.project.files.flatMap(({ facts }) => facts.variables);
    const escaped = variables.filter(
      ({ type, usages }) => type === '*' || usages.some(({ access }) => access === 'escape'),
    );
    return new Set(escaped.map(({ name }) => name));
  });

  /** Whether the project takes a reference to an element anywhere, so that `$$reference = ...` can write one. */
  private readonly slotsEscape = lazy(() =>
    this.project.graph.subs.some(({ facts }) => own(facts.stores, 'escaped-slot')),
  );
}
