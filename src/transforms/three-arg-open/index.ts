import { at, firstOf } from '../../analysis/collections.js';
import { shortName } from '../../analysis/file/shapes.js';
import type { Project } from '../../analysis/project.js';
import { query } from '../../analysis/queries.js';
import { aliasOf } from '../../analysis/values/dead-values.js';
import { manual, unsafe, type Context, type Objection, type Rule, type RuleMeta } from '../rule.js';
import { hiddenCodeObjection, outsideUseObjection, unsafeIf } from '../support/hazards.js';
import { findSites, type Problem, type Site } from './sites.js';

const meta: RuleMeta = {
  name: 'three-arg-open',
  summary: 'Gives the mode of `open` an argument of its own',
  why: 'Two-argument `open` reads its mode from the same text as the name. Whoever chooses the name can make it overwrite a file or run a command.',
  policy: 'InputOutput::ProhibitTwoArgOpen',
  optIn: true,
  group: 'strict',
  before: `my $log = 'run.log';
open(my $out, ">>$log") or die "$log: $!";
print "logging to $log\\n";
`,
  after: `my $log = 'run.log';
open(my $out, '>>', $log) or die "$log: $!";
print "logging to $log\\n";
`,
  limits: [
    'A name is known if both of its ends are written in the file: in the call, or in every assignment to its variables.',
    '`open($fh, "-|")`, which forks, and `open($fh, "-")` have no three-argument form, and are left alone.',
    'Given a hash or array element that does not exist, three-argument `open` makes a temporary file instead of failing.',
    'A command stays one string, so the shell still interprets it.',
  ],
  reasons: {
    'unknown-name':
      'The name may have white space around it, be `-` or begin with `&`. The fix stops `open` from interpreting those.',
    'no-mode': 'No mode is spelled out, so the name may bring its own. The fix always reads a file.',
    'unknown-command': 'The command may have white space, a mode or a pipe at one of its ends.',
    'unknown-handle': 'The handle to be duplicated is given by a value that is not known.',
    'computed-mode': 'The mode is chosen at run time.',
    'misplaced-or': 'In `open FH, $name || die`, the `||` belongs to the name.',
    'replaced-open':
      'A sub stands in for `open`, through autodie or `CORE::GLOBAL::open`, and would get other arguments.',
    'tied-handle': 'The handle may be tied to a class whose `OPEN` method would get other arguments.',
  },
};

const OBJECTIONS: Readonly<Record<Problem, Objection>> = {
  'unknown-name': unsafe(
    'unknown-name',
    'white space around the name will no longer be dropped, nor "-" or a leading "&" mean a handle; that also closes an injection hole',
  ),
  'no-mode': unsafe(
    'no-mode',
    'the name will no longer be trimmed, or be able to bring its own "<", ">" or "|"; that also closes an injection hole',
  ),
  'unknown-command': unsafe(
    'unknown-command',
    'the ends of the command will no longer be trimmed or read as a mode; to close the injection hole, also pass its words as a list',
  ),
  'unknown-handle': unsafe(
    'unknown-handle',
    'the value will no longer be trimmed or read as part of the mode; that also closes an injection hole',
  ),
  'computed-mode': manual(
    'computed-mode',
    'the mode seems to be chosen at run time; keep it apart from the name, and pass both',
  ),
  'misplaced-or': manual('misplaced-or', '|| tests the name here, and not the open; write "or" first'),
};

const MISSING_ELEMENT = '; if the element does not exist, open will make a temporary file instead of failing';

/** Whether anything but the assignments that were followed can change a variable in the name. */
function changeObjection({ restsOn: { variables, hidden, otherwise } }: Site, context: Context): Objection | undefined {
  const { project, file } = context;
  const found =
    hiddenCodeObjection(hidden, context) ??
    firstOf(variables, (id) => {
      const global = project.globals.get(file, id);
      if (!global) return undefined;
      const change =
        global.find(({ access }, sub) => sub.file !== file && access !== 'read', 'sets') ??
        aliasOf(project, global) ??
        global.find(
          (usage, sub) => project.argumentWrites().through(sub, usage) !== undefined,
          'calls code that may change',
        );
      const top = at(file.routines, 0);
      return (
        unsafeIf(otherwise, change, context) ??
        (global.package === undefined ? undefined : outsideUseObjection(global, { sub: top, span: top.facts }, context))
      );
    });
  return (
    found && { ...OBJECTIONS[otherwise], text: `${found.text}, so ${OBJECTIONS[otherwise].text}`, doubt: found.doubt }
  );
}

const TIED_GLOB = /\btie[\s(]+\*\{?\s*(?:\w*::)*(\w*)/g;

const tiedGlobs = query(
  ({ files }: Project) => new Set(files.flatMap(({ text }) => [...text.matchAll(TIED_GLOB)].map(([, name]) => name))),
);

const replacesOpen = query(({ files }: Project) => files.some(({ text }) => text.includes('CORE::GLOBAL::open')));

/** A variable may hold any glob that is tied, and a `tie` of a glob without a name may be of any bareword. */
function mayBeTied({ handle }: Site, { project }: Context): boolean {
  if (handle === undefined || !project.graph.named.has('OPEN')) return false;
  const tied = tiedGlobs(project);
  return /^[\w:]+$/.test(handle) ? tied.has(shortName(handle)) || tied.has('') : tied.size > 0;
}

/** Perl code that gets the arguments of `open` can tell two from three. */
function receiverObjection(site: Site, context: Context): Objection | undefined {
  if (mayBeTied(site, context))
    return unsafe('tied-handle', 'if the handle is tied, its OPEN method will get the mode and the name apart');
  return replacesOpen(context.project) || /^\s*use\s+(autodie|Fatal)\b/m.test(context.file.text)
    ? unsafe('replaced-open', 'a sub in the place of open will get the mode and the name apart')
    : undefined;
}

export const threeArgOpen: Rule<Site> = {
  meta,
  find: findSites,
  decide(site, context) {
    return {
      message: 'This open takes its mode and its name from one text',
      objection: site.problem
        ? { ...OBJECTIONS[site.problem], text: OBJECTIONS[site.problem].text + (site.isElement ? MISSING_ELEMENT : '') }
        : (receiverObjection(site, context) ?? changeObjection(site, context)),
      fix: () => ({ changes: site.changes }),
    };
  },
};
