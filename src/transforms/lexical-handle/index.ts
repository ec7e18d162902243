import { shortName } from '../../analysis/file/shapes.js';
import { isForeign } from '../../analysis/values/dead-values.js';
import type { Global } from '../../analysis/variables/global.js';
import type { Context, Fix, Rule, RuleMeta } from '../rule.js';
import { HIDDEN_CODE_REASONS, OUTSIDE_USE_REASONS } from '../support/hazards.js';
import { LONE_MENTION_REASON } from '../support/lone-mentions.js';
import { VARIABLE } from './edits.js';
import { findSites, type Site } from './sites.js';
import { objectionTo } from './verdict.js';

const meta: RuleMeta = {
  name: 'lexical-handle',
  summary: 'Turns a bareword file or directory handle into a `my` variable',
  why: 'A bareword handle is global. Any sub that opens the same name closes it, and it stays open until some code remembers to close it.',
  policy: 'InputOutput::ProhibitBarewordFileHandles',
  optIn: true,
  group: 'strict',
  before: `open(HOSTS, '<', \\"alpha\\nbeta\\n") or die "hosts: $!";
while (my $host = <HOSTS>) { print "ping $host" }
close(HOSTS);
`,
  after: `open(my $hosts_fh, '<', \\"alpha\\nbeta\\n") or die "hosts: $!";
while (my $host = <$hosts_fh>) { print "ping $host" }
close($hosts_fh);
`,
  limits: [
    'Each sub that opens a name gets a variable of its own. A handle that one sub opens for others becomes a variable of the file.',
    '`local *FH;` at the top of a sub goes with the handle.',
    '`STDIN`, `STDOUT`, `STDERR`, `ARGV` and `DATA` are left alone.',
    'Messages that end in `<FH> line 3` name the variable instead.',
  ],
  reasons: {
    'shared-handle': 'A caller, a callee, another file or a recursive call uses the same handle.',
    'passed-by-name': 'The handle is handed on as a name or a glob, as in `read_all(FH)` or `">&FH"`.',
    'aliased-handle': 'Other code has the name or the glob of the handle, and may use it at any time.',
    'may-be-unopened':
      'A use may come before any `open`. That fails quietly on a bareword, and dies on an undefined variable.',
    'closes-earlier':
      'The variable can go out of scope with output, a lock or a process pending, or the handle is opened only to be held.',
    'closes-later': 'Other code leaves the handle open with something pending, and this `open` is what closes it.',
    'line-counter': '`$.`, or `eof` or `tell` without a handle, may refer to the handle after the variable is gone.',
    'lasting-setting': '`select` or autoflush carries over from one `open` of the name to the next.',
    'shows-identity':
      'A class has the name of the handle, or `select` or `$~` may show that name, or `fileno` or `-T _` that it is closed at another time.',
    format: 'A format is found by the name of its handle.',
    'unknown-paths': 'A `goto` hides which `open` a use belongs to.',
    ...OUTSIDE_USE_REASONS,
    ...LONE_MENTION_REASON,
    ...HIDDEN_CODE_REASONS,
  },
};

function fix(site: Site, global: Global, { file, names, loneMentions }: Context): Fix {
  const claim = names.pick(site.scope, site.ideas, 'handle');
  return {
    changes: [
      ...site.changes.map((change) => ({ ...change, text: change.text.replace(VARIABLE, () => `$${claim.name}`) })),
      ...loneMentions.record(file, global, -site.mentions, site.start),
    ],
    claims: [claim],
  };
}

export const lexicalHandle: Rule<Site> = {
  meta,
  followsHandles: true,
  find: findSites,
  decide(site, context) {
    const global = context.project.globals.get(context.file, site.variable);
    if (!global || isForeign(context.project, global)) return undefined;
    return {
      message: `The handle ${shortName(site.handle)} is global`,
      objection: objectionTo(site, global, context),
      extent: site.scope,
      fix: () => fix(site, global, context),
    };
  },
};
