import { firstOf } from '../analysis/collections.js';
import { hiddenCodeIn, type HiddenCode } from '../analysis/file/hidden.js';
import type { FileModel } from '../analysis/file/file-model.js';
import { contains, scopeAround } from '../analysis/file/shapes.js';
import { mentionsOf, named, type Mentions } from '../edit/mentions.js';
import { ideasForItem } from '../edit/ideas/from-list.js';
import { ideasForUses } from '../edit/ideas/from-uses.js';
import { merged, ranked } from '../edit/ideas/ideas.js';
import type * as Syntax from '../syntax/tree.js';
import { manual, worst, type Rule, type RuleMeta } from './rule.js';
import {
  HIDDEN_CODE_REASONS,
  hiddenCodeObjection,
  UNNAMABLE_REASON,
  unnamableObjection,
  whenFound,
} from './support/hazards.js';

const meta: RuleMeta = {
  name: 'lexical-topic',
  summary: 'Replaces `my $_`, which no longer compiles, with a named variable',
  why: '`my $_` worked from perl 5.10 to 5.22 and is a compile error since 5.24. Called subs never saw it, so a named lexical means the same.',
  before: `sub shout {
    my $_ = shift;
    s/$/!/;
    return uc;
}
print shout('hey'), "\\n";
`,
  after: `sub shout {
    my $text = shift;
    $text =~ s/$/!/;
    return uc $text;
}
print shout('hey'), "\\n";
`,
  limits: ['`map`, `grep`, inner loops and block functions such as `first` keep `$_`.'],
  reasons: {
    'prototype-takes-topic': 'A sub with a `_` prototype was given this variable without it being written.',
    ...HIDDEN_CODE_REASONS,
    ...UNNAMABLE_REASON,
  },
};

interface Site extends Syntax.Span {
  scope: Syntax.Span;
  mentions: Mentions;
  ideas: string[];
  hidden?: HiddenCode;
}

function find(model: FileModel): Site[] {
  return model.variables.flatMap(({ kind, type, name, declaration, references, aliasOf }) => {
    if (kind !== 'lexical' || type !== '$' || name !== '_' || !declaration) return [];
    const scope = { start: declaration.start, end: scopeAround(declaration)?.end ?? model.text.length };
    const ideas = merged(
      ideasForItem(model.text, aliasOf ?? []),
      ideasForUses(
        model,
        references.map(({ node }) => node),
      ),
    );
    const { start, end } = declaration.parent ?? declaration;
    return {
      start,
      end,
      scope,
      mentions: mentionsOf(model, references),
      ideas: ranked(ideas),
      hidden: hiddenCodeIn(model, scope),
    };
  });
}

export const lexicalTopic: Rule<Site> = {
  meta,
  find,
  decide(site, context) {
    const { file, project, describe } = context;
    const calls = file.calls.filter(({ facts, callee }) => contains(site.scope, facts) && !callee.external);
    const byPrototype = firstOf(calls, (call) => project.topics.implicitRead(call));
    return {
      message: '`my $_` does not compile since perl 5.24',
      objection: worst(
        hiddenCodeObjection(site.hidden, context),
        unnamableObjection(site.mentions.unnamable, context),
        whenFound(byPrototype, (read) =>
          manual('prototype-takes-topic', `${describe(read)}; write the argument out first`),
        ),
      ),
      fix() {
        const claim = context.names.pick(site.scope, site.ideas, 'value');
        return { changes: named(site.mentions.spelling ?? [], claim.name), claims: [claim] };
      },
    };
  },
};
