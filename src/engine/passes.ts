import { changesText } from '../edit/apply.js';
import type { Finding } from '../edit/fix.js';
import type { Settlement } from '../transforms/settle.js';
import type { Notice } from '../workspace/errors.js';
import type { Draft, Fix, Survey } from './draft.js';

const MOST_PASSES = 500;

/** Says whether a fix is wanted, by returning it or a variant of it. */
export type Chooser = (fix: Fix, settlement: Settlement) => Fix | undefined;

export interface Plan {
  draft: Draft;
  /** What the rules still find in the draft. */
  remaining: Fix[];
  notices: Notice[];
}

export function isAllowed(finding: Finding, unsafe: boolean): boolean {
  return finding.safety === 'safe' || (unsafe && finding.safety === 'unsafe');
}

export function changesAnything(draft: Draft, { finding }: Fix): boolean {
  return finding.edits.some((edit) => changesText(draft.file(edit.file).text, edit));
}

/** The fixes that overlap no earlier one. One that must wait still holds back later ones, which keeps the rules' order. */
export function withoutConflicts(draft: Draft, fixes: readonly Fix[]): Fix[] {
  const claimed = new Map<string, Buffer>();
  return fixes.filter(({ finding }) => {
    const ranges = finding.edits.map(({ file, start, end }) => {
      let marks = claimed.get(file);
      if (!marks) claimed.set(file, (marks = Buffer.alloc(draft.file(file).text.length)));
      return marks.subarray(start, end);
    });
    const isFree = !ranges.some((range) => range.includes(1));
    for (const range of ranges) range.fill(1);
    return isFree;
  });
}

/** The files of which the parser understands less than before: a sign of a faulty fix. */
export function damagedFiles(before: Draft, after: Draft): string[] {
  return [...after.files].flatMap(([path, file]) => {
    const old = before.file(path);
    return file !== old && (file.unparsed || file.scan.skipped.length > old.scan.skipped.length) ? [path] : [];
  });
}

/** Applies wanted fixes, pass after pass, until none is left. */
export async function runPasses(
  start: Draft,
  choose: Chooser,
  onPass?: (applied: number, wanted: number) => void,
): Promise<Plan> {
  const notices: Notice[] = [];
  const dropped = new Set<string>();
  let draft = start;
  let survey: Survey = draft.survey();
  for (let pass = 1; ; pass++) {
    const { settlement, fixes } = survey;
    const wanted = fixes
      .flatMap((fix) => (dropped.has(fix.id) ? [] : (choose(fix, settlement) ?? [])))
      .filter((fix) => changesAnything(draft, fix));
    const [first] = wanted;
    if (first && pass > MOST_PASSES) {
      notices.push({ file: first.finding.file, reason: `fixes remain after ${MOST_PASSES} passes; run perlfix again` });
    }
    if (!first || pass > MOST_PASSES) return { draft, remaining: fixes, notices };

    onPass?.(draft.applied.length, wanted.length);
    const batch = withoutConflicts(draft, wanted);
    const next = await draft.apply(batch);
    const damaged = damagedFiles(draft, next);
    for (const file of damaged) {
      const suspects = batch.filter(({ finding }) => finding.edits.some((edit) => edit.file === file));
      for (const { id } of suspects) dropped.add(id);
      const rules = [...new Set(suspects.map(({ finding }) => finding.rule))].join(', ');
      notices.push({ file, reason: `left out fixes by ${rules}, because perlfix could not parse their result` });
    }
    if (damaged.length === 0) {
      draft = next;
      survey = draft.survey();
    }
  }
}
