import { functionCallsOf } from '../../analysis/code.js';
import { at } from '../../analysis/collections.js';
import type { Bareword } from '../../analysis/strictness/barewords.js';
import { insert, replace, type Change } from '../../edit/changes.js';
import { fill } from '../../edit/layout.js';
import {
  manual,
  unsafe,
  worst,
  type Context,
  type Objection,
  type Proposal,
  type Rule,
  type RuleMeta,
} from '../rule.js';
import { HIDDEN_CODE_REASONS, hiddenCodeObjection } from '../support/hazards.js';
import { FRAGMENT_REASON, fragmentObjection, listed } from '../support/strict-hazards.js';
import { listedNameObjection, meaningOf } from './barewords.js';
import { introspectionObjection, listingObjection } from './side-effects.js';
import { findSites, MOST_EXCEPTIONS, type References, type Site } from './site.js';

const meta: RuleMeta = {
  name: 'add-strict',
  summary: 'Adds `use strict` to a file that is known to compile and run under it',
  why: 'Without it, a misspelled name is a new global, a stray word is a string, and a string can stand in for a reference.',
  policy: 'TestingAndDebugging::RequireUseStrict',
  optIn: true,
  group: 'strict',
  before: `my @days = (Mon, Tue);
print "@days\\n";
`,
  after: `use strict;

my @days = ('Mon', 'Tue');
print "@days\\n";
`,
  limits: [
    "`strict 'refs'` fails only at run time: on a string that is used as a reference, and on `@$list` if `$list` is undefined. Unless the file shows that neither can happen, it gets `use strict qw(vars subs);`, and the first place in doubt is reported.",
    "Up to three inner blocks that use names as references on purpose get `no strict 'refs';`. Up to three string evals become `do { no strict; eval ... }`, unless they only load a module.",
    'It does not add `use warnings`, which changes what a program prints. A file with its own `no strict`, or with no code, is left alone.',
  ],
  reasons: {
    'symbols-listed': 'Some code lists the symbols of the package, to which any `use` adds `BEGIN`.',
    'pragma-is-seen': 'The file looks at `$^H`, or at which modules are loaded.',
    'undeclared-variable': 'A variable is not declared. declare-vars sees to that.',
    'unknown-bareword': 'A word may be a string, or a call of a sub that comes from elsewhere.',
    'bareword-names-sub': 'A word is a string to perl, but looks meant as a call.',
    'symbolic-reference':
      "A value that is used as a reference may be a string or undefined, which `strict 'refs'` rejects.",
    'string-eval': 'A string eval is compiled under the same pragma, and its text may not pass.',
    ...FRAGMENT_REASON,
    'not-understood': HIDDEN_CODE_REASONS['not-understood'],
  },
};

function undeclaredObjection({ undeclared }: Site, { place }: Context): Objection | undefined {
  const address = undeclared.find(({ isAddress }) => isAddress);
  if (address) {
    const { label, start } = address;
    return manual(
      'undeclared-variable',
      `${label} in the string at ${place(start)} is an empty array; write \\${label}`,
    );
  }
  const [first] = undeclared;
  const labels = listed(undeclared.map(({ label }) => label));
  return (
    first &&
    manual('undeclared-variable', `declare ${labels} first, from ${place(first.start)} on, as declare-vars does`)
  );
}

/** Under `strict vars`, the vars pragma dies on a name that has a package. */
function qualifiedNameObjection({ file, place }: Context): Objection | undefined {
  const name = Object.values(file.facts.declaredVariables).find(({ start, end }) =>
    /\w(::|')\w|^.::/.test(file.text.slice(start, end)),
  );
  return (
    name && manual('undeclared-variable', `strict rejects the full name in use vars at ${place(name.start)}; remove it`)
  );
}

/** The better result holds if no other code can call the subs that it followed. */
function referencesOf({ references, closed }: Site, { project, file }: Context): References {
  const isClosed = (index: number): boolean => {
    const sub = at(file.routines, index);
    return (
      !project.boundaries.isEntry(sub) &&
      !project.boundaries.computedNameOf(sub) &&
      !project.boundaries.methodCallOf(sub) &&
      functionCallsOf(sub).every((call) => call.sub.file === file && call.callee.only === sub)
    );
  };
  return closed?.subs.every(isClosed) ? closed.references : references;
}

function referenceObjection(references: References, { place }: Context): Objection | undefined {
  if (!('risk' in references)) return undefined;
  const { risk, code, start } = references;
  const trouble = {
    symbolic: "is a name that is used as a reference; use a hash, or put it under no strict 'refs'",
    text: 'is used as a reference, and may be a string; check that it never is',
    undef: 'is used as a reference, and may be undefined; check that it never is',
    unknown: 'is used as a reference; check that it is never a string or undefined',
  }[risk];
  return manual('symbolic-reference', `${code} at ${place(start)} ${trouble}`);
}

function evalObjection({ evals }: Site, { place }: Context): Objection {
  const { start } = evals.find(({ isPlain }) => !isPlain) ?? at(evals, 0);
  return unsafe('string-eval', `the text of the string eval at ${place(start)} would be compiled under strict too`);
}

function quoted(word: Bareword, { prefersDoubleQuotes }: Site): Change {
  const quote = prefersDoubleQuotes && !word.isInQuotes ? '"' : "'";
  if (word.role === 'print-handle') return replace(word, `*${word.name}`);
  const string = word.isInQuotes ? `q(${word.name})` : quote + word.name + quote;
  return replace(word, word.opensBlock ? `+${string}` : string);
}

function decide(site: Site, context: Context): Proposal {
  const { slot, opaqueAt, evals } = site;
  const exempt = evals.length <= MOST_EXCEPTIONS && evals.every(({ isPlain }) => isPlain) ? evals : [];
  const references = referencesOf(site, context);
  const meanings = site.barewords.map((word) => meaningOf(word, site, context));
  const pragma = 'risk' in references ? 'use strict qw(vars subs);' : 'use strict;';
  return {
    message: slot ? 'The file does not use strict' : 'The file uses only a part of strict',
    objection: worst(
      opaqueAt === undefined ? undefined : hiddenCodeObjection({ kind: 'opaque', start: opaqueAt }, context),
      undeclaredObjection(site, context),
      qualifiedNameObjection(context),
      slot ? undefined : referenceObjection(references, context),
      ...meanings.map((meaning) => (typeof meaning === 'string' ? undefined : meaning)),
      exempt.length < evals.length ? evalObjection(site, context) : undefined,
      fragmentObjection(context),
      listedNameObjection(site, context),
      slot && listingObjection(context),
      introspectionObjection(context),
    ),
    extent: { start: 0, end: context.file.text.length },
    isLastResort: true,
    fix: () => ({
      changes: [
        slot && !site.commentedOut ? fill(slot, [pragma]) : replace(site.commentedOut ?? site, pragma),
        ...site.barewords.filter((_, index) => meanings[index] === 'string').map((word) => quoted(word, site)),
        ...exempt.flatMap(({ start, end }) => [insert(start, 'do { no strict; '), insert(end, ' }')]),
        ...('exceptions' in references ? references.exceptions.map((each) => fill(each, ["no strict 'refs';"])) : []),
      ],
    }),
  };
}

export const addStrict: Rule<Site> = { meta, find: findSites, decide };
