// Searches for a safe fix that changes what a program does. Exits with 1 if it finds one.
//   npm run fuzz -- [--runs N] [--seed S] [--faults N] [--disable CHECK]
// With --disable, one safety check is turned off, and the exit code is 1 if the search finds nothing.
import { parseArgs } from 'node:util';
import { importSource } from './import-source.js';
import { SAFETY_CHECKS } from './safety-checks.js';

const number = (fallback) => ({ type: 'string', default: String(fallback) });
const { values } = parseArgs({
  options: { runs: number(1000), seed: number(1), faults: number(1), disable: { type: 'string' } },
});
const [runs, seed, mostFaults] = [values.runs, values.seed, values.faults].map(Number);

function refuse(message) {
  console.error(message);
  process.exit(2);
}

if (![runs, seed, mostFaults].every(Number.isInteger) || runs < 1 || mostFaults < 1) {
  refuse('--runs, --seed and --faults take whole numbers, and only the seed may be below 1.');
}
if (values.disable !== undefined && !Object.hasOwn(SAFETY_CHECKS, values.disable)) {
  refuse(`--disable takes one of: ${Object.keys(SAFETY_CHECKS).join(', ')}`);
}

const { search, describeFault } = await importSource('test/search/search.ts', SAFETY_CHECKS[values.disable]);
const tally = await search({ runs, seed, mostFaults, onFault: (fault) => console.log(describeFault(fault)) });

const row = (label, count) => {
  const share = ((100 * count) / tally.programs).toFixed(1);
  console.log(`${label.padEnd(36)}${String(count).padStart(7)}${share.padStart(7)}%`);
};
row(`Programs, from seed ${seed}`, tally.programs);
row('Unusable, so not compared', tally.unusable);
row('Ending in an uncaught exception', tally.died);
row('With code that was not understood', tally.notUnderstood);
row('Rewritten', tally.rewritten);
for (const [rule, count] of Object.entries(tally.byRule).sort(([, a], [, b]) => b - a)) row(`  by ${rule}`, count);
row('With a fault', tally.faults.length);
process.exitCode = tally.faults.length > 0 === (values.disable === undefined) ? 1 : 0;
