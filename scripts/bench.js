// Prints the time and peak memory of perlfix, a bare parse and perlcritic on a copy of perl's core library.
// With --application, also those of perlfix on a large project.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { editLatency } from './bench-editor.js';
import { importSource } from './import-source.js';

const USAGE = `Usage: npm run bench -- [options]
  --sample N         Measure everything on N evenly spaced files
  --critic-sample N  Run only perlcritic on N such files, and scale its time by size
  --no-critic        Leave perlcritic out
  --application DIR  Also measure a large application, such as Webmin. It is only read.
  --copies N         Renamed copies in the scale row (default 10; 0 leaves it out)
  --runs N           Take the median of N runs (default 3; the slowest rows run once)`;

const POLICIES = [
  'Subroutines::RequireArgUnpacking',
  'ControlStructures::ProhibitMutatingListFunctions',
  'Variables::RequireLexicalLoopIterators',
  'Variables::ProhibitPackageVars',
  'Variables::RequireLocalizedPunctuationVars',
  'Community::WhileDiamondDefaultAssignment',
  'Community::DollarAB',
];
const SMALL_FILE_RUNS = 15;

/** The benchmark needs python3, which unlike Node can ask what a child process used. */
const METER = `import resource, subprocess, sys, time
start = time.perf_counter()
status = subprocess.call(sys.argv[1:], stdout=subprocess.DEVNULL)
seconds = time.perf_counter() - start
peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == 'darwin' else 1024)
print(status, seconds, peak)`;

function readOptions() {
  const count = { type: 'string' };
  const flag = { type: 'boolean' };
  try {
    const options = {
      sample: count,
      'critic-sample': count,
      copies: count,
      runs: count,
      application: { type: 'string' },
      'no-critic': flag,
      help: flag,
    };
    const { values } = parseArgs({ options });
    const { application, ...rest } = values;
    const isValid = Object.values(rest).every((value) => value === true || /^\d+$/.test(value));
    if (isValid && !values.help) return { ...rest, application: application && fs.realpathSync(application) };
  } catch (error) {
    console.error(error.message);
  }
  console.error(USAGE);
  process.exit(2);
}

const options = readOptions();
const runs = Math.max(1, Number(options.runs ?? 3));
const copies = Number(options.copies ?? 10);
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'perlfix-bench-'));
const env = { ...process.env, XDG_CACHE_HOME: `${scratch}/cache`, XDG_STATE_HOME: `${scratch}/state` };
// With this set, Node reads certificates as it starts, which would flatter the comparison with `node -e 0`.
delete env.NODE_EXTRA_CA_CERTS;
const script = (name) => [process.execPath, fileURLToPath(new URL(name, import.meta.url))];
const perlfix = (...args) => ({ command: [...script('../bin/perlfix.js'), '--quiet', ...args], statuses: [0, 1] });
const criticProfile = `${scratch}/perlcriticrc`;
fs.writeFileSync(criticProfile, `only = 1\nseverity = 1\n${POLICIES.map((policy) => `[${policy}]\n`).join('')}`);
const perlcritic = (files) => ({
  command: ['perlcritic', '--profile', criticProfile, '--quiet', ...files],
  statuses: [0, 2],
});

function measure(folder, { command, statuses = [0] }, times = runs, before = () => {}) {
  const results = Array.from({ length: times }, () => {
    before();
    const { stdout, stderr } = spawnSync('python3', ['-c', METER, ...command], { cwd: folder, env, encoding: 'utf8' });
    const [status, seconds, peak] = stdout ? stdout.split(' ').map(Number) : [];
    if (!statuses.includes(status)) throw new Error(`${command.slice(0, 4).join(' ')} ended with ${status}\n${stderr}`);
    return { seconds, peak };
  }).sort((a, b) => a.seconds - b.seconds);
  return { seconds: results[times >> 1].seconds, peak: Math.max(...results.map(({ peak }) => peak)) };
}

function row(label, { seconds, peak }, note = '') {
  console.log(`| ${label} | ${seconds.toFixed(seconds < 1 ? 3 : 2)} s | ${Math.round(peak / 1e6)} MB | ${note} |`);
}

const ratio = (slow, fast) => (slow.seconds / fast.seconds).toFixed(1);
const bytesOf = (files) => files.reduce((sum, { text }) => sum + text.length, 0);
const namesOf = (files) => files.map(({ name }) => name);

/** Evenly spaced in order of size, so a sample is always the same and has files of every size. */
function sample(files, count) {
  if (!Number(count) || count >= files.length) return files;
  return Array.from({ length: Number(count) }, (_, index) => files[Math.floor(((index + 0.5) * files.length) / count)]);
}

function coreLibrary() {
  const library = fs.realpathSync(
    execFileSync('perl', ['-MConfig', '-e', 'print $Config{privlib}'], { encoding: 'utf8' }),
  );
  return fs
    .readdirSync(library, { recursive: true })
    .filter((name) => name.endsWith('.pm'))
    .sort()
    .map((name) => ({ name, text: fs.readFileSync(path.join(library, name), 'latin1') }))
    .sort((a, b) => a.text.length - b.text.length);
}

function writeFiles(folder, files) {
  for (const { name, text } of files) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text, 'latin1');
  }
  return folder;
}

/** The library under a namespace of its own. No two copies have the same text, so none is scanned for free. */
function renamed(files, prefix) {
  const tops = new Set(files.map(({ name }) => name.split(/[/.]/)[0]).filter((top) => /^[A-Z]/.test(top)));
  const names = new RegExp(
    `(?<![\\w:])(?:(?<=\\b(?:package|use|require) +)(?=(?:${[...tops].join('|')})\\b)|(?=(?:${[...tops].join('|')})::))`,
    'g',
  );
  return files.map(({ name, text }) => ({
    name: `${prefix}/${name}`,
    text: `# ${prefix}\n${text.replace(names, `${prefix}::`)}`,
  }));
}

function hasCritic() {
  const listed = spawnSync('perlcritic', ['--noprofile', '--list'], { encoding: 'utf8' }).stdout ?? '';
  const missing = POLICIES.filter((policy) => !listed.includes(policy));
  if (missing.length > 0) console.error(`perlcritic is left out, as this is not installed: ${missing.join(', ')}`);
  return missing.length === 0;
}

/** Each call adds a statement to the first sub of a file of middling size. */
function editing(folder, files) {
  const opening = /^sub \w+ \{\n/m;
  let { name, text } = files.slice(files.length >> 1).find(({ text }) => opening.test(text)) ?? files[0];
  return () => {
    text = opening.test(text) ? text.replace(opening, '$&warn "entered";\n') : `warn "loaded";\n${text}`;
    fs.writeFileSync(path.join(folder, name), text, 'latin1');
  };
}

function wholeLibrary(files, withCritic) {
  const folder = writeFiles(`${scratch}/library`, files);
  let critic;
  if (withCritic) {
    const taken = sample(files, options['critic-sample']);
    critic = measure(folder, perlcritic(namesOf(taken)), 1);
    row(`perlcritic, ${taken.length} files`, critic);
    if (taken !== files) {
      // Its start-up is paid once, however many files there are.
      const startUp = measure(folder, perlcritic([files[0].name]), 1).seconds;
      critic = { ...critic, seconds: startUp + ((critic.seconds - startUp) * bytesOf(files)) / bytesOf(taken) };
      row(`perlcritic, scaled to ${files.length} files`, critic, 'an estimate, by bytes');
    }
  }
  const lead = (result) => (critic ? `${ratio(critic, result)} times faster than perlcritic` : '');

  const parse = measure(folder, { command: [...script('bare-parse.js'), ...namesOf(files)] }, 1);
  row('Bare parse with web-tree-sitter, one thread', parse, lead(parse));
  const cold = measure(folder, perlfix('--check', '--no-cache'));
  row('`--check`, no cache', cold, lead(cold));
  const single = measure(folder, perlfix('--check', '--no-cache', '-j', '1'));
  row('`--check -j 1`, no cache', single, lead(single));
  const preview = measure(folder, perlfix('--dry-run', '--no-cache'));
  row('`--dry-run`, no cache', preview, lead(preview));

  measure(folder, perlfix('--check'), 1);
  const edit = editing(folder, files);
  const warm = measure(folder, perlfix('--check'), runs, edit);
  row('`--check` after editing one file', warm, `${ratio(cold, warm)} times faster than with no cache`);
  return cold;
}

function smallFile(file, withCritic) {
  const folder = writeFiles(`${scratch}/small`, [{ ...file, name: 'Small.pm' }]);
  const node = measure(folder, { command: [process.execPath, '-e', '0'] }, SMALL_FILE_RUNS);
  row('`node -e 0`', node);
  const small = measure(folder, perlfix('--check', '--no-cache', 'Small.pm'), SMALL_FILE_RUNS);
  row(
    `\`--check\` on ${file.name} (${file.text.length} bytes), no cache`,
    small,
    `${ratio(small, node)} times \`node -e 0\``,
  );
  if (withCritic) row('perlcritic on that file', measure(folder, perlcritic(['Small.pm'])));
}

function manyCopies(files, one) {
  for (let copy = 0; copy < copies; copy++) writeFiles(`${scratch}/copies`, renamed(files, `Copy${copy}`));
  const many = measure(`${scratch}/copies`, perlfix('--check', '--no-cache'), 1);
  row(`\`--check\` on ${copies} renamed copies, no cache`, many, `${ratio(many, one)} times one copy`);
}

async function application(folder, secondsPerLibraryByte) {
  const { sourcesIn } = await importSource('test/engine/equivalence.ts');
  const sources = sourcesIn(folder);
  const name = path.basename(folder);
  const size = `${sources.length} files, ${(bytesOf(sources) / 1e6).toFixed(1)} MB`;
  const cold = measure(folder, perlfix('--check', '--no-cache'));
  const perByte = cold.seconds / bytesOf(sources) / secondsPerLibraryByte;
  row(
    `\`--check\` on ${name} (${size}), no cache`,
    cold,
    `${perByte.toFixed(1)} times the library's time for each byte`,
  );
  const preview = measure(folder, perlfix('--dry-run', '--no-cache'), 1);
  row(`\`--dry-run\` on ${name}, no cache`, preview, `${ratio(preview, cold)} times \`--check\``);
  const { median, edits } = await editLatency(folder, { env });
  const lead = `${ratio(cold, { seconds: median / 1000 })} times faster than \`--check\``;
  console.log(
    `| Diagnostics after an edit in ${name}, median of ${edits} | ${(median / 1000).toFixed(3)} s | | ${lead} |`,
  );
}

try {
  const library = coreLibrary();
  const files = sample(library, options.sample);
  const withCritic = !options['no-critic'] && hasCritic();
  const lines = files.reduce((sum, { text }) => sum + text.split('\n').length - 1, 0);
  const perl = execFileSync('perl', ['-e', 'print $^V'], { encoding: 'utf8' });
  console.log(`${files.length} files, ${lines} lines, ${(bytesOf(files) / 1e6).toFixed(1)} MB, from perl ${perl}`);
  console.log(`Node ${process.version}, ${os.availableParallelism()} cores, ${os.cpus()[0]?.model}\n`);
  console.log('| Run | Time | Peak memory | Compared |\n| --- | --- | --- | --- |');
  const cold = wholeLibrary(files, withCritic);
  smallFile(library.find(({ name }) => name === 'Text/Abbrev.pm') ?? library[0], withCritic);
  if (copies > 0) manyCopies(files, cold);
  if (options.application) await application(options.application, cold.seconds / bytesOf(files));
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
