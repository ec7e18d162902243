import { setTimeout as pause } from 'node:timers/promises';
import type { OpenFile } from './open-file.js';
import type { Projects } from './projects.js';
import type { Publisher } from './publisher.js';
import type { Snapshot } from './snapshot.js';

/** Long enough for the messages that queued up during a piece of work to be read. */
const CATCH_UP_MS = 3;
/** For an answer, while other files keep changing under it. */
const MOST_TRIES = 3;
const LEAST_POLL_MS = 1000;
/** Between two looks at the disk the server rests this many times as long as one took. */
const POLL_REST = 50;

/** The editor's buffers, and the order in which work on them is done: one piece at a time, on the newest text. */
export class Workspace {
  /** By real path, the last one typed in first. Replaced on each change. */
  private open: ReadonlyMap<string, OpenFile> = new Map();
  private readonly buffers = new Map<string, OpenFile>();
  private queue: Promise<unknown> = Promise.resolve();
  private isRefreshDue = false;
  private isDiskInDoubt = false;
  private pollMs = LEAST_POLL_MS;
  private isStopped = false;

  constructor(
    private readonly projects: Projects,
    private readonly publisher: Publisher,
  ) {}

  /** Without a file, the buffer was closed. */
  setBuffer(uri: string, file?: OpenFile): void {
    this.buffers.delete(uri);
    if (file) this.buffers.set(uri, file);
    else this.publisher.clear(uri);
    const open = new Map<string, OpenFile>();
    for (const buffer of [...this.buffers.values()].reverse())
      if (!open.has(buffer.real)) open.set(buffer.real, buffer);
    this.open = open;
    this.refresh();
  }

  /** Something may have changed on disk. */
  doubtDisk(): void {
    this.isDiskInDoubt = true;
    this.refresh();
  }

  async pollDisk(): Promise<void> {
    while (!this.isStopped) {
      await pause(this.pollMs, undefined, { ref: false });
      if (this.open.size > 0) this.doubtDisk();
    }
  }

  stop(): void {
    this.isStopped = true;
  }

  /**
   * Works out an answer about a buffer from what is in the editor and on disk now.
   * Undefined if that buffer changes first, because the question was about its old text.
   */
  answer<Answer>(
    uri: string,
    work: (name: string, snapshot: Snapshot) => Promise<Answer>,
  ): Promise<Answer | undefined> {
    const file = this.buffers.get(uri);
    const answer = this.inTurn(async () => {
      let snapshot = file && (await this.snapshotOf(file));
      for (let tries = 0; file && snapshot && tries < MOST_TRIES; tries++) {
        const basis = snapshot;
        const result = await work(basis.nameOf(file.real), basis);
        await pause(CATCH_UP_MS);
        snapshot = await this.snapshotOf(file);
        if (snapshot === basis) return result;
      }
      return undefined;
    });
    this.refresh();
    return answer;
  }

  private async snapshotOf(file: OpenFile): Promise<Snapshot | undefined> {
    if (this.buffers.get(file.uri) !== file) return undefined;
    this.checkDisk();
    const update = (await this.projects.update(this.open)).find(({ files }) => files.includes(file));
    return update && 'snapshot' in update ? update.snapshot : undefined;
  }

  private refresh(): void {
    if (this.isRefreshDue) return;
    this.isRefreshDue = true;
    void this.inTurn(async () => {
      await pause(CATCH_UP_MS);
      this.isRefreshDue = false;
      if (!this.isStopped) await this.publish();
    });
  }

  private async publish(): Promise<void> {
    if (this.isDiskInDoubt) this.checkDisk();
    const { open } = this;
    const updates = await this.projects.update(open);
    this.publisher.overview(updates);
    for (const update of updates) {
      for (const file of update.files) {
        if (this.buffers.get(file.uri) !== file) continue;
        this.publisher.file(file, 'snapshot' in update ? update.snapshot : undefined);
        // The other files wait while the user types on.
        await pause(0);
        if (this.open !== open) return;
      }
    }
  }

  private checkDisk(): void {
    const start = performance.now();
    this.isDiskInDoubt = false;
    this.projects.checkDisk();
    this.pollMs = Math.max(LEAST_POLL_MS, POLL_REST * (performance.now() - start));
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
    const result = this.queue.then(work).catch((error: unknown) => void this.publisher.fault(error));
    this.queue = result;
    return result;
  }
}
