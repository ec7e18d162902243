import type { FileModel, Reference } from '../analysis/file/file-model.js';
import { assignedValue, constantText } from '../analysis/file/shapes.js';
import type { Span } from '../syntax/tree.js';
import { manual, type Rule, type RuleMeta } from './rule.js';

const EXAMPLE = `$* = 1;
print "found\\n" if "a\\nb" =~ /^b/;
`;

const meta: RuleMeta = {
  name: 'removed-vars',
  summary: 'Finds the variables that are fatal since perl 5.30: $* and $# and a non-zero $[',
  why: 'These variables changed how the whole program matched, printed numbers or indexed arrays. A program that uses them no longer starts.',
  policy: 'Community::DeprecatedFeatures',
  before: EXAMPLE,
  after: EXAMPLE,
  limits: ['There is no automatic fix, because each of them acts at a distance on other code.'],
  reasons: {
    'multiline-matching': '`$*` made `^` and `$` match at every line. Use `/m` on the patterns that need it.',
    'number-format': '`$#` set how numbers were printed. Use `printf` or `sprintf`.',
    'array-base': '`$[` set the first index of arrays and strings. Count from 0 instead.',
  },
};

interface Site extends Span {
  name: string;
}

const ADVICE: Readonly<Record<string, [code: string, text: string]>> = {
  '*': ['multiline-matching', 'remove it, and add /m to each pattern whose ^ or $ must match at every line'],
  '#': ['number-format', 'remove it, and format numbers with printf or sprintf where they are printed'],
  '[': ['array-base', 'remove it, and count from 0 in each subscript, substr, index and splice that it covers'],
};

function setsNonZero(text: string, { access, node }: Reference): boolean {
  const value = assignedValue(node);
  return access !== 'read' && (value ? Number(constantText(text, value)) !== 0 : access !== 'localize');
}

function find({ text, variables }: FileModel): Site[] {
  return variables
    .filter(({ kind, type, name }) => kind === 'special' && type === '$' && Object.hasOwn(ADVICE, name))
    .flatMap(({ name, references }) =>
      references
        .filter((reference) => name !== '[' || setsNonZero(text, reference))
        .map(({ start, end }) => ({ start, end, name })),
    );
}

export const removedVars: Rule<Site> = {
  meta,
  find,
  decide({ name }) {
    const advice = ADVICE[name];
    return (
      advice && {
        message: `${name === '[' ? 'A non-zero ' : ''}$${name} is fatal since perl 5.30`,
        objection: manual(...advice),
      }
    );
  },
};
