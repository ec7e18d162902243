import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { exportableBy } from '../../src/perl/libraries/imports.js';
import {
  importedBy,
  isCalledByLibrary,
  isReachedByLibrary,
  libraryFunction,
  libraryMethod,
  type LibraryCall,
} from '../../src/perl/libraries/index.js';
import type { Group } from '../../src/perl/libraries/library.js';
import { libraryNamed, lineageOf } from '../../src/perl/libraries/modules.js';
import { words } from '../../src/perl/word-set.js';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'perlfix-probe-'));
afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));

const perl = (args: string[], input?: string): string =>
  execFileSync('perl', args, { cwd: folder, input, encoding: 'utf8' });

interface Request {
  module: string;
  names: string[];
  needs?: string[];
  /** These two are Perl code. */
  invocant?: string;
  arguments?: string;
}

/** For each name, what it was seen to do, or null if it crashed. Undefined if the module is not installed. */
function probe(request: Request): Record<string, string[] | null> | undefined {
  const output = perl([path.resolve('test/perl/probe.pl')], JSON.stringify(request));
  return (JSON.parse(output) as { seen?: Record<string, string[] | null> }).seen;
}

const TOPIC_ORDER = ['never', 'without-arguments', 'if-undefined', 'always'];

function allows(call: LibraryCall, observation: string): boolean {
  const [what, detail, count] = observation.split(' ');
  if (what === 'topic') return TOPIC_ORDER.indexOf(call.readsTopic) >= TOPIC_ORDER.indexOf(detail!);
  if (what === 'callsBack') return call.callsBack;
  if (what === 'fills' || what === 'keeps') return [what, 'keeps'].includes(call.references);
  return [what, 'escape'].includes(call.access(Number(detail), Number(count)));
}

/** Code that wants a string stores or returns a reference that it is given instead, which means nothing. */
const TAKES_REFERENCES = /^(List::|Scalar::|Sub::|Try::)/;

/** What was seen and is not in the tables. */
function surprises(
  module: string,
  seen: Record<string, string[] | null>,
  factsOf: (name: string) => LibraryCall | undefined,
) {
  const answered = Object.entries(seen).filter(([, observations]) => observations);
  expect(answered.length).toBeGreaterThan(0.8 * Object.keys(seen).length);
  return answered.flatMap(([name, observations]) =>
    observations!
      .filter((each) => (each !== 'keeps' || TAKES_REFERENCES.test(module)) && !allows(factsOf(name)!, each))
      .map((each) => `${name}: ${each}`),
  );
}

const namesIn = (groups: readonly Group[] = []): string[] => groups.flatMap(([names]) => [...words(names)]);

// Only code that is harmless whatever it is given: nothing that signals, runs a command or opens a connection.
const HARMLESS_MODULES = words(`
  utf8 bytes builtin re Carp Scalar::Util Sub::Util List::Util List::MoreUtils List::SomeUtils List::UtilsBy Try::Tiny
  Readonly Const::Fast Encode MIME::Base64 MIME::QuotedPrint Digest::MD5 Digest::SHA Unicode::Normalize Text::Abbrev
  Text::ParseWords Text::Tabs Text::Wrap Text::Balanced Text::Trim HTML::Entities URI::Escape Math::Trig Time::Local
  Date::Parse Date::Format HTTP::Date HTTP::Request::Common File::Basename File::Spec::Functions File::Glob File::stat
  Data::Dumper JSON JSON::PP JSON::XS Cpanel::JSON::XS DBI Term::ANSIColor Compress::Zlib POSIX`);

const HARMLESS_IN_POSIX = importedBy('POSIX', [
  ':math_h_c99',
  ':nan_payload',
  ':time_h',
  ':string_h',
  'strtod',
  'strtol',
])!;

describe('a function does no more than the tables say', () => {
  it.for([...HARMLESS_MODULES])('%s', (module, { skip }) => {
    const candidates =
      module === 'POSIX' ? HARMLESS_IN_POSIX : [...exportableBy(module), ...namesIn(libraryNamed(module)?.functions)];
    const names = [...new Set(candidates)].filter(
      (name) => /^\w*[a-z]|^(GET|POST|NF\w+)$/.test(name) && libraryFunction(module, name),
    );
    const seen = probe({ module, names });
    if (!seen) return skip(`${module} is not installed`);
    expect(surprises(module, seen, (name) => libraryFunction(module, name)).join(', ')).toBe('');
  });
});

const DATABASE = "DBI->connect('dbi:SQLite::memory:', '', '', { PrintError => 0 })";
const FILE = "my $file = IO::File->new_tmpfile; print {$file} 'abcdefgh'; seek $file, 0, 0; $file";
const DB_FILE = "my $db = tie my %stored, 'DB_File'; $stored{2} = 'two'; $db";

/** These would take their arguments for descriptors, commands to the kernel or addresses. */
const NOT_FOR_PROBING =
  /^(fdopen|new_from_fd|fcntl|ioctl|connect(_cached)?|data_sources|trace|get|head|post|put|patch|delete|(simple_)?request|mirror)$/;

describe('a method does no more than the tables say', () => {
  it.for([
    ['IO::File', FILE],
    ['IO::String', "IO::String->new('abcdefgh')"],
    ['File::Spec', "'File::Spec'"],
    ['Digest::SHA', 'Digest::SHA->new(1)'],
    ['Encode::Encoding', "Encode::find_encoding('UTF-8')", 'Encode'],
    ['Math::BigInt', 'Math::BigInt->new(7)'],
    ['Time::Piece', 'Time::Piece::gmtime(0)'],
    ['Data::Dumper', 'Data::Dumper->new([1])'],
    ['JSON::PP', 'JSON::PP->new'],
    ['Cpanel::JSON::XS', 'Cpanel::JSON::XS->new'],
    ['DBI::db', DATABASE, 'DBI DBD::SQLite'],
    ['DBI::st', `my $query = ${DATABASE}->prepare('select 1, ?'); $query->execute(2); $query`, 'DBI DBD::SQLite'],
    ['DB_File', DB_FILE],
    ['CGI', "CGI->new('name=value')"],
    ['URI', "URI->new('http://example.org/a?b=c')"],
    ['HTTP::Request', "HTTP::Request->new(GET => '/')"],
    ['HTTP::Response', 'HTTP::Response->new(200)'],
    ['LWP::UserAgent', 'LWP::UserAgent->new'],
  ] as [string, string, string?][])('%s', ([className, invocant, needed], { skip }) => {
    const [module, ...needs] = [...words(needed ?? className)] as [string, ...string[]];
    const listed = new Set(lineageOf(className).flatMap(({ methods }) => namesIn(methods)));
    const names = [...listed].filter((name) => className === 'DB_File' || !NOT_FOR_PROBING.test(name));
    const seen = probe({ module, needs, invocant, names });
    if (!seen) return skip(`${needed ?? className} is not installed`);
    expect(surprises(className, seen, (name) => libraryMethod(name, className)).join(', ')).toBe('');
  });
});

describe('the probe sees, and the tables allow', () => {
  const query = `my $query = ${DATABASE}->prepare('select 1'); $query->execute; $query`;
  it.for([
    ['Encode', 'bytes2str', 'modify 1 3'],
    ['HTML::Entities', 'decode_entities', 'modify 1 2'],
    ['Text::Balanced', 'extract_bracketed', 'topic if-undefined'],
    ['bytes', 'length', 'topic without-arguments'],
    ['List::Util', 'first', 'callsBack'],
    ['List::Util', 'shuffle', 'keeps'],
    ['Readonly', 'Readonly', 'escape 0 9'],
    ['IO::Handle', 'read', 'modify 1 3', { needs: ['IO::File'], arguments: `do { ${FILE} }, '', 4` }],
    ['Compress::Zlib', 'memGunzip', 'modify 0 1', { arguments: "Compress::Zlib::memGzip('text')" }],
    ['Getopt::Long', 'GetOptionsFromArray', 'fills', { arguments: "['--all'], 'all', \\my $all" }],
    ['DB_File', 'get', 'modify 2 3', { invocant: DB_FILE }],
    ['DBI', 'bind_columns', 'keeps', { needs: ['DBD::SQLite'], invocant: query, arguments: '\\my $column' }],
    ['Compress::Raw::Bzip2', 'bzclose', 'modify 1 2', { invocant: 'Compress::Raw::Bzip2->new(1)' }],
  ] as [string, string, string, Partial<Request>?][])('%s %s: %s', ([module, name, observation, more], { skip }) => {
    const seen = probe({ module, names: [name], ...more });
    if (!seen) return skip(`${module} is not installed`);
    expect(seen[name]).toContain(observation);
    expect(allows((more?.invocant ? libraryMethod(name) : libraryFunction(module, name))!, observation)).toBe(true);
  });
});

it('knows nothing of a name that is not listed', () => {
  expect(libraryFunction('List::Util', 'no_such_function')).toBeUndefined();
  expect(libraryFunction('No::Such::Module', 'first')).toBeUndefined();
  expect(libraryMethod('no_such_method')).toBeUndefined();
  expect(libraryMethod('print', 'No::Such::Class')).toBeUndefined();
  expect(libraryFunction('CORE', 'eval')).toBeUndefined();
});

it('gives the worst of all classes for a method without one', () => {
  expect(libraryMethod('get', 'LWP::UserAgent')?.access(2, 3)).toBe('read');
  expect(libraryMethod('get')?.access(2, 3)).toBe('modify');
  expect(libraryMethod('get')?.access(1, 2)).toBe('read');
});

it('knows the subs that Moo calls by name', ({ skip }) => {
  skip(!probe({ module: 'Moo', names: [] }), 'Moo is not installed');
  const subs = ['_build_size', '_trigger_name', 'BUILD', 'DEMOLISH', '_helper'];
  const program = `package Box; use Moo; has size => (is => 'lazy'); has name => (is => 'rw', trigger => 1);
    ${subs.map((name) => `sub ${name} { print "${name} " }`).join(' ')} Box->new(name => 1)->size`;
  expect([...words(perl(['-e', program]))].sort()).toEqual(subs.filter(isCalledByLibrary).sort());
});

it('knows that CGI fills %in', ({ skip }) => {
  skip(!probe({ module: 'CGI', names: [] }), 'CGI is not installed');
  expect(perl(['-e', 'use CGI ":cgi-lib"; ReadParse(); print $in{name}', 'name=value'])).toBe('value');
  expect(isReachedByLibrary('CGI', '%in')).toBe(true);
  expect(isReachedByLibrary('CGI', '%out')).toBe(false);
});
