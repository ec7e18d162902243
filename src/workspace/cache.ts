import fs from 'node:fs';
import path from 'node:path';
import { digest } from './digest.js';
import { attempt } from './errors.js';
import { statOf } from './paths.js';
import { PRIVATE_FILE, PRIVATE_FOLDER } from './user-folders.js';

const DIGEST_LENGTH = 64;
/** An entry goes to one of 16 folders by its first digit, so a small run has few entries to weigh. */
const SHARDS = 16;
const MOST_CACHE_BYTES = 512 * 1024 * 1024;
const BLOCK_BYTES = 4096;

/** Byte strings on disk by content digest. Whatever goes wrong with an entry, it is merely a miss. */
export class Cache {
  private readonly grown = new Set<string>();

  constructor(
    private readonly folder: string,
    /** Entries of another build are never read. */
    private readonly build: string,
    private readonly mostBytes = MOST_CACHE_BYTES,
  ) {}

  get(key: string): string | undefined {
    const entry = attempt(() => fs.readFileSync(this.fileOf(key)));
    if (!entry) return undefined;
    const value = entry.subarray(DIGEST_LENGTH);
    // The checksum also catches an entry that another run has only half written.
    return entry.toString('latin1', 0, DIGEST_LENGTH) === digest(value) ? value.toString('latin1') : undefined;
  }

  set(key: string, value: string): void {
    const file = this.fileOf(key);
    const shard = path.dirname(file);
    const bytes = Buffer.from(value, 'latin1');
    attempt(() => {
      if (!this.grown.has(shard)) fs.mkdirSync(shard, PRIVATE_FOLDER);
      this.grown.add(shard);
      fs.writeFileSync(file, Buffer.concat([Buffer.from(digest(bytes)), bytes]), { mode: PRIVATE_FILE });
    });
  }

  /** Drops the oldest entries of each folder that has outgrown its share. */
  prune(): void {
    for (const shard of this.grown) {
      const entries = (attempt(() => fs.readdirSync(shard)) ?? []).flatMap((name) => {
        const file = path.join(shard, name);
        const stats = statOf(file);
        return stats ? [{ file, stats }] : [];
      });
      let total = 0;
      for (const { file, stats } of entries.sort((a, b) => b.stats.mtimeMs - a.stats.mtimeMs)) {
        total += Math.max(stats.size, BLOCK_BYTES);
        if (total > this.mostBytes / SHARDS) attempt(() => fs.unlinkSync(file));
      }
    }
  }

  private fileOf(key: string): string {
    return path.join(this.folder, key.slice(0, 1), `${key}-${this.build}`);
  }
}
