import { changesText } from '../edit/apply.js';
import type { Finding } from '../edit/fix.js';
import type { Settlement } from '../transforms/settle.js';
import type { Notice } from '../workspace/errors.js';
import { applyChecked } from './check/apply.js';
import { faultNotices, isFault } from './check/notices.js';
import type { Draft, Fix } from './draft.js';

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

/** The files in which the next fixes are to be expected: those that had some on offer, and those that these edit. */
const filesOf = (fixes: readonly Fix[]): Set<string> =>
  new Set(fixes.flatMap(({ finding }) => [finding.file, ...finding.edits.map(({ file }) => file)]));

/**
 * Applies wanted fixes, pass after pass, until none is left. With a path, only those found in that file.
 * A pass looks only where the last one was busy. When that finds nothing, the next looks everywhere.
 */
export async function runPasses(
  start: Draft,
  choose: Chooser,
  onPass?: (applied: number, wanted: number) => void,
  path?: string,
): Promise<Plan> {
  const faults = new Map<string, Fix>();
  let draft = start;
  let busy: Set<string> | undefined;
  for (let passes = 0; ;) {
    const { settlement, fixes } = draft.survey(path ?? busy);
    const wanted = fixes.flatMap((fix) => (isFault(fix) ? [] : (choose(fix, settlement) ?? [])));
    const sooner = wanted.filter((fix) => !fix.finding.isLastResort && changesAnything(draft, fix));
    const due = sooner.length > 0 || busy ? sooner : wanted.filter((fix) => changesAnything(draft, fix));
    for (const fix of fixes) if (isFault(fix)) faults.set(fix.id, { ...fix, finding: { ...fix.finding } });
    const [first] = due;
    if (first && passes++ < MOST_PASSES) {
      onPass?.(draft.applied.length, due.length);
      draft = await applyChecked(draft, withoutConflicts(draft, due));
      busy = path === undefined ? filesOf(due) : undefined;
    } else if (busy) {
      busy = undefined;
    } else {
      const notices = faultNotices(draft, [...faults.values()]);
      const reason = `fixes remain after ${MOST_PASSES} passes; run perlfix again`;
      return { draft, remaining: fixes, notices: first ? [...notices, { file: first.finding.file, reason }] : notices };
    }
  }
}
