import { groupBy } from '../analysis/collections.js';
import type { FileModel, Routine } from '../analysis/file/file-model.js';
import { settingsOfSeparators, statusChangeIn, type Setting } from '../analysis/file/special-settings.js';
import { builtinOf, constantText, statementIn, textOf, wholeStatement } from '../analysis/file/shapes.js';
import { insert, replace, type Change } from '../edit/changes.js';
import { fill, slotBefore, type Slot } from '../edit/layout.js';
import { SEPARATORS } from '../perl/special-variables.js';
import type * as Syntax from '../syntax/tree.js';
import { unsafe, type Context, type Fix, type Rule, type RuleMeta } from './rule.js';

const meta: RuleMeta = {
  name: 'unlocalized-special',
  summary: 'Adds `local` where a sub sets a separator such as $/ for the whole program',
  why: '`$/`, `$\\`, `$,`, `$"` and `$;` change how all code reads, prints and joins. A sub, or a module as it loads, that sets one without `local` changes that for everything that runs after it. A destructor that runs a command or waits for one overwrites `$?` in the same way.',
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
  limits: [
    'A sub that sets the variable back, or that ends by setting it and so exists to set it, is left alone.',
    'The top level of a script may set a separator for the whole program.',
    'A method such as `input_record_separator` counts only if it is called on a handle or on one of the IO classes.',
  ],
  reasons: {
    'setting-ends-with-sub': 'The setting will end when the sub returns. Code that relied on it lasting will change.',
    'setting-ends-with-load':
      'The setting will end when the module has loaded. Its subs and its users will no longer see it.',
    'status-ends-with-destructor': 'Code that runs after the destructor will no longer see the `$?` that it sets.',
  },
};

interface Site extends Syntax.Span {
  name: string;
  /** It runs as the file is loaded. */
  isAtLoad?: boolean;
  changes: Change[];
  /** Where `local` goes if the variable has to keep its value until it is set. */
  keeping?: { slot: Slot; variable: string; scope: Syntax.Span };
}

const DEFAULTS: Readonly<Record<string, RegExp>> = {
  '/': /^\\n$/,
  '\\': /^$/,
  ',': /^$/,
  '"': /^ $/,
  ';': /^\\(034|x1c)$/i,
};

function find(model: FileModel): Site[] {
  const settings = groupBy(settingsOfSeparators(model), ({ name, routine }) => `${name}${routine.id}`);
  return [
    ...[...settings.values()].flatMap((own) => describeSetting(model, own) ?? []),
    ...model.routines.flatMap((routine) => describeDestructor(model, routine) ?? []),
  ];
}

function describeSetting({ text, tree }: FileModel, [first, ...later]: Setting[]): Site | undefined {
  if (!first || first.isLocal) return undefined;
  const { routine, operation, name, variable, value } = first;
  const isAtLoad = routine.kind === 'file' || routine.kind === 'phase';
  const body = routine.kind === 'file' ? tree.root : routine.node?.body;
  if (!body || (routine.kind === 'phase' && routine.name !== 'BEGIN')) return undefined;
  const statement = statementIn(body, operation);
  const last = later.at(-1) ?? (isAtLoad ? first : undefined);
  if (!statement || (last && restores(text, last, last === first))) return undefined;
  if (statement.kind === 'statement' && body.statements.at(-1) === statement) return undefined;

  const site = { start: operation.start, end: operation.end, name, isAtLoad };
  const whole = operation.parent?.kind === 'declaration' ? operation.parent : operation;
  if (wholeStatement(whole) === statement) {
    if (builtinOf(operation) === 'undef') return { ...site, changes: [replace(whole, `local ${variable}`)] };
    if (value && operation.kind === 'assignment') return { ...site, changes: [insert(operation.start, 'local ')] };
    if (value) return { ...site, changes: [replace(operation, `local ${variable} = ${textOf(text, value)}`)] };
  }
  // Inside a block or a condition, `local` would end too early or not run at all.
  const slot = slotBefore(text, body, body.statements.indexOf(statement));
  if (statement.start === 0) Object.assign(slot, { at: 0, before: '', after: ' ' });
  return { ...site, changes: [], keeping: { slot, variable, scope: { start: statement.start, end: body.end } } };
}

/** Whether the assignment puts back perl's default, or a value that an earlier one replaced. */
function restores(text: string, { name, operation, value }: Setting, isFirst: boolean): boolean {
  if (!value || builtinOf(value) === 'undef')
    return (
      (operation.kind === 'list' && !isFirst) ||
      (/^[\\,]$/.test(name) && !(isFirst && operation.kind === 'assignment' && !value))
    );
  const constant = constantText(text, value);
  return constant === undefined
    ? !isFirst && (value.kind === 'variable' || value.kind === 'subscript')
    : DEFAULTS[name]?.test(constant) === true;
}

function describeDestructor(model: FileModel, routine: Routine): Site | undefined {
  const body = routine.kind === 'named' && routine.name === 'DESTROY' ? routine.node?.body : undefined;
  const change = body && statusChangeIn(model, routine);
  const statement = change && statementIn(body, change);
  if (!statement) return undefined;
  const slot = slotBefore(model.text, body, body.statements.indexOf(statement));
  return { start: change.start, end: change.end, name: '?', changes: [fill(slot, ['local $?;'])] };
}

function fix({ name, changes, keeping }: Site, { names }: Context): Fix {
  if (!keeping) return { changes };
  const { slot, variable, scope } = keeping;
  if (name !== '\\') return { changes: [fill(slot, [`local ${variable} = ${variable};`])] };
  // `$\` is magical: `local $\ = $\` reads it only after `local` has cleared it.
  const claim = names.pick(scope, ['line_end', 'terminator'], 'separator');
  const statements = [`my $${claim.name} = ${variable};`, `local ${variable} = $${claim.name};`];
  return { changes: [fill(slot, statements)], claims: [claim] };
}

export const unlocalizedSpecial: Rule<Site> = {
  meta,
  find,
  decide(site, context) {
    const { name, isAtLoad } = site;
    if (isAtLoad && !context.project.programs.isModule(context.file)) return undefined;
    if (name === '?') {
      return {
        message: 'This destructor overwrites $?, and so the status of the last command or of the program',
        objection: unsafe('status-ends-with-destructor', 'code that runs after it will no longer see its $?'),
        fix: () => fix(site, context),
      };
    }
    return {
      message: `This sets $${name}, and so ${SEPARATORS.get(name) ?? ''}, for the rest of the program`,
      objection: isAtLoad
        ? unsafe('setting-ends-with-load', `code that runs after the module has loaded will no longer see its $${name}`)
        : unsafe('setting-ends-with-sub', `code that runs after this sub will no longer see its $${name}`),
      fix: () => fix(site, context),
    };
  },
};
