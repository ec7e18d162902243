// The test by erasure: takes `use strict` and every `my` and `our` out of working scripts, for perlfix to put back.
// It only reads and writes files, and runs none of them.
//
//   node scripts/erase-declarations.js erase FOLDER ERASED [EVERY_NTH]   write erased copies of the strict .pl files
//   node scripts/erase-declarations.js count ERASED                      restore them in memory, and count the results
import fs from 'node:fs';
import path from 'node:path';
import { importSource } from './import-source.js';

const USAGE = 'usage: erase-declarations.js erase FOLDER ERASED [EVERY_NTH] | count ERASED';
const { erased, restorationOf } = await importSource('test/search/erasure.ts');

function scriptsIn(folder) {
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) fail(`${folder} is not a folder`);
  const below = (inner) =>
    fs.readdirSync(path.join(folder, inner), { withFileTypes: true }).flatMap((entry) => {
      const name = path.join(inner, entry.name);
      return entry.isDirectory() ? below(name) : entry.isFile() && name.endsWith('.pl') ? [name] : [];
    });
  return below('').sort();
}

function fail(message) {
  console.error(message);
  process.exit(2);
}

function erase(folder, target, every) {
  if (fs.existsSync(target) && fs.readdirSync(target).length > 0) fail(`${target} is not empty`);
  const names = scriptsIn(folder).filter((_, index) => index % every === 0);
  let written = 0;
  for (const name of names) {
    const text = erased(fs.readFileSync(path.join(folder, name), 'latin1'));
    if (text === undefined) continue;
    fs.mkdirSync(path.dirname(path.join(target, name)), { recursive: true });
    fs.writeFileSync(path.join(target, name), text, 'latin1');
    written++;
  }
  console.log(`${names.length} scripts, ${written} erased`);
}

async function count(folder) {
  const results = [];
  for (const name of scriptsIn(folder)) results.push(await restorationOf(fs.readFileSync(path.join(folder, name))));
  const tally = new Map();
  for (const { outcome } of results) tally.set(outcome, (tally.get(outcome) ?? 0) + 1);
  const share = (number) => `${number} (${((100 * number) / results.length).toFixed(1)}%)`;
  console.log(`${results.length} scripts`);
  for (const [outcome, number] of [...tally].sort((left, right) => right[1] - left[1]))
    console.log(`  ${outcome}: ${share(number)}`);
  console.log(`  with a variable that stays global: ${share(results.filter(({ keepsGlobal }) => keepsGlobal).length)}`);
}

const [command, folder, target, every = '1'] = process.argv.slice(2);
if (command === 'erase' && target && /^[1-9]\d*$/.test(every)) erase(folder, target, Number(every));
else if (command === 'count' && folder) await count(folder);
else fail(USAGE);
