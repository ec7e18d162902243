import { expect, it } from 'vitest';
import { feedDamaged, generatedTexts, perlTextsIn } from './damage.js';

it('never throws or hangs on truncated and spliced fixtures', async () => {
  expect(await feedDamaged(perlTextsIn('test/__fixtures__'), 1000, 1)).toBeGreaterThan(200);
});

it('never throws or hangs on truncated and spliced generated programs', async () => {
  expect(await feedDamaged(generatedTexts(50, 1), 150, 1)).toBeGreaterThan(50);
});
