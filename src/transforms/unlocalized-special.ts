import { groupBy } from '../analysis/collections.js';
import type { FileModel, Reference, Routine } from '../analysis/file/file-model.js';
import {
  assignedValue,
  builtinOf,
  constantText,
  statementIn,
  textOf,
  wholeStatement,
} from '../analysis/file/shapes.js';
import { insert, replace, type Change } from '../edit/changes.js';
import { fill, slotBefore } from '../edit/layout.js';
import { SEPARATORS } from '../perl/special-variables.js';
import type * as Syntax from '../syntax/tree.js';
import { unsafe, type Rule, type RuleMeta } from './rule.js';

const meta: RuleMeta = {
  name: 'unlocalized-special',
  summary: 'Adds `local` where a sub sets a separator such as $/ for the whole program',
  why: '`$/`, `$\\`, `$,`, `$"` and `$;` change how all code reads, prints and joins. A sub that sets one without `local` changes that for everything that runs after it.',
  policy: 'Variables::RequireLocalizedPunctuationVars',
  before: `sub slurp {
    my ($in) = @_;
    undef $/;
    return scalar <$in>;
}
open my $in, '<', \\"a\\nb\\n" or die;
print slurp($in);
`,
  after: `sub slurp {
    my ($in) = @_;
    local $/;
    return scalar <$in>;
}
open my $in, '<', \\"a\\nb\\n" or die;
print slurp($in);
`,
  limits: ['A sub that sets the variable back, or that ends by setting it and so exists to set it, is left alone.'],
  reasons: {
    'setting-ends-with-sub': 'The setting will end when the sub returns. Code that relied on it lasting will change.',
  },
};

interface Site extends Syntax.Span {
  name: string;
  change: Change;
}

const DEFAULTS: Readonly<Record<string, RegExp>> = {
  '/': /^\\n$/,
  '\\': /^$/,
  ',': /^$/,
  '"': /^ $/,
  ';': /^\\(034|x1c)$/i,
};

function find(model: FileModel): Site[] {
  const separators = model.variables.filter(
    ({ kind, type, name }) => kind === 'special' && type === '$' && SEPARATORS.has(name),
  );
  return separators.flatMap(({ references }) =>
    [...groupBy(references, ({ routine }) => routine)].flatMap(
      ([routine, own]) => describeSetting(model, routine, own) ?? [],
    ),
  );
}

function describeSetting({ text }: FileModel, routine: Routine, references: Reference[]): Site | undefined {
  const body = routine.kind === 'phase' ? undefined : routine.node?.body;
  const [first, ...later] = references.filter(
    ({ access }) => access === 'assign' || access === 'modify' || access === 'localize',
  );
  if (!body || !first || first.access === 'localize') return undefined;
  const statement = statementIn(body, first.node);
  const last = later.at(-1);
  if (!statement || (last && restores(text, last))) return undefined;
  const operation = first.node.parent ?? first.node;
  const isWhole = wholeStatement(operation) === statement;
  if (statement.kind === 'statement' && body.statements.at(-1) === statement) return undefined;

  const variable = textOf(text, first);
  const site = { start: operation.start, end: operation.end, name: first.variable.name };
  if (isWhole && builtinOf(operation) === 'undef') return { ...site, change: replace(operation, `local ${variable}`) };
  if (isWhole && assignedValue(first.node)) return { ...site, change: insert(first.start, 'local ') };
  // Inside a block or a condition, `local` would end too early or not run at all.
  return {
    ...site,
    change: fill(slotBefore(text, body, body.statements.indexOf(statement)), [`local ${variable} = ${variable};`]),
  };
}

/** Whether the assignment puts back a saved value or perl's default. */
function restores(text: string, { node, variable }: Reference): boolean {
  const value = assignedValue(node);
  if (!value || builtinOf(value) === 'undef') return node.parent?.kind === 'list' || /^[\\,]$/.test(variable.name);
  const constant = constantText(text, value);
  return constant === undefined
    ? value.kind === 'variable' || value.kind === 'subscript'
    : DEFAULTS[variable.name]?.test(constant) === true;
}

export const unlocalizedSpecial: Rule<Site> = {
  meta,
  find,
  decide: ({ name, change }) => ({
    message: `This sets $${name}, and so ${SEPARATORS.get(name) ?? ''}, for the rest of the program`,
    objection: unsafe('setting-ends-with-sub', `code that runs after this sub will no longer see its $${name}`),
    fix: () => ({ changes: [change] }),
  }),
};
