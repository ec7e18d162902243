/** Checks fixes by the scan of their result. A whole batch is tried at once, and split only where it fails. */
import { append } from '../../analysis/collections.js';
import { changesText } from '../../edit/apply.js';
import type { Edit } from '../../edit/fix.js';
import { flawed } from '../../transforms/faults.js';
import type { Draft, Fix, Revision } from '../draft.js';
import { regionsOf } from '../regions.js';
import type { Scanned } from '../scanner.js';
import { flawOf } from './flaws.js';

/** What some fixes do to one file. */
interface Attempt {
  fixes: readonly Fix[];
  revision: Revision;
  scanned: Scanned;
  flaw: string | undefined;
}

interface Failures {
  /** Fixes that fail by themselves, by id. */
  flaws: Map<string, string>;
  /** Fixes that fail only beside others. They are worked out again once those have been applied. */
  postponed: Set<Fix>;
}

function byFile(fixes: readonly Fix[]): Map<string, Fix[]> {
  const groups = new Map<string, Fix[]>();
  for (const fix of fixes)
    for (const path of new Set(fix.finding.edits.map(({ file }) => file))) append(groups, path, fix);
  return groups;
}

/** Without its locks. */
function editsIn(draft: Draft, path: string, { finding }: Fix): Edit[] {
  const { text } = draft.file(path);
  return finding.edits.filter((edit) => edit.file === path && changesText(text, edit));
}

async function attempt(draft: Draft, groups: Iterable<readonly [string, readonly Fix[]]>): Promise<Attempt[]> {
  const planned = [...groups].flatMap(([path, fixes]) => {
    const edits = fixes.flatMap((fix) => editsIn(draft, path, fix));
    return draft.preview(edits).map((revision) => ({ fixes, edits, revision }));
  });
  const scans = await draft.scanner.scan(planned.map(({ revision }) => revision.after));
  return planned.map(({ fixes, edits, revision }, index) => {
    const { source, before } = revision;
    // An insertion was widened to the left, so this is where its rule put it.
    const regions = regionsOf(before, edits, 'right');
    const scanned = scans[index]!;
    const findings = fixes.map(({ finding }) => finding);
    const flaw = flawOf({
      path: source.path,
      before: draft.file(source.path),
      after: { ...scanned, text: revision.after },
      regions,
      findings,
    });
    return { fixes, revision, scanned, flaw };
  });
}

async function bisect(draft: Draft, { fixes, revision, flaw }: Attempt, failures: Failures): Promise<void> {
  if (flaw === undefined) return;
  if (fixes.length === 1) return void failures.flaws.set(fixes[0]!.id, flaw);
  const later = fixes.slice(fixes.length >> 1);
  const { path } = revision.source;
  const halves = await attempt(draft, [
    [path, fixes.slice(0, -later.length)],
    [path, later],
  ]);
  if (halves.every((half) => half.flaw === undefined)) for (const fix of later) failures.postponed.add(fix);
  for (const half of halves) await bisect(draft, half, failures);
}

/**
 * The next draft, with those of the fixes that pass the check. The fixes must not overlap.
 * One that fails is a manual finding of that draft.
 */
export async function applyChecked(draft: Draft, fixes: readonly Fix[]): Promise<Draft> {
  const failures: Failures = { flaws: new Map(), postponed: new Set() };
  const isKept = (fix: Fix): boolean => !failures.flaws.has(fix.id) && !failures.postponed.has(fix);
  let attempts = await attempt(draft, byFile(fixes));
  while (attempts.some(({ flaw }) => flaw !== undefined)) {
    for (const each of attempts) await bisect(draft, each, failures);
    // A fix is left out whole, so every file that it edits is tried again.
    const spoilt = attempts.filter((each) => !each.fixes.every(isKept));
    const retried = await attempt(
      draft,
      spoilt.map((each) => [each.revision.source.path, each.fixes.filter(isKept)] as const),
    );
    attempts = [...attempts.filter((each) => each.fixes.every(isKept)), ...retried];
  }
  const revisions = attempts.map(({ revision }) => revision);
  const scans = attempts.map(({ scanned }) => scanned);
  return draft.advance(fixes.filter(isKept), revisions, scans).withFlaws(failures.flaws);
}

/** As many of the fixes as can be tried in one text. A lock guards behaviour, which is not what is tried. */
function withoutOverlapsIn(draft: Draft, path: string, fixes: readonly Fix[]): Fix[] {
  const marks = Buffer.alloc(draft.file(path).text.length);
  return fixes.filter((fix) => {
    const ranges = editsIn(draft, path, fix).map(({ start, end }) => marks.subarray(start, end));
    if (ranges.some((range) => range.includes(1))) return false;
    for (const range of ranges) range.fill(1);
    return true;
  });
}

/** For edits that someone else will apply: the same fixes, with each that fails the check made manual. */
export async function checked(draft: Draft, fixes: readonly Fix[]): Promise<Fix[]> {
  const failures: Failures = { flaws: new Map(), postponed: new Set() };
  let waiting = [...byFile(fixes)];
  while (waiting.length > 0) {
    const batches = waiting.map(([path, group]) => [path, withoutOverlapsIn(draft, path, group)] as const);
    for (const each of await attempt(draft, batches)) await bisect(draft, each, failures);
    waiting = waiting.flatMap(([path, group], index): typeof waiting => {
      const tried = new Set(batches[index]?.[1]);
      return tried.size < group.length ? [[path, group.filter((fix) => !tried.has(fix))]] : [];
    });
  }
  return fixes.map((fix) => {
    const flaw = failures.flaws.get(fix.id);
    return flaw === undefined ? fix : { ...fix, finding: flawed(fix.finding, flaw) };
  });
}
