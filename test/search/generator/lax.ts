/** What only a program without `use strict` can say: undeclared variables, `local` in place of `my`, and barewords. */
import { code, type Code } from './code.js';
import { condition, list, literal, place, value } from './expressions.js';
import { ARRAY_NAMES, inner, SCALAR_NAMES, type Scene } from './scene.js';
import { block } from './statements.js';

/** Names that are no lexical here. Subs draw on the same few, so that they share some by accident. */
function packageNames({ scalars, globals }: Scene): string[] {
  const count = (name: string): number => scalars.filter((each) => each === name).length;
  return [...SCALAR_NAMES, 'spare', 'extra', 'rest'].filter(
    (name) => count(name) === Number(globals.includes(`$${name}`)),
  );
}

function adopt(scene: Scene, name: string): string {
  if (!scene.scalars.includes(name)) {
    scene.scalars.push(name);
    scene.globals.push(`$${name}`);
  }
  scene.places.push(`$${name}`);
  return `$${name}`;
}

const someVariable = (scene: Scene): string => adopt(scene, scene.dice.pick(packageNames(scene)));

export function localPrologue(scene: Scene, count: number): Code[] {
  const { dice } = scene;
  const names = dice.some(packageNames(scene), count + dice.between(0, 1)).map((name) => adopt(scene, name));
  if (names.length === 0) return [];
  return dice.choose(
    [4, () => [code(`local (${names.join(', ')}) = @_;`)]],
    [2, () => names.map((name, index) => code(`local ${name} = $_[${index}];`))],
    [1, () => names.map((name) => code(`local ${name} = shift;`))],
    [1, () => [code(`local (${names.join(', ')});`), code(`(${names.join(', ')}) = @_;`)]],
    [1, () => [code(`(${names.join(', ')}) = @_;`)]],
  );
}

export function laxStatement(scene: Scene): Code {
  const { dice, depth } = scene;
  // The value comes first, since it cannot see the variable that it is given to.
  const given = (format: (variable: string, initial: string) => string): Code => {
    const initial = value(scene, 0);
    return code(format(someVariable(scene), initial));
  };
  return dice.choose(
    [6, () => given((variable, initial) => `${variable} = ${initial};`)],
    [2, () => given((variable, initial) => `${variable} = ${initial} if ${condition(scene)};`)],
    [2, () => code(`${someVariable(scene)}${dice.pick([" .= 'c'", '++', " ||= 'd'"])};`)],
    [4, () => given((variable, initial) => `local ${variable} = ${initial};`)],
    [1, () => given((variable, initial) => `local ${variable} = ${initial} if ${condition(scene)};`)],
    [1, () => given((variable) => `local ${variable} = ${variable};`)],
    [1, () => code(`local ${someVariable(scene)};`)],
    [1, () => given((variable, initial) => `local (${variable}, $spare_too) = (${initial}, 1);`)],
    [2, () => undeclaredArray(scene)],
    [depth > 0 && 3, () => undeclaredLoop(scene)],
    [2, () => code(`${place(scene, 'write')} = ${dice.pick(['Plain', 'Some::Word', '-option', 'late_word'])};`)],
    [1, () => code(`print join('/', Plain, ${literal(scene)}, Other), "\\n";`)],
  );
}

function undeclaredArray(scene: Scene): Code {
  const { dice, arrays } = scene;
  const name = dice.pick([...ARRAY_NAMES.filter((each) => !arrays.includes(each)), 'more']);
  const filling = dice.pick([
    `local @${name} = (${literal(scene)}, 'c');`,
    `@${name} < 4 and push @${name}, ${literal(scene)};`,
    `$${name}[0] = ${literal(scene)};`,
  ]);
  arrays.push(name);
  return code(filling);
}

function undeclaredLoop(scene: Scene): Code {
  const body = inner(scene, { loops: [...scene.loops, ''] });
  return code(`foreach ${someVariable(body)} (${list(scene)}) {`, block(body), '}');
}
