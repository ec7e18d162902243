import { describe, expect, it } from 'vitest';
import { keepPassing } from '../../src/engine/bisect.js';
import type { Draft, Fix } from '../../src/engine/draft.js';
import { runPasses, withoutConflicts } from '../../src/engine/passes.js';
import { minorVersion } from '../../src/engine/select-rules.js';
import { fixedLoop, loop } from '../cli/harness.js';
import { draftOf, textsOf } from './drafts.js';

const withEdits = (fix: Fix, ...edits: [start: number, end: number, text: string][]): Fix => ({
  ...fix,
  finding: { ...fix.finding, edits: edits.map(([start, end, text]) => ({ file: fix.finding.file, start, end, text })) },
});

describe('passes', () => {
  it('hold a fix back behind any earlier one that it overlaps, even one that itself waits', async () => {
    const draft = await draftOf({ 'a.pl': loop('file') });
    const [model] = draft.survey().fixes;
    const ranges = [
      [0, 4],
      [3, 8],
      [7, 10],
      [10, 12],
    ];
    const fixes = ranges.map(([start, end]) => withEdits(model, [start, end, 'x']));
    expect(withoutConflicts(draft, fixes)).toEqual([fixes[0], fixes[3]]);
  });

  it('give a fix the same id whatever was applied before it', async () => {
    const draft = await draftOf({ 'a.pl': loop('file') + loop('name') + loop('line') });
    const ids = draft.survey().fixes.map(({ id }) => id);
    const { remaining } = await runPasses(draft, (fix) => (fix.id === ids[1] ? undefined : fix));
    expect(new Set(ids).size).toBe(3);
    expect(remaining.map(({ id }) => id)).toEqual([ids[1]]);
  });

  it('drop, with a warning, the fixes that leave a file harder to parse', async () => {
    const draft = await draftOf({ 'a.pl': loop('file'), 'b.pl': loop('name') });
    const plan = await runPasses(draft, (fix) =>
      fix.finding.file === 'a.pl' ? withEdits(fix, [0, 2, '= = my']) : fix,
    );
    expect(textsOf(plan.draft)).toEqual({ 'a.pl': loop('file'), 'b.pl': fixedLoop('name') });
    expect(plan.notices).toMatchObject([{ file: 'a.pl', reason: expect.stringContaining('could not parse') }]);
  });

  it('end, with a warning, when a fix comes back for ever', async () => {
    const plan = await runPasses(await draftOf({ 'a.pl': ` ${loop('file')}` }), (fix) => withEdits(fix, [0, 1, '  ']));
    expect(plan.notices).toMatchObject([{ reason: expect.stringContaining('after 500 passes') }]);
    expect(new Set(plan.draft.applied.map(({ id }) => id)).size).toBe(500);
  });
});

describe('bisection', () => {
  async function search(fails: (has: (index: number) => boolean) => boolean) {
    const start = await draftOf(Object.fromEntries(Array.from({ length: 64 }, (_, i) => [`${i}.pl`, loop('file')])));
    let trials = 0;
    const isFailing = async (draft: Draft) => (trials++, fails((i) => draft.file(`${i}.pl`).text !== loop('file')));
    const { plan, rejections } = await keepPassing(
      await runPasses(start, (fix) => fix),
      (ids) => runPasses(start, (fix) => (ids.has(fix.id) ? fix : undefined)),
      async (draft) => ((await isFailing(draft)) ? { reason: 'bad', recursIn: isFailing } : undefined),
    );
    return { trials, kept: plan.draft.applied.length, dropped: rejections.map(({ fix }) => fix.finding.file).sort() };
  }

  it('finds k bad fixes in k (log n + 1) + 1 trials', async () => {
    const { trials, ...result } = await search((has) => has(0) || has(31) || has(63));
    expect(result).toEqual({ kept: 61, dropped: ['0.pl', '31.pl', '63.pl'] });
    expect(trials).toBeLessThanOrEqual(3 * 7 + 1);
  });

  it('drops only one of two fixes that fail together', async () => {
    expect(await search((has) => has(5) && has(40))).toMatchObject({ kept: 63 });
  });
});

it.each([
  ['5.8', 8],
  ['5.008', 8],
  ['5.010001', 10],
  ['5.10', 10],
  ['v5.14.2', 14],
  ['5.36.0', 36],
])('reads perl version %s', (version, minor) => expect(minorVersion(version)).toBe(minor));
