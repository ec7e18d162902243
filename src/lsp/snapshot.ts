import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { memoize } from '../analysis/collections.js';
import type { Project, ScannedSource } from '../engine/project.js';
import type { Notice } from '../workspace/errors.js';
import { contains, relativePath } from '../workspace/paths.js';
import type { Analysis } from './analysis.js';
import { EditorText } from './editor-text.js';
import { type OpenFile, pathOf, textOnDisk } from './open-file.js';

/** A file as the protocol names and counts it. */
export interface Document {
  uri: string;
  /** Null if it is not open. */
  version: number | null;
  text: EditorText;
}

/** A project at one moment, with the buffers that it was made from. Edits and positions come from the same one. */
export class Snapshot {
  private readonly sources: ReadonlyMap<string, ScannedSource>;

  constructor(
    readonly root: string,
    /** The configuration file that can take a `trust` entry. It need not exist yet. */
    readonly configFile: string | undefined,
    readonly analysis: Analysis,
    private readonly project: Project,
    private readonly open: ReadonlyMap<string, OpenFile>,
  ) {
    this.sources = new Map(project.files.map((file) => [file.path, file]));
  }

  /** The path that findings use for a file. */
  nameOf(real: string): string {
    return relativePath(this.root, real);
  }

  source(name: string): ScannedSource | undefined {
    return this.sources.get(name);
  }

  noticesAbout(name: string): Notice[] {
    return this.project.notices.filter(({ file }) => file === name);
  }

  /** With one character per byte. Undefined if there is no such file. */
  textOf(name: string): string | undefined {
    const real = path.resolve(this.root, name);
    return this.source(name)?.text ?? this.open.get(real)?.text ?? textOnDisk(real);
  }

  readonly document = memoize((name: string): Document => {
    const real = path.resolve(this.root, name);
    const buffer = this.open.get(real);
    const bytes = this.textOf(name) ?? '';
    if (buffer) return { uri: buffer.uri, version: buffer.version, text: EditorText.ofBuffer(bytes, buffer.charset) };
    const place = contains(this.root, real) ? path.join(this.rootInEditor(), name) : real;
    return { uri: pathToFileURL(place).href, version: null, text: EditorText.ofDisk(bytes) };
  });

  /** An editor that reached the project through a link would take a real path for another file. */
  private rootInEditor(): string {
    for (const { uri, real } of this.open.values()) {
      const tail = real.slice(this.root.length);
      const place = pathOf(uri);
      if (contains(this.root, real) && place?.endsWith(tail)) return place.slice(0, -tail.length);
    }
    return this.root;
  }
}
