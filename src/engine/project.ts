import { discover, type Selection } from '../workspace/discover.js';
import type { Notice } from '../workspace/errors.js';
import { LoadResolver } from '../workspace/loads.js';
import type { Scope } from '../workspace/scope.js';
import type { Source } from '../workspace/source.js';
import type { Scanned, Scanner } from './scanner.js';

/** A file as it was read. */
export type ScannedSource = Source & Scanned;

export interface Project {
  /** Ordered by path, so that nothing depends on the order of discovery. */
  files: ScannedSource[];
  notices: Notice[];
}

export function comparePaths(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export async function scanSources(sources: readonly Source[], scanner: Scanner): Promise<ScannedSource[]> {
  const scans = await scanner.scan(sources.map((source) => source.text));
  return sources.map((source, index) => ({ ...source, ...scans[index]! }));
}

/** Reads and scans the selected files, their project, and whatever those load from nearby or from -I folders. */
export async function loadProject(scope: Scope, selection: Selection, scanner: Scanner): Promise<Project> {
  const set = discover(scope, selection);
  const resolver = new LoadResolver(set, scope, selection.include);
  let files: ScannedSource[] = [];
  let wave = set.sources.some((source) => source.role === 'target') ? [...set.sources] : [];
  while (wave.length > 0) {
    const scanned = await scanSources(wave, scanner);
    files = files.concat(scanned);
    wave = scanned.flatMap((file) =>
      file.scan.facts.loads.flatMap(({ target }) => (target ? resolver.read(file, target) : [])),
    );
    const loadsAnyPath = ({ scan }: ScannedSource): boolean =>
      scan.facts.loads.some(({ anyOf }) => anyOf && anyOf !== 'module');
    if (scanned.some(loadsAnyPath)) wave.push(...resolver.readPlugins());
  }
  return { files: files.sort((a, b) => comparePaths(a.path, b.path)), notices: set.notices };
}
