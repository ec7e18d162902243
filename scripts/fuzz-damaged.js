// Feeds truncated and spliced Perl to the whole pipeline, and stops if it throws.
//   npm run fuzz:damaged -- [--runs N] [--seed S] [FOLDER...]     (the fixtures and generated programs if none is given)
import { parseArgs } from 'node:util';
import { importSource } from './import-source.js';

const { values, positionals } = parseArgs({
  options: { runs: { type: 'string', default: '5000' }, seed: { type: 'string', default: '1' } },
  allowPositionals: true,
});
const [runs, seed] = [values.runs, values.seed].map(Number);
if (!Number.isInteger(runs) || !Number.isInteger(seed) || runs < 1) {
  console.error('--runs and --seed take whole numbers, and only the seed may be below 1.');
  process.exit(2);
}

const { feedDamaged, generatedTexts, perlTextsIn } = await importSource('test/search/damage.ts');
const texts =
  positionals.length > 0
    ? positionals.flatMap(perlTextsIn)
    : [...perlTextsIn('test/__fixtures__'), ...generatedTexts(200, seed)];
if (texts.length === 0) {
  console.error(`There is no .pl, .pm or .t file in ${positionals.join(', ')}.`);
  process.exit(2);
}
const rewritten = await feedDamaged(texts, runs, seed);
console.log(`${runs} damaged pieces of ${texts.length} files: none threw, and ${rewritten} still got a fix.`);
