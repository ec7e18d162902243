import { isDeepStrictEqual } from 'node:util';
import { Draft } from '../engine/draft.js';
import { loadProject, type Project, type ScannedSource } from '../engine/project.js';
import { type Scanned, Scanner, type ScannerOptions } from '../engine/scanner.js';
import type { RuleOptions } from '../transforms/rule.js';
import type { Selection } from '../workspace/discover.js';
import { contains, statOf } from '../workspace/paths.js';
import type { Scope } from '../workspace/scope.js';
import { whyNotPerl } from '../workspace/sniff.js';
import { isWritable, type LiveView } from '../workspace/source.js';
import { Analysis } from './analysis.js';
import { DiskWatch } from './disk-watch.js';
import { type OpenFile, textOnDisk } from './open-file.js';
import { Snapshot } from './snapshot.js';

/** What the flags and perlfix.toml say. */
export interface Setup {
  scope: Scope;
  selection: Selection;
  rules: RuleOptions;
  scanner: ScannerOptions;
}

export interface Configuration {
  /** The file that configures a folder, whether or not it exists. Undefined with --no-config. */
  fileFor(root: string): string | undefined;
  /** Throws a UserError if the configuration is wrong. */
  read(root: string): Promise<Setup>;
}

/** Where a project is: a whole folder, or one file that belongs to no project, with what it loads. */
export interface Home {
  root: string;
  loneFile?: string;
}

type OpenFiles = ReadonlyMap<string, OpenFile>;

interface Reading {
  setup: Setup;
  project: Project;
  /** For buffers and fixes. It has no cache, which each keystroke would fill. */
  scanner: Scanner;
  disk: DiskWatch;
  open: OpenFiles;
  /** The open files that were given as paths. Without that they might be no targets, or not be read. */
  named: readonly string[];
}

/** Parses only the texts that the last reading did not have. */
class ReusingScanner extends Scanner {
  private readonly known: Map<string, Scanned>;

  constructor(options: ScannerOptions, earlier: readonly ScannedSource[]) {
    super(options);
    this.known = new Map(earlier.map(({ text, scan, unparsed }) => [text, { scan, unparsed }]));
  }

  override async scan(texts: readonly string[]): Promise<Scanned[]> {
    const missing = texts.filter((text) => !this.known.has(text));
    (await super.scan(missing)).forEach((scanned, index) => this.known.set(missing[index]!, scanned));
    return texts.map((text) => this.known.get(text)!);
  }
}

/** All in a file that decides which other files are read: its loads, and the extensions that it mentions. */
function leadsOf({ text, scan }: ScannedSource, { extensions }: DiskWatch): string {
  const mentioned = new Set(text.match(/(?<=[./])\w+/g)?.filter((word) => extensions.has(word)));
  return JSON.stringify([scan.facts.loads.map(({ target, anyOf }) => [target, anyOf]), [...mentioned]]);
}

function closingMatters(real: string, { project, disk, named }: Reading): boolean {
  if (named.includes(real)) return true;
  return disk.has(real) && project.files.find((file) => file.real === real)?.text !== textOnDisk(real);
}

function isReadOnly(real: string): boolean {
  const stats = statOf(real);
  return stats !== undefined && !isWritable(real, stats);
}

/** A project that follows the editor's buffers and the disk. Typing rescans one file; all else reads the project again. */
export class LiveProject {
  private reading: Reading | undefined;
  private snapshot: Snapshot | undefined;
  private isOutdated = false;

  constructor(
    readonly home: Home,
    private readonly configuration: Configuration,
  ) {}

  get configFile(): string | undefined {
    return this.configuration.fileFor(this.home.root);
  }

  /** Makes the next update follow what has changed on disk. Saving a buffer changes nothing. */
  checkDisk(): void {
    if (!this.reading) return;
    const { disk, open, project } = this.reading;
    const isJustSaved = (place: string): boolean =>
      open.has(place) && project.files.some(({ real, readOnly }) => real === place && readOnly === isReadOnly(place));
    if (!disk.changes().every(isJustSaved)) this.isOutdated = true;
  }

  /** Gives the same snapshot as before if nothing has changed. `own` are the open files that belong to this project. */
  async update(open: OpenFiles, own: readonly OpenFile[]): Promise<Snapshot> {
    const before = this.isOutdated ? undefined : this.reading;
    if (before?.open === open && this.snapshot) return this.snapshot;
    // It stays so if anything below throws.
    this.isOutdated = true;
    const reading = (before && (await this.withBuffers(before, open, own))) ?? (await this.read(open, own));
    const analysis = this.analysisOf(reading);
    const configFile = this.home.loneFile ? undefined : this.configFile;
    this.snapshot = new Snapshot(this.home.root, configFile, analysis, reading.project, open);
    this.reading = reading;
    this.isOutdated = false;
    return this.snapshot;
  }

  private analysisOf({ project, setup, scanner }: Reading): Analysis {
    const last = this.snapshot?.analysis;
    if (!last) return new Analysis(Draft.of(project.files, setup.rules, scanner));
    if (project === this.reading?.project) return last;
    return new Analysis(last.draft.reread(project.files, setup.rules, scanner));
  }

  /** Undefined if the buffers may change which files make up the project. */
  private async withBuffers(reading: Reading, open: OpenFiles, own: readonly OpenFile[]): Promise<Reading | undefined> {
    const { disk } = reading;
    let { project } = reading;
    if ([...reading.open.keys()].some((real) => !open.has(real) && closingMatters(real, reading))) return undefined;
    for (const buffer of open.values()) {
      const { real, text } = buffer;
      const earlier = reading.open.get(real);
      if (earlier === buffer) continue;
      const index = project.files.findIndex((file) => file.real === real);
      const old = project.files[index];
      const isNewlyNamed = own.includes(buffer) && !earlier?.isPerl;
      if (isNewlyNamed && old?.role !== 'target') return undefined;
      if (!old) {
        const mayHavePassedOver = disk.has(real) && (!earlier || whyNotPerl(earlier.text, real));
        if (mayHavePassedOver && !whyNotPerl(text, real)) return undefined;
      } else if (old.text !== text) {
        const [{ scan, unparsed }] = (await reading.scanner.scan([text])) as [Scanned];
        const file = { ...old, text, scan, unparsed };
        if (whyNotPerl(text, real) || leadsOf(file, disk) !== leadsOf(old, disk)) return undefined;
        project = { ...project, files: project.files.with(index, file) };
      }
    }
    return { ...reading, project, open };
  }

  private async read(open: OpenFiles, own: readonly OpenFile[]): Promise<Reading> {
    const { root, loneFile } = this.home;
    const disk = new DiskWatch();
    if (this.configFile) disk.note(this.configFile);
    const setup = await this.configuration.read(root);
    const live: LiveView = {
      bufferOf: (real) => (open.has(real) ? Buffer.from(open.get(real)!.text, 'latin1') : undefined),
      willRead: (place) => disk.note(place),
    };
    // To open a file is to name it, so it counts even if git ignores it. An -I folder still never changes.
    const libraries = setup.selection.include.filter((folder) => !contains(folder, root));
    const named = own.map(({ real }) => real).filter((real) => !libraries.some((folder) => contains(folder, real)));
    const selection = { ...setup.selection, live, paths: loneFile ? [loneFile] : [root, ...named] };
    const { rules } = setup.rules;
    // A scan has no sites for the opt-in rules that were off.
    const earlier = isDeepStrictEqual(rules, this.reading?.setup.rules.rules) ? this.reading?.project.files : undefined;
    const loader = new ReusingScanner({ ...setup.scanner, rules }, earlier ?? []);
    try {
      const project = await loadProject(setup.scope, selection, loader);
      return { setup, project, scanner: new Scanner({ jobs: 1, rules }), disk, open, named };
    } finally {
      await loader.close();
    }
  }
}
