import { expect, it } from 'vitest';
import { disabling, importSource } from '../../scripts/import-source.js';
import { SAFETY_CHECKS } from '../../scripts/safety-checks.js';
import { differenceOf } from './difference.js';
import { Perl } from './perl.js';
import { describeFault, search } from './search.js';

it('finds no generated program that a safe fix changes', async () => {
  const tally = await search({ runs: 300, seed: 1 });
  expect(tally.faults.map(describeFault).join('\n')).toBe('');
  // Half of the programs are traps, many of which must be left alone.
  expect(tally.rewritten).toBeGreaterThan(0.6 * tally.programs);
  expect(Object.keys(tally.byRule).length).toBeGreaterThanOrEqual(9);
});

it.each(['callee-reads-topic', 'argument-written'])('finds and shrinks a fault without the %s check', async (name) => {
  const broken = await importSource('test/search/search.ts', SAFETY_CHECKS[name]);
  const { faults } = await broken.search({ runs: 300, seed: 1 });
  expect(faults).toHaveLength(1);
  expect(Object.values(faults[0].before).join('').split('\n').length).toBeLessThan(30);
});

it('takes a rule that throws for a fault', async () => {
  const throwing = { ...SAFETY_CHECKS['name-in-use'], returns: "JSON.parse('not JSON')" };
  const broken = await importSource('test/search/search.ts', throwing);
  const { faults } = await broken.search({ runs: 20, seed: 1, shrinks: false });
  expect(faults[0].what).toMatch(/not JSON/);
});

it('knows where each safety check is', async () => {
  for (const check of Object.values(SAFETY_CHECKS)) await expect(disabling(check)).resolves.toBeDefined();
  await expect(disabling({ ...SAFETY_CHECKS['string-eval'], name: 'gone' })).rejects.toThrow(/no function named gone/);
});

it.each([
  ['print 1', 'print 2', /output/],
  ['print "a\\n"', 'print "a\\n\\n"', /output/],
  ['exit 0', 'exit 3', /status was 0 and is 3/],
  ['use warnings;', 'use warnings; $once = 1;', /used only once/],
  ['use warnings; my $x; print "$x"', 'use warnings; my $y; print "$y"; print "$y"', /uninitialized/],
  ['use warnings; my $x; print "$x"', '\nuse warnings; my $y; print "$y"', /^undefined$/],
  ['1', '1 while 1', /status was 0 and is -/],
])('compares %j with %j', async (before, after, expected) => {
  const perl = new Perl();
  try {
    const difference = differenceOf(await perl.run({ 'main.pl': before }), await perl.run({ 'main.pl': after }));
    expect(String(difference)).toMatch(expected);
  } finally {
    perl.close();
  }
});
