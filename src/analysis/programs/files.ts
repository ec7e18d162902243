/** The files of the current revision, and ways to look things up across all of them. */
import { append } from '../collections.js';
import type { File } from '../code.js';
import { Input, query, queryByName, sameItems, singleQuery } from '../queries.js';

const NOTHING: readonly never[] = [];

export class Files {
  private readonly input = new Input<readonly File[]>([], sameItems);

  all(): readonly File[] {
    return this.input.get();
  }

  set(files: readonly File[]): void {
    this.input.set(files);
  }

  /** What all files list, in their order. */
  list<Item>(itemsIn: (file: File) => readonly Item[]): () => readonly Item[] {
    const items = query(itemsIn, sameItems);
    return singleQuery<readonly Item[]>(() => this.all().flatMap(items), sameItems);
  }

  /** What all files list under a key. Whoever asks depends on that key alone, even if nothing is listed there. */
  index<Item>(
    entriesIn: (file: File, add: (key: string, item: Item) => void) => void,
  ): (key: string) => readonly Item[] {
    const entries = query(
      (file: File) => {
        const [keys, items]: [string[], Item[]] = [[], []];
        entriesIn(file, (key, item) => void (keys.push(key), items.push(item)));
        return { keys, items };
      },
      (before, after) => sameItems(before.keys, after.keys) && sameItems(before.items, after.items),
    );
    const byKey = singleQuery(() => {
      const map = new Map<string, Item[]>();
      for (const file of this.all()) {
        const { keys, items } = entries(file);
        for (let index = 0; index < keys.length; index++) append(map, keys[index] as string, items[index] as Item);
      }
      return map;
    });
    return queryByName<string, readonly Item[]>((key) => byKey().get(key) ?? NOTHING, sameItems);
  }
}
