/** The kinds of value that a place may hold, as far as `use strict 'refs'` tells them apart. */

/** What a reference points to: all the arrays, hashes or scalars that one place in the source makes. */
export class Referent {
  /** By constant hash key. What is stored under any other key, or in an array or a scalar, is under `ANY_KEY`. */
  readonly slots = new Map<string, Set<Kind>>();
  /** All that was stored after it was made. */
  readonly written = new Set<Kind>();
  /** Code that is not followed has a reference to it. */
  hasEscaped = false;
}

/** `text` is a string or a number. `opaque` is a reference that leads to no data: code, a handle, a pattern. */
export type Kind = 'text' | 'undef' | 'opaque' | 'unknown' | Referent;
export type Kinds = readonly Kind[];

/** Beyond this a slot is not followed, or a large table would take quadratic time. */
const MOST_KINDS = 32;

export const ANY_KEY = '\0';
export const TEXT: Kinds = ['text'];
export const UNKNOWN: Kinds = ['unknown'];

export const union = (...all: Kinds[]): Kinds => [...new Set(all.flat())];

/** Referents only ever gain kinds, so going over a file again and again comes to an end. */
export class Store {
  hasGrown = false;
  private readonly referents = new Map<object, Referent>();

  /** The one for a variable, or for a node that makes something. */
  at(origin: object): Referent {
    let referent = this.referents.get(origin);
    if (!referent) this.referents.set(origin, (referent = new Referent()));
    return referent;
  }

  fill(referent: Referent, kinds: Kinds, key = ANY_KEY): void {
    let slot = referent.slots.get(key);
    if (!slot) referent.slots.set(key, (slot = new Set()));
    this.add(slot, kinds);
    if (referent.hasEscaped) this.escape(kinds);
  }

  write(targets: Kinds, kinds: Kinds, key = ANY_KEY): void {
    for (const target of targets) {
      if (target instanceof Referent) {
        this.fill(target, kinds, key);
        this.add(target.written, kinds);
      } else if (target !== 'undef') {
        this.escape(kinds);
      }
    }
  }

  read(sources: Kinds, key = ANY_KEY): Kinds {
    return union(
      ...sources.map((source): Kinds => {
        if (!(source instanceof Referent)) return source === 'undef' ? [] : UNKNOWN;
        const { slots } = source;
        const matching = key === ANY_KEY ? [...slots.values()] : [slots.get(key), slots.get(ANY_KEY)];
        return matching.flatMap((slot) => [...(slot ?? [])]);
      }),
    );
  }

  /** Gives the values to code that may store anything in what they refer to. */
  escape(kinds: Kinds): void {
    for (const kind of kinds) {
      if (!(kind instanceof Referent) || kind.hasEscaped) continue;
      kind.hasEscaped = true;
      this.write([kind], UNKNOWN);
      this.escape(this.read([kind]));
    }
  }

  private add(slot: Set<Kind>, kinds: Kinds): void {
    const { size } = slot;
    for (const kind of kinds) {
      const isTooMany = kind instanceof Referent && slot.size >= MOST_KINDS && !slot.has(kind);
      slot.add(isTooMany ? 'unknown' : kind);
      if (isTooMany) this.escape([kind]);
    }
    this.hasGrown ||= slot.size > size;
  }
}
