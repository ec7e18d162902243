// Changes a project at random, in memory, and exits with 1 if an incremental result ever differs from a cold one.
import fs from 'node:fs';
import { parseArgs } from 'node:util';
import { importSource } from './import-source.js';

const USAGE = `Usage: node scripts/check-incremental.js [options] FOLDER...
  --steps N   Changes in one history (default 100)
  --runs N    Histories for each folder (default 1)
  --seed N    The seed of the first history (default 1)`;

function readArguments() {
  const number = (fallback) => ({ type: 'string', default: String(fallback) });
  try {
    const options = { steps: number(100), runs: number(1), seed: number(1) };
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const [steps, runs, seed] = [values.steps, values.runs, values.seed].map(Number);
    const folders = positionals.map((folder) => fs.realpathSync(folder));
    if (folders.length > 0 && [steps, runs, seed].every((value) => Number.isInteger(value) && value > 0))
      return { steps, runs, seed, folders };
  } catch (error) {
    console.error(error.message);
  }
  console.error(USAGE);
  process.exit(2);
}

const { steps, runs, seed, folders } = readArguments();
const { compareOverChanges, diceFor, sourcesIn } = await importSource('test/engine/equivalence.ts');

for (const folder of folders) {
  const sources = sourcesIn(folder);
  if (sources.length === 0) {
    console.error(`${folder} has no Perl file`);
    process.exit(2);
  }
  for (let run = seed; run < seed + runs; run++) {
    const { compared, novel, difference } = await compareOverChanges(sources, diceFor(run), steps);
    console.log(
      `${folder}, ${sources.length} files, seed ${run}: ${compared} equal results, ${novel} with new verdicts`,
    );
    if (!difference) continue;
    const { changes, incremental, cold } = difference;
    console.log(`They differ after:\n${changes.join('\n')}\nIncremental: ${incremental}\nCold:        ${cold}`);
    process.exitCode = 1;
  }
}
