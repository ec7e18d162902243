/** Describes findings in a way that survives moved lines and new indentation. */
import { memoize } from '../analysis/collections.js';
import type { Finding } from '../edit/fix.js';
import type { Draft } from '../engine/draft.js';
import type { BaselineEntry } from '../workspace/baseline-file.js';
import { digest } from '../workspace/digest.js';
import { toByteString, toReadable } from '../workspace/encoding.js';

const MOST_CODE_BYTES = 4096;
const CODE_LENGTH = 80;
const DIGEST_LENGTH = 8;

export const withoutSpace = (code: string): string => code.replace(/\s+/g, '');

export function namedSubsOf(draft: Draft, file: string): { name: string; start: number; end: number }[] {
  return draft
    .file(file)
    .scan.facts.routines.flatMap(({ kind, name, start, end }) =>
      kind === 'named' && name ? { name: toReadable(name), start, end } : [],
    );
}

/** The first line, without a comment or the brace of a block, which formatters move. */
function firstLineOf(code: string): string {
  const [line = ''] = code.slice(0, MOST_CODE_BYTES).split('\n', 1);
  const words = toReadable(line).replace(/\s+/g, ' ');
  return [...words.replace(/ #(?: .*|#.*)?$/, '').replace(/ ?\{? ?$/, '')].slice(0, CODE_LENGTH).join('');
}

export function entryMaker(draft: Draft): (finding: Finding) => BaselineEntry {
  const subsOf = memoize((file: string) => namedSubsOf(draft, file));
  return ({ file, rule, start, end }) => {
    const code = draft.file(file).text.slice(start, end);
    return {
      file,
      rule,
      sub: subsOf(file).findLast((sub) => sub.start <= start && start < sub.end)?.name ?? '',
      code: firstLineOf(code),
      digest: digest(code.replace(/[ \t\r\n]+/g, '')).slice(0, DIGEST_LENGTH),
    };
  };
}

/** A distinct name for each finding. They must be in source order, and all of a file's, since look-alikes are numbered. */
export function fingerprintsOf(draft: Draft, findings: readonly Finding[]): Map<Finding, string> {
  const entryOf = entryMaker(draft);
  const counts = new Map<string, number>();
  return new Map(
    findings.map((finding) => {
      const { file, rule, sub, code } = entryOf(finding);
      const hash = digest(toByteString([file, rule, sub, withoutSpace(code)].join('\0'))).slice(0, 32);
      counts.set(hash, (counts.get(hash) ?? 0) + 1);
      return [finding, `${hash}:${counts.get(hash)}`];
    }),
  );
}
