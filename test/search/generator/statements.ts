import { code, transparent, type Code } from './code.js';
import {
  array,
  call,
  condition,
  edit,
  interpolation,
  list,
  literal,
  place,
  plainCallees,
  value,
} from './expressions.js';
import { handleUse } from './handles.js';
import { libraryUse, stringEval, symbolicUse } from './hidden.js';
import { laxStatement } from './lax.js';
import { loop } from './loops.js';
import { ARRAY_NAMES, editsTopic, inner, mayOverwrite, newName, readsTopic, type Scene } from './scene.js';
import { callback, closure } from './subs.js';

export function block(scene: Scene, least = 1, most = 3): Code[] {
  return scene.dice.times(least, most, () => statement(scene));
}

export const show = (scene: Scene): Code => code(`print ${interpolation(scene)}, "\\n";`);

export function statement(scene: Scene): Code {
  const { dice, has, depth, callees, topic } = scene;
  const nests = depth > 0;
  return dice.choose(
    [8, () => show(scene)],
    [22, () => code(`${action(scene)}${modifier(scene)};`)],
    [4, () => declaration(scene)],
    [nests && 12, () => loop(scene)],
    [nests && 3, () => branch(scene)],
    [nests && has('exceptions') && 3, () => attempt(scene)],
    [nests && has('local') && 3, () => localBlock(scene)],
    [nests && has('closures') && topic !== 'record' && 4, () => closure(scene)],
    [has('references') && 3, () => reference(scene)],
    [has('scratch') && 4, () => scratchUse(scene)],
    [has('early-exits') && (scene.loops.length > 0 || scene.sub) && 5, () => exit(scene)],
    [has('exceptions') && 1, () => code(`die "stop\\n" if ${condition(scene)};`)],
    [topic !== 'record' && callees.some(({ overwrites }) => overwrites) && 7, () => overwritingCall(scene)],
    [mayOverwrite(scene, 'assigns') && (topic === 'inherited' ? 6 : 1), () => code(`$_ = ${value(scene)};`)],
    [has('odd-syntax') && 1, () => code(`print <<"END";\n${interpolation(scene).slice(1, -1)}\nEND`)],
    [nests && has('topic-writes') && 3, () => editedList(scene)],
    [has('string-eval') && 6, () => stringEval(scene)],
    [has('symbols') && 6, () => symbolicUse(scene)],
    [nests && has('callbacks') && topic !== 'record' && 4, () => callback(scene)],
    [nests && has('early-exits') && 1, () => jumpOver(scene)],
    [2, () => postfixLoop(scene)],
    [has('libraries') && 7, () => libraryUse(scene)],
    [has('handles') && 9, () => handleUse(scene)],
    [!scene.isStrict && 7, () => laxStatement(scene)],
    [nests && has('local') && topic !== 'record' && 1, () => openLocalTopic(scene)],
    [
      has('overwriting-subs') && 1,
      () => code(`Data::tidy($_) for @${dice.pick(scene.arrays.filter((name) => name !== '_'))};`),
    ],
  );
}

function modifier(scene: Scene): string {
  return scene.dice.chance(15) ? ` ${scene.dice.pick(['if', 'unless'])} ${condition(scene)}` : '';
}

/** An expression that is run for its effect. */
export function action(scene: Scene): string {
  const { dice, has, sub } = scene;
  const target = (): string => place(scene, 'write');
  const callees = plainCallees(scene);
  const grown = array(scene);
  return dice.choose(
    [5, () => `print '=', ${value(scene)}, "\\n"`],
    [callees.length > 0 && 12, () => call(scene, dice.pick(callees), true)],
    [6, () => `${target()} = ${value(scene)}`],
    [3, () => `${target()}${dice.pick([" .= 'c'", '++', " ||= 'd'", ` =~ ${edit(scene)}`])}`],
    [
      1,
      () =>
        dice.pick([
          `chop(${target()})`,
          `undef ${target()}`,
          `substr(${target()}, 0, 0) = 'S'`,
          `(${target()}, ${target()}) = (${value(scene, 0)}, 'p')`,
        ]),
    ],
    [1, () => `${grown} < 4 and push ${grown}, ${value(scene, 0)}`],
    [1, () => `print join('/', ${list(scene)}), "\\n"`],
    [readsTopic(scene) && 3, () => dice.pick(['print', 'print STDOUT', 'print()', '/a/ and print'])],
    [editsTopic(scene) && 5, () => dice.pick(['chomp', 'chop', edit(scene), edit(scene), '$_ = uc'])],
    [has('odd-syntax') && 1, () => `${target()} =~ s{a}{substr(${value(scene, 0)}, 0, 1)}e`],
    [has('captures') && 2, () => `${place(scene)} =~ /(\\w)/`],
    [
      has('argument-reshaping') && sub?.hasPlainArguments && 4,
      () => dice.pick(['shift', 'pop', "unshift @_, 'u'", 'print shift', `${target()} = shift`, 'print scalar(@_)']),
    ],
  );
}

function postfixLoop(scene: Scene): Code {
  return code(`${action(inner(scene, { topic: 'aliased' }))} for ${list(scene)};`);
}

function declaration(scene: Scene): Code {
  const { dice } = scene;
  if (dice.chance(25)) {
    const name = dice.pick(ARRAY_NAMES);
    const text = `my @${name} = (${list(scene)}, 'ab', 'c')[0, 1];`;
    scene.arrays.push(name);
    return code(text);
  }
  const initial = value(scene);
  const name = newName(scene);
  scene.scalars.push(name);
  return code(`my $${name} = ${initial};`);
}

function branch(scene: Scene): Code {
  const otherwise = scene.dice.chance(40) ? ['} else {', block(inner(scene), 1, 2)] : [];
  return transparent(`if (${condition(scene)}) {`, block(inner(scene)), ...otherwise, '}');
}

export function attempt(scene: Scene): Code {
  return transparent('eval {', block(inner(scene, { loops: [] })), '1; } or print "caught $@";');
}

function localBlock(scene: Scene): Code {
  const { dice, globals, scalars } = scene;
  const names = globals.filter(
    (name) => name[0] === '$' && scalars.filter((each) => each === name.slice(1)).length === 1,
  );
  const others = globals.filter((name) => name[0] !== '$').map((name) => name.replace(/^(.)(main::)?/, '$1main::'));
  const binding = (header: string, changes: Partial<Scene> = {}): Code =>
    code('{', `    ${header};`, block(inner(scene, changes)), '}');
  return dice.choose(
    [3, () => binding(`local $_ = ${value(scene)}`, { topic: 'own' })],
    [names.length > 0 && 4, () => binding(`local ${dice.pick(names)} = ${value(scene)}`)],
    [others.length > 0 && 2, () => binding(`local ${dice.pick(others)} = (name => 'L', size => 'a')`)],
    [1, () => binding(`local $${dice.pick(scene.hashes)}{name} = 'local'`)],
    [
      scene.has('symbols') && names.length > 0 && 2,
      () => binding(`local *${dice.pick(names).slice(1)} = \\${place(scene)}`),
    ],
  );
}

/** `$Data::kept` always refers to a scalar, and outlives whatever set it. */
function reference(scene: Scene): Code {
  const { dice } = scene;
  return dice.choose(
    [3, () => code(`$Data::kept = \\${place(scene, 'write')};`)],
    [2, () => code("$$Data::kept .= 'k';")],
    [2, () => code('print "kept $$Data::kept\\n";')],
    [
      3,
      () => {
        const name = dice.pick(['ref', 'slot']);
        const text = `my $${name} = \\${place(scene, 'write')};`;
        scene.places.push(`$$${name}`);
        return code(text);
      },
    ],
  );
}

export function scratchUse(scene: Scene): Code {
  const { dice } = scene;
  const name = dice.pick(scene.scratch);
  const fill = name[0] === '@' ? `${name} = (${list(scene)});` : `${name} = (name => '' . ${value(scene)});`;
  const add = name[0] === '@' ? `push ${name}, ${literal(scene)};` : `$${name.slice(1)}{${literal(scene)}}++;`;
  const print = code(`print join(',', sort ${name}), "\\n";`);
  return dice.choose([4, () => code([code(fill), print])], [1, () => code(add)], [1, () => print]);
}

function exit(scene: Scene): Code {
  const { dice, loops, sub } = scene;
  const jump = dice.choose(
    [loops.length > 0 && 3, () => `${dice.pick(['next', 'last'])} ${dice.pick(loops)}`.trim()],
    [sub && 1, () => `return ${value(scene, 0)}`],
  );
  return code(`${jump} if ${condition(scene)};`);
}

/** It has no block of its own, so it lasts as long as the one around it. */
function openLocalTopic(scene: Scene): Code {
  const binding = `local $_ = ${value(scene, 0)}`;
  const header = scene.dice.pick([`${binding};`, `if (${binding}) { print 'set' }`]);
  return code(header, block(inner(scene, { topic: 'own' }), 1, 2));
}

/** A `map` that edits an array which is often not named again, but may be seen through a reference. */
function editedList(scene: Scene): Code {
  const { dice, has } = scene;
  const name = dice.pick(ARRAY_NAMES);
  const below = inner(scene, { depth: 0 });
  below.arrays.push(name);
  const keeping = has('references') && dice.chance(60) ? [code(`$Data::kept = \\$${name}[0];`)] : [];
  const editing = code(`print map({ ${edit(scene)}; $_ } @${name}), "\\n";`);
  return code('{', `    my @${name} = ('ab', 'cab');`, [...keeping, editing, ...block(below, 0, 1)], '}');
}

function jumpOver(scene: Scene): Code {
  const label = `SKIP${scene.dice.between(0, 99999)}`;
  return code(`goto ${label} if ${condition(scene)};`, `${action(scene)};`, `${label}: ;`);
}

/** A fix may stop a sub overwriting `$_`, so nothing may depend on that, unless it plainly reads the sub's result. */
function overwritingCall(scene: Scene): Code {
  const { dice } = scene;
  const callee = dice.pick(scene.callees.filter(({ overwrites }) => overwrites));
  const calling = (where: Scene): string => `print '=', scalar(${call(where, callee)}), "\\n";`;
  const isOwn = scene.topic === 'own';
  return dice.choose(
    [2, () => code(`{ local $_ = ${literal(scene)}; ${calling(scene)} }`)],
    [
      2,
      () => code("for (split /,/, 'a,cb') {", [show(inner(scene, { topic: 'aliased' }))], `    ${calling(scene)}`, '}'),
    ],
    [isOwn && 3, () => code(`eval { ${calling(scene)} };`, `$_ = ${literal(scene)};`)],
    [isOwn && callee.overwrites === 'assigns' && 3, () => code(calling(scene))],
  );
}
