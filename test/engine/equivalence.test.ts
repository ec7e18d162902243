import { expect, it } from 'vitest';
import { compareOverChanges, diceFor } from './equivalence.js';
import { mixedProject } from './mixed-projects.js';

const PROJECTS = 20;
const STEPS = 25;

it('finds the same after any changes as a run from scratch does', async () => {
  let novel = 0;
  for (let seed = 1; seed <= PROJECTS; seed++) {
    const dice = diceFor(seed);
    const comparison = await compareOverChanges(mixedProject(dice), dice, STEPS);
    expect(comparison.difference, `seed ${seed}`).toBeUndefined();
    novel += comparison.novel;
  }
  expect(novel, 'the changes that altered a verdict').toBeGreaterThan((PROJECTS * STEPS) / 5);
}, 120_000);
