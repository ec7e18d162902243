// Looks for silent mis-parses: counts the uses of `$_` in each sub, implicit ones included, by perl's op tree and by
// perlfix, and lists the subs where they differ. It compiles the files, which runs their BEGIN blocks.
//   npm run compare-topic [-- FILE...]     (perl's core library if no file is given)
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { coreFolder, coreModules, forEachInParallel, runPerl } from './core-library.js';
import { importSource } from './import-source.js';

const VERDICTS = {
  same: 'have the same count',
  folded:
    'have fewer in perl, which drops the code behind a constant condition such as `DEBUG and ...` or `ord("A") == 193`',
  unseen: 'were not compared, as their name no longer leads to them once the file is compiled',
  opaque: 'were not compared, as perlfix says that it does not understand them',
  different: 'differ, with no explanation',
};

function verdictOf({ lines, foldable, isUnderstood }, byPerl) {
  if (byPerl === undefined) return 'unseen';
  if (!isUnderstood) return 'opaque';
  if (byPerl === lines.length) return 'same';
  return byPerl < lines.length && byPerl >= lines.length - foldable ? 'folded' : 'different';
}

const { topicUses } = await importSource('test/search/topic-uses.ts');
const here = fileURLToPath(new URL('.', import.meta.url));
const given = process.argv.slice(2);
const files =
  given.length > 0 ? given.map((file) => path.resolve(file)) : coreModules.map((file) => path.join(coreFolder, file));
const counts = Object.fromEntries(Object.keys(VERDICTS).map((verdict) => [verdict, 0]));
let compiled = 0;
let uses = 0;

await forEachInParallel(files, async (file) => {
  const { ok, stdout } = await runPerl([`-I${here}`, '-MTopicCount', '-c', file]);
  if (!ok) return;
  compiled++;
  const byPerl = new Map([...stdout.matchAll(/^uses\t(.*)\t(\d+)$/gm)].map(([, name, count]) => [name, Number(count)]));
  const byPerlfix = await topicUses(fs.readFileSync(file, 'latin1'));
  for (const name of new Set([...byPerlfix.keys(), ...byPerl.keys()])) {
    const own = byPerlfix.get(name) ?? { lines: [], foldable: 0, isUnderstood: true };
    const verdict = verdictOf(own, byPerl.get(name));
    counts[verdict]++;
    uses += byPerl.get(name) ?? 0;
    if (verdict !== 'different') continue;
    console.log(
      `${file} ${name}: perl ${byPerl.get(name)}, perlfix ${own.lines.length} (lines ${own.lines.join(' ')})`,
    );
  }
});

console.log(`${compiled} of ${files.length} files compile, with ${uses} uses of $_. Of their subs and top levels:`);
for (const [verdict, meaning] of Object.entries(VERDICTS))
  console.log(`${String(counts[verdict]).padStart(7)} ${meaning}`);
process.exitCode = counts.different > 0 || compiled === 0 ? 1 : 0;
