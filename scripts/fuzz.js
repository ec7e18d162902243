// Searches generated programs for a safe fix that changes what they do, and exits with 1 if it finds one.
//   npm run fuzz -- [--runs N] [--seed S] [--faults N] [--only RULE,...] [--list]
// With --list it gives one line for each fault, and does not shrink them.
// Shows that the search can fail, by turning off one safety check at a time. Exits with 1 if one is not missed.
//   npm run fuzz -- --disable CHECK[,CHECK...]|all
import { parseArgs } from 'node:util';
import { importSource } from './import-source.js';
import { SAFETY_CHECKS } from './safety-checks.js';

const SEARCH = 'test/search/search.ts';
const number = (fallback) => ({ type: 'string', default: String(fallback) });
const { values } = parseArgs({
  options: {
    runs: number(1000),
    seed: number(1),
    faults: number(1),
    list: { type: 'boolean' },
    only: { type: 'string' },
    disable: { type: 'string' },
  },
});
const [runs, seed, mostFaults] = [values.runs, values.seed, values.faults].map(Number);
const disabled = values.disable === 'all' ? Object.keys(SAFETY_CHECKS) : values.disable?.split(',');

function refuse(message) {
  console.error(message);
  process.exit(2);
}

if (![runs, seed, mostFaults].every(Number.isInteger) || runs < 1 || mostFaults < 1) {
  refuse('--runs, --seed and --faults take whole numbers, and only the seed may be below 1.');
}
if (disabled?.some((name) => !Object.hasOwn(SAFETY_CHECKS, name))) {
  refuse(`--disable takes "all", or some of: ${Object.keys(SAFETY_CHECKS).join(', ')}`);
}

const how = { runs, seed, shrinks: !values.list, only: values.only?.split(',') };
const { search, describeFault, handles } = await importSource(SEARCH);

async function searchIntact() {
  const onFault = (fault) => console.log(values.list ? `Seed ${fault.seed}: ${fault.what}` : describeFault(fault));
  const tally = await search({ ...how, mostFaults, onFault });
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
  if (tally.faults.length > 0) process.exitCode = 1;
}

async function searchWithout(name) {
  const broken = await importSource(SEARCH, SAFETY_CHECKS[name]);
  // A fault that the intact perlfix has too would prove nothing.
  const {
    programs,
    faults: [fault],
  } = await broken.search({ ...how, counts: handles });
  if (fault && disabled.length === 1 && !values.list) console.log(describeFault(fault));
  const lines = fault && Object.values(fault.before).join('').trim().split('\n').length;
  console.log(
    `${name}: ${fault ? `fault in program ${programs}, of ${lines} lines` : `no fault in ${programs} programs`}`,
  );
  if (!fault) process.exitCode = 1;
}

if (disabled) for (const name of disabled) await searchWithout(name);
else await searchIntact();
