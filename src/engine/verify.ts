import path from 'node:path';
import { fileOfModule } from '../analysis/file/shapes.js';
import { encode } from '../workspace/encoding.js';
import type { Notice } from '../workspace/errors.js';
import { type Reflect, withMirror } from '../workspace/mirror.js';
import { ancestry, contains, statOf } from '../workspace/paths.js';
import type { Scope } from '../workspace/scope.js';
import type { Source } from '../workspace/source.js';
import type { Judge } from './bisect.js';
import { fileChanges } from './changes.js';
import { runChild } from './child.js';
import type { Draft } from './draft.js';

const COMPILE_LIMIT_MS = 60_000;

export interface VerifyOptions {
  scope: Scope;
  include: readonly string[];
  signal: AbortSignal;
  onFile(done: number, total: number): void;
  onUnverified(notice: Notice): void;
}

interface Compilation {
  compiles: boolean;
  messages: string[];
}

/** A module's folder is not searched, only the one that its name starts from: PPI/Token/Symbol.pm would hide Symbol. */
function homeOf({ real, text }: Source): string {
  const tails = Array.from(text.matchAll(/^[ \t]*package\s+([\w:]+)/gm), ([, name = '']) =>
    path.normalize(`/${fileOfModule(name)}`),
  );
  const tail = tails.find((each) => real.endsWith(each));
  return tail ? real.slice(0, -tail.length) || path.sep : path.dirname(real);
}

function libraryFolders(source: Source, { scope, include }: VerifyOptions): string[] {
  const above = ancestry(homeOf(source)).filter((folder) => contains(scope.root, folder));
  const libs = [...above, scope.cwd].flatMap((folder) =>
    ['lib', 't/lib', 'local/lib/perl5'].map((lib) => path.join(folder, lib)),
  );
  return [...new Set([...libs, ...include, ...above, scope.cwd])].filter((folder) => statOf(folder)?.isDirectory());
}

async function compile(source: Source, reflect: Reflect, options: VerifyOptions): Promise<Compilation> {
  // perl refuses a script with -T on its shebang line unless it is on the command line too.
  const taint = /^#!.*perl.*\s-[a-zA-Z]*?([Tt])/.exec(source.text)?.[1];
  const libraries = libraryFolders(source, options).map((folder) => `-I${reflect(folder)}`);
  const args = [...(taint ? [`-${taint}`] : []), ...libraries, '-c', reflect(source.real)];
  const { scope, signal } = options;
  const result = await runChild('perl', args, { cwd: reflect(scope.cwd), timeoutMs: COMPILE_LIMIT_MS, signal });
  const messages = result.output
    .replaceAll(reflect(source.real), source.path)
    .replaceAll(reflect(scope.root), scope.root)
    .split('\n')
    .filter((line) => line !== '' && !line.endsWith(' syntax OK'));
  return { compiles: result.passed, messages: result.timedOut ? ['it ran out of time'] : messages };
}

/** A message that was not there before. Fixes move lines and rename variables, so neither counts. */
function newMessage(before: readonly string[], after: readonly string[]): string | undefined {
  const kindOf = (message: string): string => message.replace(/ at .* line \d+.*|[$@%][\w:]+|0x[\da-f]+|\d+/g, '');
  const known = before.map(kindOf);
  return after.find((message) => {
    const index = known.indexOf(kindOf(message));
    if (index >= 0) known.splice(index, 1);
    return index < 0;
  });
}

/** A judge that runs `perl -c` on each changed file of a draft. Nothing in the project is written. */
export function compileJudge(options: VerifyOptions): Judge {
  const baselines = new Map<string, Compilation>();
  let lastFailed = '';

  const baselineOf = async (source: Source): Promise<Compilation> => {
    let baseline = baselines.get(source.path);
    if (!baseline) {
      // Also in a mirror, so that a file which cannot compile there is unverified rather than blamed on a fix.
      const copy = { real: source.real, after: encode(source.text, source.encoding) };
      baseline = await withMirror(options.scope.root, [copy], (reflect) => compile(source, reflect, options));
      baselines.set(source.path, baseline);
      const cause = baseline.messages[0]?.replace(/ \(@INC .*/, '') ?? 'perl gave no reason';
      if (!baseline.compiles)
        options.onUnverified({ file: source.path, reason: `unverified, as it did not compile before: ${cause}` });
    }
    return baseline;
  };

  const problemIn = async (source: Source, reflect: Reflect): Promise<string | undefined> => {
    const before = await baselineOf(source);
    if (!before.compiles) return undefined;
    const after = await compile(source, reflect, options);
    const message = newMessage(before.messages, after.messages);
    if (!after.compiles) return `perl -c fails with it: ${message ?? source.path}`;
    return message === undefined ? undefined : `perl -c warns with it: ${message}`;
  };

  const inMirror = <T>(draft: Draft, action: (reflect: Reflect) => Promise<T>): Promise<T> =>
    withMirror(options.scope.root, fileChanges(draft), action);

  return (draft) =>
    inMirror(draft, async (reflect) => {
      const sources = draft.revisions().map(({ source }) => source);
      // Going on from the last failure finds the next one without first compiling all the good files again.
      const resume = Math.max(
        0,
        sources.findIndex((source) => source.path >= lastFailed),
      );
      for (const [done, source] of [...sources.slice(resume), ...sources.slice(0, resume)].entries()) {
        options.onFile(done, sources.length);
        const reason = await problemIn(source, reflect);
        if (reason === undefined) continue;
        lastFailed = source.path;
        const recursIn = async (other: Draft): Promise<boolean> =>
          (await inMirror(other, (reflectOther) => problemIn(source, reflectOther))) !== undefined;
        return { reason, recursIn };
      }
      return undefined;
    });
}
