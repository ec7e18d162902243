// Prints safe fixes, drawn at random and spread evenly across the rules, as numbered diffs for someone to judge.
//   node scripts/sample-fixes.js [--count N] [--seed S] [--context LINES] FOLDER... [-- PERLFIX_FLAG...]
// Each folder is one project. Build first. A file that holds the output of `--check --format json` can stand for
// the run, as FOLDER=REPORT.json.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { structuredPatch } from 'diff';

const PERLFIX = fileURLToPath(new URL('../bin/perlfix.js', import.meta.url));

function fail(message) {
  console.error(message);
  process.exit(2);
}

function readArguments() {
  const all = process.argv.slice(2);
  const split = all.includes('--') ? all.indexOf('--') : all.length;
  const option = (value) => ({ type: 'string', default: value });
  const { values, positionals } = parseArgs({
    args: all.slice(0, split),
    options: { count: option('200'), seed: option('1'), context: option('6') },
    allowPositionals: true,
  });
  const [count, context] = [values.count, values.context].map(Number);
  if (![count, context].every((number) => Number.isInteger(number) && number > 0))
    throw new Error('--count and --context take whole numbers from 1 on.');
  if (positionals.length === 0) throw new Error('Name at least one folder of Perl.');
  return { count, context, seed: values.seed, projects: positionals, flags: all.slice(split + 1) };
}

function safeFixesOf(project, flags) {
  const [folder, saved] = fs.existsSync(project) ? [project] : project.split('=');
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new Error(`${folder} is not a folder.`);
  const check = () => {
    const run = spawnSync(process.execPath, [PERLFIX, '--check', '--format', 'json', ...flags, '.'], {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    if (!run.stdout?.startsWith('{')) throw new Error(`perlfix failed in ${folder}: ${run.error ?? run.stderr}`);
    return run.stdout;
  };
  const { findings } = JSON.parse(saved ? fs.readFileSync(saved, 'utf8') : check());
  return findings.filter(({ safety }) => safety === 'safe').map((finding) => ({ ...finding, folder }));
}

/** Takes from each group in turn, so that a large one does not crowd out the rest. */
function inTurns(items, keyOf, arrange = (group) => group) {
  const groups = new Map();
  for (const item of items) {
    if (!groups.has(keyOf(item))) groups.set(keyOf(item), []);
    groups.get(keyOf(item)).push(item);
  }
  return [...groups.values()]
    .flatMap((group) => arrange(group).map((item, turn) => ({ item, turn })))
    .sort((left, right) => left.turn - right.turn)
    .map(({ item }) => item);
}

/** A fix's lot depends on the seed and on its place alone, so a change to one rule leaves the others' samples be. */
function shuffled(fixes, seed) {
  const lotOf = ({ folder, file, line, column, rule }) =>
    createHash('sha1')
      .update([seed, path.basename(path.resolve(folder)), file, line, column, rule].join('\0'))
      .digest()
      .readUIntBE(0, 6);
  return fixes
    .map((fix) => ({ fix, lot: lotOf(fix) }))
    .sort((left, right) => left.lot - right.lot)
    .map(({ fix }) => fix);
}

function encoded({ text, encoding = 'utf8' }) {
  return encoding === 'utf-16be' ? Buffer.from(text, 'utf16le').swap16() : Buffer.from(text, encoding);
}

function diffOf({ folder, edits }, context) {
  return [...new Set(edits.map(({ file }) => file))].flatMap((file) => {
    const before = fs.readFileSync(path.join(folder, file));
    const after = edits
      .filter((edit) => edit.file === file)
      .sort((left, right) => right.start - left.start)
      .reduce(
        (bytes, edit) => Buffer.concat([bytes.subarray(0, edit.start), encoded(edit), bytes.subarray(edit.end)]),
        before,
      );
    const { hunks } = structuredPatch(file, file, before.toString(), after.toString(), '', '', { context });
    return hunks.flatMap(({ oldStart, lines }) => [`@@ ${file}:${oldStart}`, ...lines]);
  });
}

try {
  const { count, context, seed, projects, flags } = readArguments();
  const fixes = shuffled(
    projects.flatMap((project) => safeFixesOf(project, flags)),
    seed,
  );
  const drawn = inTurns(
    fixes,
    ({ rule }) => rule,
    (ofRule) => inTurns(ofRule, ({ folder }) => folder),
  ).slice(0, count);
  drawn.sort((left, right) => left.rule.localeCompare(right.rule));
  for (const [index, fix] of drawn.entries()) {
    const place = `${path.join(fix.folder, fix.file)}:${fix.line}`;
    console.log([`=== ${index + 1}. ${fix.rule}  ${place}`, ...diffOf(fix, context), ''].join('\n'));
  }
  for (const rule of new Set(drawn.map((fix) => fix.rule))) {
    const ofRule = (list) => list.filter((fix) => fix.rule === rule).length;
    console.error(`${rule}: ${ofRule(drawn)} of ${ofRule(fixes)} safe fixes`);
  }
} catch (error) {
  fail(error.message);
}
