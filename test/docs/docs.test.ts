import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { rewrite, runPerl } from '../rules/run.js';
import { REFERENCE_PAGE, ruleReference } from './rule-reference.js';

const read = (file: string) => fs.readFileSync(file, 'utf8');
const perlBlocks = (page: string) => [...read(page).matchAll(/^```perl\n([^]*?)^```/gm)].map(([, code]) => code!);

it('has a current rule reference (run `npm run docs` if not)', async () => {
  expect(read(REFERENCE_PAGE)).toBe(await ruleReference());
});

it.each([
  ['the default rules', 0, {}],
  ['--enable strict', 1, { enable: ['strict'] }],
])('shows a real before and after of %s in the README', async (_, index, options) => {
  const diff = [...read('README.md').matchAll(/^```diff\n([^]*?)^```/gm)][index]![1]!.split(/(?<=\n)/);
  const side = (dropped: string) =>
    diff.flatMap((line) => (line.startsWith(dropped) ? [] : [line.replace(/^[-+ ]/, '')])).join('');
  const { files } = await rewrite({ 'main.pl': side('+') }, options);
  expect(files['main.pl']).toBe(side('-'));
});

it('links only to files that exist', () => {
  const pages = ['README.md', ...fs.readdirSync('docs').map((name) => `docs/${name}`)];
  const targets = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([\w./-]+)[#)]/g)].map(([, link]) => path.join(path.dirname(page), link!)),
  );
  expect(targets.length).toBeGreaterThan(10);
  expect(targets.filter((target) => !fs.existsSync(target))).toEqual([]);
});

describe('the program under each assumption of the safety contract', () => {
  const programs = perlBlocks('docs/safety.md');

  it('exists', () => expect(programs).toHaveLength(5));

  it.each(programs.map((program, index) => [index + 1, program] as const))(
    'breaks assumption %i',
    async (_, program) => {
      const parts = [...program.matchAll(/^#--- (\S+)( \(outside\))?\n([^]*?)(?=^#---|$(?![^]))/gm)];
      const filesOf = (chosen: typeof parts) => Object.fromEntries(chosen.map(([, name, , text]) => [name!, text!]));
      const { files } = await rewrite(filesOf(parts.filter(([, , outside]) => !outside)), {});
      const before = runPerl(filesOf(parts));
      const after = runPerl({ ...filesOf(parts), ...files });
      expect([before.status, after.status]).toEqual([0, 0]);
      expect(after.stdout).not.toBe(before.stdout);
    },
  );
});

it('previews the example project', () => {
  const { status, stdout } = spawnSync(
    process.execPath,
    ['bin/perlfix.js', '--dry-run', '--no-cache', 'examples/inventory'],
    { encoding: 'utf8' },
  );
  expect(status).toBe(0);
  expect(stdout).toContain('+    check_stock($part, \\@warnings);');
  expect(stdout).toContain('+    while (my $line = <$in>) {');
});
