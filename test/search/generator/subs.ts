import { code, type Code } from './code.js';
import { array, call, place, plainCallees, value } from './expressions.js';
import { touch } from './hidden.js';
import { localPrologue } from './lax.js';
import { readLoop } from './loops.js';
import { inner, newName, type Callee, type Parameter, type Scene } from './scene.js';
import { block, scratchUse, show, statement } from './statements.js';

export function planSub({ dice, has, bait }: Scene, name: string, isDeclared: boolean): Callee {
  if (bait) return { name, parameters: ['scalar'], form: 'function', isDeclared };
  const kinds: Parameter[] = has('records') ? ['scalar', 'scalar', 'record', 'array'] : ['scalar'];
  const parameters = dice.times(0, 3, () => dice.pick(kinds));
  const form = has('methods') && dice.chance(35) ? 'method' : 'function';
  const overwrites =
    has('overwriting-subs') && dice.chance(45)
      ? dice.pick(['assigns', has('read-loops') ? 'reads-lines' : 'assigns'] as const)
      : undefined;
  const takesTopic = parameters.join() === 'scalar' && !overwrites && dice.chance(60);
  const hasPrototype = has('prototypes') && form === 'function' && isDeclared && dice.chance(60);
  const prototype = hasPrototype ? (takesTopic ? '_' : '$'.repeat(parameters.length)) : undefined;
  return { name, parameters, form, prototype, overwrites, isDeclared };
}

/** Lets the code that follows use an argument, given how it is spelled. */
function offer(scene: Scene, parameter: Parameter | 'invocant', spelling: string): void {
  if (parameter === 'scalar') scene.places.push(spelling);
  if (parameter === 'record') scene.places.push(`${spelling}->{name}`, `\${${spelling}}{size}`);
  if (parameter === 'array') {
    scene.arrays.push(`{${spelling}}`);
    scene.places.push(`${spelling}->[0]`);
  }
}

/** Takes the arguments in any mix of styles. */
function prologue(scene: Scene, { parameters, form }: Callee): Code[] {
  const { dice } = scene;
  const all = form === 'method' ? (['invocant', ...parameters] as const) : parameters;
  const name = (parameter: Parameter | 'invocant', index: number): string => {
    const chosen = parameter === 'scalar' ? newName(scene) : parameter === 'invocant' ? 'self' : `${parameter}${index}`;
    if (parameter === 'scalar') scene.scalars.push(chosen);
    offer(scene, parameter, `$${chosen}`);
    return `$${chosen}`;
  };
  if (!scene.isStrict && form !== 'method' && parameters.every((kind) => kind === 'scalar') && dice.chance(40))
    return localPrologue(scene, parameters.length);
  const shifted = dice.chance(30) ? dice.between(0, all.length) : 0;
  const lines = all.slice(0, shifted).map((parameter, index) => code(`my ${name(parameter, index)} = shift;`));
  const rest = all.slice(shifted);
  const isListed = rest.length > 0 && dice.chance(20);
  if (isListed)
    lines.push(code(`my (${rest.map((parameter, index) => name(parameter, shifted + index)).join(', ')}) = @_;`));
  if (isListed && dice.chance(60)) return lines;
  rest.forEach((parameter, index) => offer(scene, parameter, `$_[${index}]`));
  if (scene.sub?.hasPlainArguments && dice.chance(20)) scene.arrays.push('_');
  if (isListed || dice.chance(45)) return lines;
  for (const [index, parameter] of rest.entries()) {
    if (dice.chance(15)) lines.push(statement(scene));
    if (dice.chance(20)) continue;
    const fallback = parameter === 'scalar' && dice.chance(15) ? " || 'none'" : '';
    lines.push(code(`my ${name(parameter, shifted + index)} = $_[${index}]${fallback};`));
  }
  return lines;
}

/** What goes between the braces of a sub. */
export function bodyOf(outer: Scene, callee: Callee, depth: number): Code['parts'] {
  const { dice, has } = outer;
  const { overwrites, parameters, form } = callee;
  const hasPlainArguments = form !== 'method' && parameters.every((parameter) => parameter === 'scalar');
  const isOwn = (spelling: string): boolean => !/\$_/.test(spelling) && spelling !== '_';
  const scene = inner(outer, { topic: 'inherited', sub: { overwrites, hasPlainArguments }, loops: [], depth });
  scene.places = scene.places.filter(isOwn);
  scene.arrays = scene.arrays.filter(isOwn);
  if (outer.bait) return [[touch({ ...scene, places: parameters.length > 0 ? ['$_[-1]'] : [] })], "    return 'done';"];
  const statements = prologue(scene, callee);
  if (overwrites === 'assigns' && dice.chance(80)) {
    statements.push(code(`$_ = ${value(scene, 0)};`));
    scene.places.push('$_');
  }
  if (has('scratch') && dice.chance(60)) {
    const name = `$${dice.pick(outer.scalars)}`;
    statements.push(dice.chance(30) ? scratchUse(scene) : code(`${name} = ${value(scene)};`));
    if (has('references') && dice.chance(50)) statements.push(code(`$Data::kept = \\${name};`));
    scene.places.push(name);
  }
  const aliases = scene.places.filter((spelling) => /^\$_\[\d\]$/.test(spelling));
  if (has('argument-writes') && aliases.length > 1 && dice.chance(50)) {
    statements.push(code(`${dice.pick(aliases)} .= 'w';`), code(`print "${aliases.join('|')}\\n";`));
  }
  if (has('closures') && dice.chance(25)) {
    statements.push(code(`push @Data::later, sub { "$${dice.pick(outer.scalars)}" };`));
  }
  if (overwrites === 'reads-lines') statements.push(readLoop(scene, inner(scene, { loops: [''] }), ''));
  statements.push(...(has('short-subs') ? block(scene, 0, 1) : block(scene, 1, 3)));
  if (has('recursion') && form !== 'code' && !overwrites && dice.chance(50)) {
    statements.push(code(`${call(scene, { ...callee, isDeclared: false })} if $ENV{CALLS}++ < 3;`));
  }
  if (dice.chance(70)) statements.push(show(scene));
  const targets = plainCallees(scene).filter(
    (each) => each.form === 'function' && !each.spell && each.parameters.every((kind) => kind === 'scalar'),
  );
  const passesOn = has('odd-calls') && hasPlainArguments && targets.length > 0;
  const replacing = (): string => `@_ = (${value(scene, 0)}, ${place(scene)});`;
  const ending = dice.choose(
    [8, () => `return ${value(scene)};`],
    [2, () => `${place(scene)};`],
    [passesOn && 2, () => `goto &${dice.pick(targets).name};`],
    [passesOn && 2, () => `${replacing()} ${dice.pick(['goto', 'return'])} &${dice.pick(targets).name};`],
    [has('argument-reshaping') && hasPlainArguments && 2, () => `${replacing()} return ${place(scene)};`],
  );
  return [statements, `    ${ending}`];
}

export function namedSub(scene: Scene, callee: Callee): Code {
  const prototype = callee.prototype === undefined ? '' : ` (${callee.prototype})`;
  return code(`sub ${callee.name.replace('Util::', '')}${prototype} {`, ...bodyOf(scene, callee, 2), '}');
}

/** An anonymous sub that is called nearby, or kept until the program ends. */
export function closure(scene: Scene): Code {
  const { dice } = scene;
  const isKept = dice.chance(40);
  const parameters = dice.times(0, isKept ? 0 : 2, () => 'scalar' as const);
  const callee: Callee = { name: `$code${scene.callees.length}`, parameters, form: 'code', isDeclared: true };
  const body = bodyOf(scene, callee, 0);
  if (isKept) return code('push @Data::later, sub {', ...body, '};');
  scene.callees.push(callee);
  return code(`my ${callee.name} = sub {`, ...body, '};');
}

/** A block that other code runs, with a `$_` or an `@_` that is not the one around it. */
export function callback(scene: Scene): Code {
  const { dice } = scene;
  const body = (topic: Scene['topic']): Code[] =>
    block(inner(scene, { topic, sub: undefined, loops: [], depth: 0 }), 1, 2);
  const items = array(scene);
  return dice.choose(
    [2, () => code('Data::each_of(sub {', body('aliased'), `}, ${items});`)],
    [2, () => code('Data::run {', body(scene.topic === 'own' ? 'aliased' : scene.topic), '};')],
    [scene.has('libraries') && 3, () => code('Outside::each_of(sub {', body('aliased'), `}, ${items});`)],
    [
      scene.has('libraries') && 3,
      () => code('Outside::now(sub {', body(scene.topic === 'own' ? 'aliased' : scene.topic), '});'),
    ],
    [1, () => code('first {', body('aliased'), `    0 } ${items};`)],
    [1, () => code('print map {', '    ;', body('aliased'), `    "\\n" } ${items};`)],
  );
}
