import { code, type Code } from './code.js';
import { list, place } from './expressions.js';
import { inner, mayOverwrite, newName, type Scene } from './scene.js';
import { action, block, show } from './statements.js';

/** Ends a loop whose counter or handle other code can reset. */
const FUEL = '    last if $ENV{FUEL}++ > 30;';

export function loop(scene: Scene): Code {
  const { dice, has } = scene;
  const label = has('early-exits') && dice.chance(25) ? `L${scene.depth}` : '';
  const body = inner(scene, { loops: [...scene.loops, label] });
  const prefix = label && `${label}: `;
  const keyword = prefix + dice.pick(['for', 'foreach']);
  return dice.choose(
    [10, () => topicLoop(scene, body, keyword)],
    [2, () => namedLoop(scene, body, keyword)],
    [
      has('shared-iterators') && 5,
      () => code(`${keyword} $${dice.pick(scene.scalars)} (${list(scene)}) {`, block(body), '}'),
    ],
    [has('shared-iterators') && 5, () => countingLoop(scene, body, prefix)],
    [has('read-loops') && mayOverwrite(scene, 'reads-lines') && 20, () => readLoop(scene, body, prefix)],
    [has('read-loops') && 3, () => firstLineLoop(body, keyword)],
    [has('records') && 2, () => recordLoop(body, keyword)],
  );
}

/** Often begins with the copy of `$_` that a fix would like to make the loop's variable. */
function topicBody(body: Scene): Code[] {
  if (body.has('read-loops') && body.depth > 0 && mayOverwrite(body, 'reads-lines') && body.dice.chance(30)) {
    return [readLoop(body, inner(body, { loops: [...body.loops, ''] }), ''), code('print "after $_\\n";')];
  }
  if (!body.dice.chance(30)) return block(body, 1, 4);
  const name = newName(body);
  body.scalars.push(name);
  body.places.push(`$${name}`);
  return [code(`my $${name} = $_;`), ...block(body, 1, 3), code(`print "$${name}\\n";`)];
}

function continuation(scene: Scene, topic: Scene['topic']): Code['parts'] {
  return scene.dice.chance(8) ? ['} continue {', [show(inner(scene, { topic }))]] : [];
}

function topicLoop(scene: Scene, body: Scene, keyword: string): Code {
  const isTemporary = scene.has('read-loops') && scene.dice.chance(30);
  const header = `${keyword} ${scene.dice.chance(8) ? '$_ ' : ''}(${isTemporary ? "split /,/, 'a,cb'" : list(scene)}) {`;
  const statements = topicBody(inner(body, { topic: 'aliased', isTemporary, depth: body.depth }));
  return code(header, statements, ...continuation(scene, 'aliased'), '}');
}

function namedLoop(scene: Scene, body: Scene, keyword: string): Code {
  const name = newName(scene);
  body.scalars.push(name);
  return code(`${keyword} my $${name} (${list(scene)}) {`, block(body), '}');
}

function countingLoop(scene: Scene, body: Scene, prefix: string): Code {
  const counter = `$${scene.dice.pick(scene.scalars)}`;
  const start = scene.dice.chance(10) ? `length(${place(scene)}) % 2` : '0';
  const keeping = scene.has('references') && scene.dice.chance(40) ? [code(`$Data::kept = \\${counter};`)] : [];
  const header = `${prefix}for (${counter} = ${start}; ${counter} < 2; ${counter}++) {`;
  return code(header, FUEL, [...keeping, ...block(body)], '}');
}

function recordLoop(body: Scene, keyword: string): Code {
  body.places.push('$_->{name}', '$$_{size}');
  return code(`${keyword} (@Data::rows) {`, block({ ...body, topic: 'record' }), '}');
}

export function readLoop(scene: Scene, body: Scene, prefix: string): Code {
  const { dice } = scene;
  const handle = dice.pick(['$fh', '$in', 'FH']);
  const opening = `open(${handle === 'FH' ? '' : 'my '}${handle}, '<', \\"ab\\nCa,b\\n0") or die;`;
  const test = dice.pick([
    `<${handle}>`,
    `<${handle}>`,
    `<${handle}>`,
    `defined($_ = <${handle}>)`,
    `$_ = <${handle}>`,
    `readline(${handle})`,
  ]);
  const topic = 'aliased';
  const reading = { ...body, topic, isTemporary: true } as const;
  return dice.choose(
    [
      8,
      () => code(opening, `${prefix}while (${test}) {`, FUEL, topicBody(reading), ...continuation(scene, topic), '}'),
    ],
    [1, () => code(opening, `${prefix}while (${test}) {`, FUEL, topicBody(reading), '    redo if s/^[a-z]//;', '}')],
    [1, () => code(`$_ = 'abc';`, `${prefix}while ($_ = substr($_, 1)) {`, FUEL, block(reading), '}')],
    [1, () => code(opening, `${prefix}for (; ${test}; ) {`, FUEL, block(reading), '}')],
    [1, () => code(opening, `${action({ ...reading, callees: [] })} while ${test};`)],
    [1, () => code(`${prefix}while (glob '{ab,c}') {`, FUEL, block(reading), '}')],
  );
}

/** The read loop ends early, so it leaves a line in each item of the array. */
function firstLineLoop(body: Scene, keyword: string): Code {
  const name = body.dice.pick(body.arrays.filter((each) => each !== '_'));
  const shown = [show(inner(body, { topic: 'aliased' }))];
  const reading = [`    open(my $head, '<', \\"ab\\nc") or die;`, '    while (<$head>) { print; last }'];
  return code(`${keyword} (@${name}) {`, shown, ...reading, '}');
}
