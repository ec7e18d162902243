import fs from 'node:fs';
import path from 'node:path';
import { digest } from './digest.js';
import { attempt, UserError } from './errors.js';
import { statOf } from './paths.js';
import { type Destination, syncFolder, writeDurably } from './replace.js';
import type { Scope } from './scope.js';
import { PRIVATE_FOLDER, stateFolder } from './user-folders.js';

const JOURNAL_VERSION = 1;
const MOST_RUNS = 200;
const MOST_BYTES = 256 * 1024 * 1024;
const SCRAP_LIFE_MS = 24 * 60 * 60 * 1000;

export interface FileChange {
  real: string;
  before: Buffer;
  after: Buffer;
}

export interface JournalFile extends Destination {
  /** Digests of the content. */
  before: string;
  after: string;
}

/** The content of run.json. It is stored data: see docs/cli.md before changing it. */
interface Manifest {
  version: number;
  time: string;
  root: string;
  cwd: string;
  /** Of the saved copies together. */
  bytes: number;
  files: JournalFile[];
}

/** A run is a folder named ID.STATE, so one rename changes its state. `scrap` is half made or half deleted. */
export type RunState = 'scrap' | 'pending' | 'done';

export interface Run extends Manifest {
  id: string;
  state: RunState;
}

type RunName = Pick<Run, 'id' | 'state'>;

function runsFolder(): string {
  return path.join(stateFolder(), 'runs');
}

function folderOf({ id, state }: RunName): string {
  return path.join(runsFolder(), `${id}.${state}`);
}

export function savedCopy(run: RunName, index: number, side: 'before' | 'after'): string {
  return path.join(folderOf(run), `${index}.${side}`);
}

/** Newest first. */
function runNames(): RunName[] {
  const names = (attempt(() => fs.readdirSync(runsFolder())) ?? []).sort().reverse();
  return names.flatMap((name) => {
    const [, id, state] = /^(\d+-\d+)\.(scrap|pending|done)$/.exec(name) ?? [];
    return id ? [{ id, state: state as RunState }] : [];
  });
}

function readRun(name: RunName): Run | undefined {
  const file = path.join(folderOf(name), 'run.json');
  const manifest = attempt(() => JSON.parse(fs.readFileSync(file, 'utf8')) as Manifest | null);
  return typeof manifest?.root === 'string' ? { ...manifest, ...name } : undefined;
}

/** The newest run in one of the states that passes the test. */
export function findRun(states: readonly RunState[], test: (run: Run) => boolean): Run | undefined {
  for (const name of runNames()) {
    const run = states.includes(name.state) ? readRun(name) : undefined;
    if (!run) continue;
    const isKnown = run.version === JOURNAL_VERSION && Array.isArray(run.files);
    if (!test(isKnown ? run : { ...run, files: [] })) continue;
    if (isKnown) return run;
    throw new UserError(`${folderOf(run)} is damaged or from a newer perlfix. Upgrade, or delete that folder.`);
  }
  return undefined;
}

/** Saves what is needed to take the changes back, and returns the run as pending. */
export function recordRun(scope: Scope, changes: readonly FileChange[]): Run {
  // Ids must keep their order even if the clock is set back.
  const tick = Math.max(Date.now(), Number.parseInt(runNames()[0]?.id ?? '0') + 1);
  const id = `${String(tick).padStart(15, '0')}-${process.pid}`;
  const files = changes.map(({ real, before, after }, index) => ({
    path: real,
    temporary: path.join(path.dirname(real), `.perlfix-${id}-${index}.tmp`),
    inPlace: fs.statSync(real).nlink > 1,
    before: digest(before),
    after: digest(after),
  }));
  const bytes = changes.reduce(
    (sum, { before, after }, i) => sum + before.length + (files[i]?.inPlace ? after.length : 0),
    0,
  );
  const { root, cwd } = scope;
  const manifest: Manifest = { version: JOURNAL_VERSION, time: new Date().toISOString(), root, cwd, bytes, files };
  const run: Run = { ...manifest, id, state: 'scrap' };
  try {
    fs.mkdirSync(folderOf(run), PRIVATE_FOLDER);
    changes.forEach(({ before, after }, index) => {
      writeDurably(savedCopy(run, index, 'before'), before);
      if (files[index]?.inPlace) writeDurably(savedCopy(run, index, 'after'), after);
    });
    writeDurably(path.join(folderOf(run), 'run.json'), JSON.stringify(manifest));
    syncFolder(folderOf(run));
    setState(run, 'pending');
  } catch (error) {
    deleteFolder(run);
    throw error;
  }
  return run;
}

export function setState(run: RunName, state: RunState): void {
  if (run.state === state) return;
  fs.renameSync(folderOf(run), folderOf({ id: run.id, state }));
  run.state = state;
  syncFolder(runsFolder());
}

export function forgetRun(run: RunName): void {
  setState(run, 'scrap');
  deleteFolder(run);
}

function deleteFolder(run: RunName): void {
  attempt(() => fs.rmSync(folderOf(run), { recursive: true, force: true }));
}

/** Keeps the journal within its bounds. The newest run and unfinished ones always stay. */
export function pruneJournal(): void {
  let runs = 0;
  let bytes = 0;
  for (const name of runNames()) {
    if (name.state === 'done') {
      runs++;
      bytes += readRun(name)?.bytes ?? 0;
      if (runs > MOST_RUNS || (runs > 1 && bytes > MOST_BYTES)) attempt(() => forgetRun(name));
    } else if (name.state === 'scrap' && Date.now() - (statOf(folderOf(name))?.mtimeMs ?? 0) > SCRAP_LIFE_MS) {
      deleteFolder(name);
    }
  }
}
