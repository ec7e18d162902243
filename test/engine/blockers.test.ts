import { expect, it } from 'vitest';
import { findBlockers } from '../../src/engine/blockers.js';
import { Draft } from '../../src/engine/draft.js';
import { comparePaths, scanSources } from '../../src/engine/project.js';
import { Scanner } from '../../src/engine/scanner.js';
import { ruleOptions } from '../../src/engine/select-rules.js';
import { check } from '../../src/index.js';
import type { Dice } from '../search/generator/dice.js';
import { changed, type Snapshot } from './changing-project.js';
import { draftOf } from './drafts.js';
import { diceFor } from './equivalence.js';
import { mixedProject } from './mixed-projects.js';

const loopsCalling = (count: number, calls: string) => `for (@list) { ${calls}; print }\n`.repeat(count);
const evaluating = (...names: string[]) => names.map((name) => `sub ${name} { eval $ENV{CODE} }\n`).join('');

/** Puts something unknown into some subs, and adds loops that depend on them. */
function withDoubts(dice: Dice, text: string): string {
  const unknown = ['eval $ENV{CODE};', '$ENV{CODE}->();', 'do $ENV{FILE};', 'elsewhere();', '$ENV{CLASS}->run($_[0]);'];
  const subs = [...text.matchAll(/^sub (\w+) \{/gm)].map((match) => match[1]!);
  const loops = dice.some(subs, 2).map((name) => loopsCalling(1, `${name}(1); ${dice.pick(subs)}(2)`));
  return (
    loops.join('') + text.replace(/^sub \w+ \{/gm, (head) => (dice.chance(50) ? `${head} ${dice.pick(unknown)}` : head))
  );
}

it('ranks places by what they hold back, and finds one that hides behind another', async () => {
  const text = evaluating('one', 'two', 'few') + loopsCalling(3, 'one(1)') + loopsCalling(4, 'one(1); two(1)');
  const draft = await draftOf({ 'a.pl': text + loopsCalling(2, 'few(1)') }, ['foreach-topic']);
  expect(findBlockers(draft)).toMatchObject([
    { trust: 'a.pl:one', code: 'string-eval', frees: 3, shares: 4 },
    { trust: 'a.pl:two', frees: 0, shares: 4 },
    { trust: 'a.pl:few', frees: 2, shares: 0 },
  ]);
  expect(findBlockers(draft.withTrust('a.pl:one', 'a.pl:few'))).toMatchObject([{ trust: 'a.pl:two', frees: 4 }]);
});

it('promises exactly the safe findings that an entry adds to a run from scratch', async () => {
  const scanner = new Scanner({ jobs: 1 });
  let freeing = 0;
  for (let seed = 1; seed <= 40; seed++) {
    const dice = diceFor(seed);
    let project: Snapshot = { sources: mixedProject(dice), choices: {} };
    for (let step = 0; step < 6; step++) project = changed(dice, project, []);
    const sources = project.sources
      .map((source) => ({ ...source, text: withDoubts(dice, source.text), role: 'target' as const, readOnly: false }))
      .sort((a, b) => comparePaths(a.path, b.path));
    const files = Object.fromEntries(sources.map(({ path, text }) => [path, Buffer.from(text, 'latin1')]));
    const safeWith = async (...trust: string[]) => (await check(files, { trust })).summary.safe;
    const before = await safeWith();
    for (const { trust, frees } of findBlockers(
      Draft.of(await scanSources(sources, scanner), ruleOptions({}), scanner),
    )) {
      expect((await safeWith(trust)) - before, `seed ${seed}, ${trust}`).toBe(frees);
      freeing += Number(frees > 0);
    }
  }
  expect(freeing, 'the blockers that free something').toBeGreaterThan(10);
}, 120_000);
