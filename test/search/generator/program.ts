/** Runnable, terminating and deterministic Perl programs, which rely on nothing that a safe fix may change. */
import fc from 'fast-check';
import { code, smallerPrograms, transparent, type Code, type Program } from './code.js';
import { Dice } from './dice.js';
import { call, literal } from './expressions.js';
import { fixtures } from './fixtures.js';
import { ROUTED_FEATURES, routedSub } from './routes.js';
import { ARRAY_NAMES, FAR_REACHING, FEATURES, HASH_NAMES, inner, SCALAR_NAMES, type Scene } from './scene.js';
import { attempt, statement } from './statements.js';
import { namedSub, planSub } from './subs.js';
import { trap } from './traps.js';

interface Global {
  name: string;
  keyword: 'my' | 'our' | 'vars' | 'none';
}

const SUB_NAMES = ['trim', 'record', '_tag', 'report', 'add_item', 'do_start', 'do_stop'];

function planGlobals(dice: Dice, isStrict: boolean): Global[] {
  const usual = ['my', 'my', 'our', 'vars', ...(isStrict ? [] : (['none', 'none', 'none'] as const))] as const;
  const names = [
    ...dice.some(SCALAR_NAMES, dice.between(2, 6)).map((name) => `$${name}`),
    ...dice.some(ARRAY_NAMES, dice.between(1, 3)).map((name) => `@${name}`),
    ...dice.some(HASH_NAMES, 1).map((name) => `%${name}`),
  ];
  // The second file needs a package variable of each type.
  const isFirstOfType = (name: string): boolean => names.find((each) => each[0] === name[0]) === name;
  const isShared = dice.chance(35);
  return [...names, '@parts', '%seen'].map((name) => ({
    name,
    keyword: isShared && (isFirstOfType(name) || !names.includes(name)) ? dice.pick(usual.slice(2)) : dice.pick(usual),
  }));
}

function declare({ name, keyword }: Global, initial?: string): Code {
  const assignment = initial === undefined ? '' : `${name} = ${initial};`;
  if (keyword === 'none') return code(assignment);
  if (keyword === 'vars') return code(`use vars qw(${name});`, assignment);
  return code(`${keyword} ${assignment || `${name};`}`);
}

function initialValue(scene: Scene, { name }: Global): string | undefined {
  if (scene.scratch.includes(name)) return undefined;
  if (name[0] === '$') return scene.dice.chance(85) ? literal(scene) : undefined;
  return name[0] === '@' ? `(${literal(scene)}, 'ba')` : `(name => ${literal(scene)}, size => 3)`;
}

function seeing(scene: Scene, globals: Global[]): Scene {
  const names = globals.map(({ name }) => name).filter((name) => !scene.scratch.includes(name));
  const ofType = (sigil: string): string[] => names.filter((name) => name[0] === sigil).map((name) => name.slice(1));
  const shared = globals.filter(({ name, keyword }) => keyword !== 'my' && names.includes(name));
  return {
    ...scene,
    scalars: ofType('$'),
    arrays: ofType('@'),
    hashes: ofType('%'),
    globals: shared.map(({ name }) => name),
  };
}

function pragmas({ dice, has, isStrict, files }: Scene): Code[] {
  const isImported = isStrict && has('loads') && dice.chance(20);
  if (isImported) files['Rules.pm'] = [code('package Rules;', 'use strict;', 'sub import { strict->import }', '1;')];
  const strict = isImported ? "use lib '.'; use Rules;" : 'use strict;';
  const lines = [isStrict ? strict : '', dice.chance(70) ? 'use warnings;' : '', 'use List::Util qw(first);'];
  return lines.map((line) => code(line));
}

/** Leaves some variables out, since a value that is never read again allows more fixes. */
function showState(scene: Scene, globals: Global[]): Code[] {
  const shown = globals.filter(({ name }) =>
    scene.dice.chance(name[0] === '$' || scene.scratch.includes(name) ? 35 : 70),
  );
  return shown.map(({ name }) => code(`print join(',', ${name[0] === '%' ? 'sort ' : ''}${name}), "\\n";`));
}

function mainCode(scene: Scene, globals: Global[]): Code[] {
  const { dice, has, callees } = scene;
  const guarded = (line: string): Code => (dice.chance(50) ? code(line) : transparent('eval {', [code(line)], '};'));
  const calls = callees.filter(({ overwrites }) => !overwrites).reverse();
  return [
    code(has('callee-reads-topic') || dice.chance(50) ? "$_ = 'top';" : ''),
    ...dice.times(2, 5, () =>
      dice.chance(has('exceptions') ? 50 : 15) ? attempt(inner(scene, { depth: 3 })) : statement(scene),
    ),
    ...calls.flatMap((callee) => dice.times(0, 2, () => guarded(`print '=', ${call(scene, callee)}, "\\n";`))),
    code(has('closures') ? `$${dice.pick(scene.scalars)} = 'late';` : ''),
    code(has('closures') ? 'for my $later (splice @Data::later, 0, 6) { print \'=\', $later->(), "\\n" }' : ''),
    code(has('references') ? 'print "kept $$Data::kept\\n"; $$Data::kept .= \'z\';' : ''),
    code(has('handles') ? 'Data::show_file();' : ''),
    ...showState(scene, globals),
  ];
}

const takesRoute = ({ dice, has }: Scene): boolean => ROUTED_FEATURES.some(has) && dice.chance(45);

function define(scene: Scene, name: string, isDeclared: boolean): Code {
  const callee = planSub(scene, name, isDeclared);
  const sub = namedSub(scene, callee);
  // Each sub calls only earlier ones, so every program ends.
  scene.callees.push(callee);
  return sub;
}

/** A file for `require`, which shares the package variables of the script. */
function library(scene: Scene, shared: Global[], names: string[]): Code[] {
  const seen = seeing(scene, shared);
  const subs = names.map((name) => (takesRoute(seen) ? routedSub(seen, name) : define(seen, name, false)));
  return [...pragmas(scene), ...shared.map((global) => declare(global)), ...subs, code('1;')];
}

/** A module with variables of its own, which also reaches into the script's. */
function module(script: Scene, shared: Global[], names: string[]): Code[] {
  const { dice } = script;
  const own = planGlobals(dice, script.isStrict);
  const scene: Scene = { ...seeing(script, own), globals: [], callees: [] };
  const qualified = shared.filter(({ name }) => name[0] === '$').map(({ name }) => `main::${name.slice(1)}`);
  scene.scalars.push(...qualified);
  const subs = names.map((name) => define(scene, dice.chance(50) ? name : `Util::${name}`, false));
  script.callees.push(...scene.callees);
  const exported = scene.callees.flatMap(({ name }) => (name.includes('::') ? [] : name));
  return [
    code('package Util;', "use Exporter 'import';", `our @EXPORT = qw(${exported.join(' ')});`),
    ...pragmas(scene),
    ...own.map((global) => declare(global, initialValue(scene, global))),
    ...subs,
    code('1;'),
  ];
}

function libraryLoad({ dice, has }: Scene): string {
  if (!has('loads')) return "require './lib.pl';";
  return dice.pick([
    "do './lib.pl' or die;",
    `eval "require './lib.pl'" or die $@;`,
    'my $kind = $ENV{KIND} || "ib"; require "./l$kind.pl";',
    "require(scalar reverse 'lp.bil/.');",
    'for my $part (qw(lib)) { require "./$part.pl" }',
    "sub load_file { my ($path) = @_; require $path } load_file('./lib.pl');",
  ]);
}

function moduleLoad({ dice, has }: Scene): string {
  if (!has('loads')) return 'use Util;';
  return dice.pick([
    'require Util; Util->import;',
    `my $module = $ENV{MODULE} || 'Util'; eval "use $module; 1" or die $@;`,
    `my $module = ucfirst 'util'; eval "require $module" or die $@; $module->import;`,
  ]);
}

/** A script that is never run, with harmless subs of the same names. */
function otherScript(names: string[], loading: string): Code[] {
  const namesakes = names.map((name) => code(`sub ${name} { my ($text) = @_; return $text }`, `${name}('a');`));
  return [code('#!/usr/bin/perl'), code(loading), ...namesakes];
}

function generate(dice: Dice): Program {
  const density = dice.pick([15, 30, 30, 50]);
  const features = new Set(
    FEATURES.filter((feature) => dice.chance(FAR_REACHING.test(feature) ? density / 2 : density)),
  );
  const isStrict = dice.chance(55);
  const globals = planGlobals(dice, isStrict);
  const blank = { scalars: [], places: [], arrays: [], hashes: [], globals: [], callees: [], loops: [] };
  const has: Scene['has'] = (feature) => features.has(feature);
  const scene = seeing(
    { ...blank, files: {}, dice, has, isStrict, scratch: ['@parts', '%seen'], topic: 'own', depth: 2 },
    globals,
  );

  const names = dice.some(SUB_NAMES, dice.between(1, ROUTED_FEATURES.some(has) ? 5 : 4));
  const shared = globals.filter(({ keyword }) => keyword !== 'my');
  const { scalars, arrays, hashes } = seeing(scene, shared);
  const canShare =
    [scalars, arrays, hashes].every((each) => each.length > 0) &&
    scene.scratch.every((name) => shared.some((each) => each.name === name));
  const someNames = (): string[] => names.splice(0, dice.between(1, 2));
  const loading: string[] = [];
  if (dice.chance(has('loads') ? 30 : 10)) {
    scene.files['Util.pm'] = module(scene, shared, someNames());
    loading.push(`use lib '.'; ${moduleLoad(scene)}`);
  }
  if (canShare && dice.chance(has('loads') ? 80 : 45)) {
    scene.files['lib.pl'] = library(scene, shared, someNames());
    loading.push(libraryLoad(scene));
  }
  if (dice.chance(15)) scene.files['other.pl'] = otherScript(names, dice.chance(50) ? loading.join(' ') : '');
  const subsComeFirst = dice.chance(60);
  // What takes a route has to run before it can be called.
  const [early, late]: [Code[], Code[]] = [[], []];
  for (const name of names) {
    if (takesRoute(scene)) early.push(routedSub(scene, name));
    else (subsComeFirst ? early : late).push(define(scene, name, subsComeFirst));
  }
  const main = mainCode(inner(scene, { depth: 2 }), globals);
  return {
    'main.pl': [
      ...pragmas(scene),
      ...fixtures(scene),
      ...globals.map((global) => declare(global, initialValue(scene, global))),
      ...loading.map((line) => code(line)),
      ...early,
      ...main,
      ...late,
    ],
    ...scene.files,
  };
}

class Programs extends fc.Arbitrary<Program> {
  generate(random: fc.Random): fc.Value<Program> {
    const dice = new Dice(random);
    return new fc.Value(dice.chance(50) ? trap(dice) : generate(dice), 0);
  }

  canShrinkWithoutContext(_value: unknown): _value is Program {
    return false;
  }

  /** Goes on from the cut that last worked, since those before it have just failed. */
  shrink(program: Program, resumeAt: unknown): fc.Stream<fc.Value<Program>> {
    const all = [...smallerPrograms(program)].map((smaller, index) => new fc.Value(smaller, index));
    return fc.Stream.of(...all.slice(Number(resumeAt)), ...all.slice(0, Number(resumeAt)));
  }
}

export const programs: fc.Arbitrary<Program> = new Programs();
