/** Feeds broken Perl to every rule, with unsafe fixes too. Nothing may throw, and the passes must end. */
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { render } from './generator/code.js';
import { programs } from './generator/program.js';
import { rewrite, RULE_NAMES } from './pipeline.js';

const LONGEST_PIECE = 4000;

export function perlTextsIn(folder: string): string[] {
  const names = fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(pl|pm|t)$/.test(name));
  const files = names.sort().map((name) => path.join(folder, name));
  return files.filter((file) => fs.lstatSync(file).isFile()).map((file) => fs.readFileSync(file, 'latin1'));
}

export function generatedTexts(count: number, seed: number): string[] {
  return fc.sample(programs, { numRuns: count, seed }).flatMap((program) => Object.values(render(program)));
}

function damaged(texts: readonly string[]): fc.Arbitrary<string> {
  const offset = fc.noBias(fc.nat());
  const source = fc.tuple(offset, offset).map(([index, at]) => {
    const text = texts[index % texts.length]!;
    const start = text.length > LONGEST_PIECE ? text.lastIndexOf('\nsub ', at % text.length) + 1 : 0;
    return text.slice(start, start + LONGEST_PIECE);
  });
  const cut = fc
    .tuple(source, offset)
    .map(([text, at]) => [text.slice(0, at % (text.length + 1)), text.slice(at % (text.length + 1))] as const);
  const words = (text: string): string[] => text.split(/\b/);
  return fc.oneof(
    cut.map(([head]) => head),
    fc.tuple(cut, cut).map(([[head], [, tail]]) => head + tail),
    // Small wounds leave most of a file for the rules to work on.
    fc
      .tuple(cut, cut, fc.nat(20), fc.nat(40))
      .map(([[head, tail], [, other], lost, added]) => head + other.slice(0, added) + tail.slice(lost)),
    fc.tuple(cut, fc.nat(4)).map(
      ([[head, tail], lost]) =>
        head +
        words(tail)
          .slice(1 + lost)
          .join(''),
    ),
  );
}

/** Throws, with the smallest text found, if perlfix does. Gives the number of texts that still got a fix. */
export async function feedDamaged(texts: readonly string[], runs: number, seed: number): Promise<number> {
  let rewritten = 0;
  const property = fc.asyncProperty(damaged(texts), async (text) => {
    const { rules, troubles } = await rewrite({ 'damaged.pl': text }, { only: RULE_NAMES, unsafe: true });
    rewritten += Number(rules.length > 0);
    // Leaving out a fix whose result does not parse is the right answer to broken code.
    const fault = troubles.find((trouble) => !trouble.includes('could not parse the result'));
    if (fault) throw new Error(fault);
  });
  await fc.assert(property, { numRuns: runs, seed, includeErrorInReport: true });
  return rewritten;
}
