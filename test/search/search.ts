/** Runs generated programs before and after the safe fixes, and shrinks any that behaves differently. */
import fc from 'fast-check';
import { differenceOf } from './difference.js';
import { render } from './generator/code.js';
import { programs } from './generator/program.js';
import { Perl, type Files, type Run } from './perl.js';
import { rewrite, RULE_NAMES, type Settings } from './pipeline.js';

export interface Fault {
  /** Searching one program with this seed finds it again. */
  seed: number;
  what: string;
  settings: Settings;
  before: Files;
  after: Files;
}

export interface Tally {
  programs: number;
  /** Did not compile, crashed or ran too long before any fix, and so were not compared. */
  unusable: number;
  /** Ended with an uncaught exception before any fix. These are compared. */
  died: number;
  notUnderstood: number;
  rewritten: number;
  /** For each rule, the programs in which it fixed something. */
  byRule: Record<string, number>;
  faults: Fault[];
}

/** One rule alone meets code that another would have changed first. */
const anySettings: fc.Arbitrary<Settings> = fc.noShrink(
  fc.noBias(
    fc.record({
      skip: fc.oneof(
        { weight: 3, arbitrary: fc.constant([]) },
        { weight: 1, arbitrary: fc.subarray(RULE_NAMES, { maxLength: 6 }) },
      ),
      enable: fc.constantFrom([], ['postfix-for'], ['strict'], ['strict']),
      globals: fc.constantFrom('changing', 'all'),
      argStyle: fc.constantFrom('auto', 'list', 'shift'),
      closedWorld: fc.boolean(),
      perlVersion: fc.constantFrom(undefined, '5.36'),
    }),
  ),
);

const isUsable = ({ status, stderr }: Run): boolean =>
  status >= 0 &&
  !/compilation (errors|aborted)|Compilation failed|syntax error|true value|Can't locate|Undefined subroutine|freed|unreferenced/.test(
    stderr,
  );

async function secondRun(files: Files, settings: Settings): Promise<string | undefined> {
  const { rules, troubles } = await rewrite(files, settings);
  return troubles[0] ?? (rules[0] && `a second run applies ${rules[0]}`);
}

async function examine(
  perl: Perl,
  before: Files,
  settings: Settings,
  tally?: Tally,
): Promise<Pick<Fault, 'what' | 'after'> | undefined> {
  const original = await perl.run(before);
  if (!isUsable(original)) {
    if (tally) tally.unusable++;
    return undefined;
  }
  let after = before;
  try {
    const { files, rules, troubles, isUnderstood } = await rewrite(before, settings);
    after = files;
    if (tally) {
      tally.died += Number(original.status !== 0);
      tally.notUnderstood += Number(!isUnderstood);
      tally.rewritten += Number(rules.length > 0);
      for (const rule of new Set(rules)) tally.byRule[rule] = (tally.byRule[rule] ?? 0) + 1;
    }
    if (troubles[0]) return { what: troubles[0], after };
    if (rules.length === 0) return undefined;
    const what = differenceOf(original, await perl.run(after)) ?? (await secondRun(after, settings));
    return what ? { what, after } : undefined;
  } catch (error) {
    return { what: `perlfix threw ${(error as Error).stack}`, after };
  }
}

/** Program number `n` comes from the seed `seed + n`. */
export async function search({
  runs,
  seed,
  mostFaults = 1,
  shrinks = true,
  only,
  onFault,
  counts = async () => true,
}: {
  runs: number;
  seed: number;
  mostFaults?: number;
  /** Shrinking one fault takes as long as searching a hundred programs. */
  shrinks?: boolean;
  /** Rules or groups to run in place of a random choice. */
  only?: string[];
  onFault?: (fault: Fault) => void;
  counts?: (fault: Fault) => Promise<boolean>;
}): Promise<Tally> {
  const tally: Tally = { programs: 0, unusable: 0, died: 0, notUnderstood: 0, rewritten: 0, byRule: {}, faults: [] };
  const perl = new Perl();
  try {
    while (tally.programs < runs && tally.faults.length < mostFaults) {
      const ownSeed = seed + tally.programs++;
      let fault: Fault | undefined;
      const property = fc.asyncProperty(programs, anySettings, async (program, drawn) => {
        const settings = only ? { ...drawn, only, enable: [], skip: [] } : drawn;
        const before = render(program);
        const found = await examine(perl, before, settings, fault ? undefined : tally);
        if (found) fault = { ...found, before, settings, seed: ownSeed };
        return !found;
      });
      const { errorInstance } = await fc.check(property, { seed: ownSeed, numRuns: 1, endOnFailure: !shrinks });
      if (errorInstance && !fault) throw errorInstance;
      if (!fault || !(await counts(fault))) continue;
      tally.faults.push(fault);
      onFault?.(fault);
    }
    return tally;
  } finally {
    perl.close();
  }
}

export function describeFault({ seed, what, settings, before, after }: Fault): string {
  const listing = (title: string, files: Files): string[] =>
    Object.entries(files).map(([path, text]) => `--- ${path}, ${title}\n${text}`);
  const changed = Object.fromEntries(Object.entries(after).filter(([path, text]) => text !== before[path]));
  return [
    `Seed ${seed}: ${what}\n${JSON.stringify(settings)}\n`,
    ...listing('before', before),
    ...listing('after', changed),
  ].join('');
}

/** Whether this build of perlfix gets the program right. */
export async function handles({ before, settings }: Fault): Promise<boolean> {
  const perl = new Perl();
  try {
    return !(await examine(perl, before, settings));
  } finally {
    perl.close();
  }
}
