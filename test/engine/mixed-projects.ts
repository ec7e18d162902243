import type { Source } from '../../src/workspace/source.js';
import { fixtureFolders, fixturesOf, MAIN } from '../rules/fixture.js';
import type { Dice } from '../search/generator/dice.js';
import { sourceOf } from './changing-project.js';

const FIXTURES = fixtureFolders().sort().flatMap(fixturesOf);
const OF_SEVERAL_FILES = FIXTURES.filter(({ files }) => Object.keys(files).length > 1);

/** Several fixtures as one project, in which some load others. Their names collide, which ties them together. */
export function mixedProject(dice: Dice): Source[] {
  const texts = new Map<string, string>();
  [...dice.some(OF_SEVERAL_FILES, 2), ...dice.some(FIXTURES, 4)].forEach(({ files }, index) => {
    const load = index > 0 && dice.chance(60) ? `require './part${dice.between(0, index - 1)}.pl';\n` : '';
    for (const [name, text] of Object.entries(files)) {
      if (name === MAIN) texts.set(`part${index}.pl`, load + text);
      else texts.set(name, text);
    }
  });
  return [...texts].map(([path, text]) => sourceOf(path, text));
}
