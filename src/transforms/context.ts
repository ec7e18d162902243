import { lazy, lowerBound, memoize } from '../analysis/collections.js';
import type { FileFacts } from '../analysis/facts.js';
import { nameOfCall, type Evidence, type File } from '../analysis/code.js';
import type { Project } from '../analysis/project.js';
import { Names } from '../edit/names.js';
import { styleOf } from '../edit/style.js';
import type { Context, RuleOptions } from './rule.js';
import type { FileScan } from './scan.js';
import { LoneMentions } from './support/lone-mentions.js';

export interface ProjectFile {
  path: string;
  text: string;
  scan: FileScan;
  /** Only a target is reported on and may change. */
  role: 'target' | 'context' | 'library';
  readOnly: boolean;
}

/** All that a verdict may rest on. Reading any of it is recorded. */
export interface Surroundings {
  project: Project;
  options: () => RuleOptions;
  sourceOf: (file: File) => ProjectFile;
}

/** Kept with a file's facts, which last from pass to pass while its text stays the same. */
const newlinesOf = new WeakMap<FileFacts, number[]>();

function lineOf({ facts, text }: File, offset: number): number {
  let newlines = newlinesOf.get(facts);
  if (!newlines) {
    newlinesOf.set(facts, (newlines = []));
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) newlines.push(at);
  }
  return lowerBound(newlines, offset, (newline) => newline) + 1;
}

export const placeIn = (file: File, start: number): string => `${file.label}:${lineOf(file, start)}`;

/** Messages quote source text, which holds one character per byte. */
export function readable(bytes: string): string {
  if (!/[\x80-\xff]/.test(bytes)) return bytes;
  const decoded = Buffer.from(bytes, 'latin1').toString();
  return decoded.includes('\ufffd') ? bytes : decoded;
}

function describe({ what, file, start, through }: Evidence): string {
  const call = through && nameOfCall(through);
  const route = call && !what.startsWith(call) ? `, reached through ${call}` : '';
  return `${what} at ${placeIn(file, start)}${route}`;
}

/** Contexts that share one set of ledgers, which start empty. */
export function contextsFor({ project, options, sourceOf }: Surroundings): (file: File) => Context {
  const loneMentions = new LoneMentions(project);
  const contextOf = memoize((file: File): Context => {
    const style = lazy(() => sourceOf(file).scan.style ?? styleOf(file.text));
    return {
      file,
      project,
      options: options(),
      style,
      names: new Names(file, style),
      namesIn: (other) => contextOf(other).names,
      loneMentions,
      place: (start, where = file) => placeIn(where, start),
      describe,
    };
  });
  return contextOf;
}
