/** The files of the current revision, and ways to look things up across all of them. */
import { append } from '../collections.js';
import type { File } from '../code.js';
import { Input, query, queryByName, sameItems, singleQuery } from '../queries.js';

const NOTHING: readonly never[] = [];

export class Files {
  private readonly input = new Input<readonly File[]>([], sameItems);
  private readonly gone = new WeakSet<File>();
  /** The tables that have been swept since a file last went. Undefined while none has. */
  private swept: WeakSet<object> | undefined;

  all(): readonly File[] {
    return this.input.get();
  }

  set(files: readonly File[]): void {
    const staying = new Set(files);
    for (const file of this.all()) {
      if (staying.has(file)) continue;
      this.gone.add(file);
      this.swept = new WeakSet();
    }
    this.input.set(files);
  }

  /** Drops the entries that hold on to a file which is gone for good. An editor would otherwise keep every version. */
  sweep<Value>(table: Map<string, Value>, partsOf: (value: Value) => readonly { file: File }[]): void {
    if (!this.swept || this.swept.has(table)) return;
    this.swept.add(table);
    for (const [key, value] of table) if (partsOf(value).some(({ file }) => this.gone.has(file))) table.delete(key);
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
