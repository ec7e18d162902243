import type { Random } from 'fast-check';

/** A weight, which is falsy for a choice that does not apply, and how to make the choice. */
export type Choice<T> = readonly [weight: number | false | undefined, make: () => T];

export class Dice {
  constructor(private readonly random: Random) {}

  between(least: number, most: number): number {
    return this.random.nextInt(least, most);
  }

  chance(percent: number): boolean {
    return this.between(0, 99) < percent;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)]!;
  }

  /** Distinct items. */
  some<T>(items: readonly T[], count: number): T[] {
    const left = [...items];
    return Array.from(
      { length: Math.min(count, left.length) },
      () => left.splice(this.between(0, left.length - 1), 1)[0]!,
    );
  }

  times<T>(least: number, most: number, make: () => T): T[] {
    return Array.from({ length: this.between(least, most) }, make);
  }

  choose<T>(...choices: Choice<T>[]): T {
    let roll = this.between(
      1,
      choices.reduce((sum, [weight]) => sum + (weight || 0), 0),
    );
    return choices.find(([weight]) => (roll -= weight || 0) <= 0)![1]();
  }
}
