/** The baseline on disk. It is stored data: see docs/cli.md before changing it. */
import fs from 'node:fs';
import { type FileText, textOfFile } from './encoding.js';
import { causeOf, errorCode, UserError } from './errors.js';
import { replaceFile } from './replace.js';

const BASELINE_VERSION = 1;
const FIELDS = ['file', 'rule', 'sub', 'code', 'digest'] as const;
const START_AGAIN = 'Restore it, or delete it and run --update-baseline.';

/** A finding, described without its position. */
export type BaselineEntry = Record<(typeof FIELDS)[number], string>;

function isEntry(value: unknown): value is BaselineEntry {
  return FIELDS.every((field) => typeof (value as Partial<BaselineEntry> | null)?.[field] === 'string');
}

function parse({ text, guessedLines: [guessed] }: FileText, name: string): BaselineEntry[] {
  const damaged = (why: string): UserError => new UserError(`${name}: not a usable baseline: ${why}. ${START_AGAIN}`);
  if (guessed !== undefined) throw damaged(`line ${guessed} is not UTF-8`);
  const conflict = text.split('\n').findIndex((line) => line.startsWith('<<<<<<<'));
  if (conflict >= 0) throw damaged(`line ${conflict + 1} starts a merge conflict`);
  let content: { version?: unknown; findings?: unknown } | null;
  try {
    content = JSON.parse(text) as typeof content;
  } catch (error) {
    throw damaged(text.trim() === '' ? 'it is empty' : `it is not JSON (${causeOf(error)})`);
  }
  const { version, findings } = content ?? {};
  if (typeof version !== 'number') throw damaged('it has no version number');
  if (version !== BASELINE_VERSION) {
    const versions = `version ${version}, and this perlfix knows version ${BASELINE_VERSION}`;
    throw new UserError(`${name}: the baseline has format ${versions}. Upgrade perlfix.`);
  }
  if (!Array.isArray(findings)) throw damaged('it has no list of findings');
  if (findings.every(isEntry)) return findings;
  throw damaged(`finding ${findings.findIndex((each) => !isEntry(each)) + 1} lacks one of ${FIELDS.join(', ')}`);
}

/** `name` is how messages refer to the file. One that is about to be written may be missing or empty. */
export function readBaseline(file: string, name: string, isForUpdate: boolean): BaselineEntry[] {
  let content: FileText = { text: '', guessedLines: [] };
  try {
    content = textOfFile(fs.readFileSync(file));
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw new UserError(`${name}: cannot be read: ${causeOf(error)}`);
    if (!isForUpdate) throw new UserError(`${name}: there is no such baseline. --update-baseline writes it.`);
  }
  return isForUpdate && content.text.trim() === '' ? [] : parse(content, name);
}

/** One finding on each line, sorted, so that two branches seldom touch the same line. */
function format(entries: readonly BaselineEntry[]): string {
  const lines = entries.map((entry) => `    ${JSON.stringify(entry, [...FIELDS])}`).sort();
  const list = lines.length > 0 ? `[\n${lines.join(',\n')}\n  ]` : '[]';
  return `{\n  "version": ${BASELINE_VERSION},\n  "findings": ${list}\n}\n`;
}

export function writeBaseline(file: string, name: string, entries: readonly BaselineEntry[]): void {
  try {
    replaceFile(file, Buffer.from(format(entries)));
  } catch (error) {
    throw new UserError(`${name}: cannot be written: ${causeOf(error)}`);
  }
}
