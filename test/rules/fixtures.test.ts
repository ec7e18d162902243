import { describe, expect, it } from 'vitest';
import { RULES } from '../../src/transforms/registry.js';
import { COMMON_REASONS } from '../../src/transforms/settle.js';
import { fixtureFolders, fixturesOf, MAIN, type Fixture } from './fixture.js';
import { rewrite, runPerl, verdictOf } from './run.js';

function checkBehaviour({ files, fixed, fatal, prints }: Fixture): void {
  const before = runPerl(files);
  if (fatal) {
    expect(before.status, 'the original must fail').not.toBe(0);
    expect(before.warnings.join('\n')).toContain(fatal);
  } else {
    expect(before.status, before.warnings.join('\n')).toBe(0);
    expect(before.stdout, 'a program that prints nothing shows nothing').not.toBe('');
  }
  if (prints) expect(prints, '"# prints:" is for output that changes').not.toBe(before.stdout);
  else if (Object.keys(files).every((name) => files[name] === fixed[name])) return;

  const after = runPerl(fixed);
  expect(after.warnings.filter((warning) => !before.warnings.includes(warning))).toEqual([]);
  expect(after.status).toBe(0);
  expect(after.stdout).toBe(prints ?? before.stdout);
}

it('has a folder of fixtures for each rule, and no other', () => {
  expect(fixtureFolders().sort()).toEqual(RULES.map(({ meta }) => meta.name).sort());
});

describe.each(RULES.map(({ meta }) => [meta.name, meta] as const))('%s', (rule, meta) => {
  const fixtures = fixturesOf(rule);

  it.each(fixtures.map((fixture) => [fixture.name, fixture] as const))('%s', async (_, fixture) => {
    const { files, findings, troubles } = await rewrite(fixture.files, fixture.options);
    expect(troubles).toEqual([]);
    expect(files, fixture.description).toEqual(fixture.fixed);
    const verdicts = findings.filter((finding) => finding.rule === rule).map(verdictOf);
    expect(verdicts, fixture.description).toEqual(fixture.expected);
    checkBehaviour(fixture);
    expect((await rewrite(files, fixture.options)).files, 'a second run').toEqual(files);
  });

  it('documents exactly the reasons that its fixtures show', () => {
    const shown = fixtures.flatMap(({ expected }) => expected.flatMap((verdict) => verdict.split(' ')[1] ?? []));
    const own = shown.filter((code) => !Object.hasOwn(COMMON_REASONS, code));
    expect([...new Set(own)].sort()).toEqual(Object.keys(meta.reasons).sort());
  });

  it('does what its example shows', async () => {
    const { files, findings } = await rewrite({ [MAIN]: meta.before }, { only: [rule], unsafe: true });
    expect(findings).not.toEqual([]);
    expect(files[MAIN]).toBe(meta.after);
    if (meta.after === meta.before) return;
    const after = runPerl(files);
    expect(after).toMatchObject({ status: 0, warnings: [] });
    expect(after.stdout).not.toBe('');
  });
});
