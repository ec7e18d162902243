import { at } from '../analysis/collections.js';
import { hiddenCodeIn, type HiddenCode } from '../analysis/file/hidden.js';
import type { FileModel } from '../analysis/file/file-model.js';
import { isOneValue } from '../analysis/file/evaluation.js';
import { asBlock, blockFormOf, type BlockForm } from '../edit/block-form.js';
import { matchAt } from '../edit/layout.js';
import { mentionsOf, named, type Mentions } from '../edit/mentions.js';
import { ideasForLoop } from '../edit/ideas/for-loop.js';
import { ranked } from '../edit/ideas/ideas.js';
import type { Span } from '../syntax/tree.js';
import { worst, type Rule, type RuleMeta } from './rule.js';
import { BLOCK_FORM_REASONS, blockFormObjection } from './support/block-form.js';
import {
  HANDLER_REASON,
  HIDDEN_CODE_REASONS,
  hiddenCodeObjection,
  TOPIC_CALL_REASONS,
  topicObjection,
  UNNAMABLE_REASON,
  unnamableObjection,
} from './support/hazards.js';

const meta: RuleMeta = {
  name: 'postfix-for',
  summary: 'Turns a `for` statement modifier into a loop with a named variable',
  why: 'A statement modifier cannot name its variable. Many teams accept it, so this rule runs only when asked for.',
  policy: 'ControlStructures::ProhibitPostfixControls',
  optIn: true,
  before: `my @results = ("pass\\n", "fail\\n");
print for @results;
`,
  after: `my @results = ("pass\\n", "fail\\n");
for my $result (@results) {
    print $result;
}
`,
  limits: ['A modifier over one scalar, and one that never uses `$_`, are left alone.'],
  reasons: {
    ...BLOCK_FORM_REASONS,
    ...TOPIC_CALL_REASONS,
    ...HANDLER_REASON,
    ...HIDDEN_CODE_REASONS,
    ...UNNAMABLE_REASON,
  },
};

interface Site extends Span {
  routine: number;
  topic: number;
  keyword: string;
  form: BlockForm;
  mentions: Mentions;
  ideas: string[];
  hidden?: HiddenCode;
}

function find(model: FileModel): Site[] {
  return model.loops.flatMap(({ node, iterator, stepRange }) => {
    const modifier = node.kind === 'statement' ? node.modifier : undefined;
    if (node.kind !== 'statement' || !modifier || !iterator?.references.length || isOneValue(modifier.condition))
      return [];
    const { references } = iterator;
    return {
      start: node.start,
      end: node.end,
      routine: stepRange.routine,
      topic: iterator.id,
      keyword: matchAt(/foreach/y, model.text, modifier.start) ? 'foreach' : 'for',
      form: blockFormOf(model, node, modifier.condition),
      mentions: mentionsOf(model, references),
      ideas: ranked(ideasForLoop(model, [modifier.condition], references)),
      hidden: hiddenCodeIn(model, node),
    };
  });
}

export const postfixFor: Rule<Site> = {
  meta,
  find,
  decide: (site, context) => ({
    message: 'This statement modifier uses the global $_',
    objection: worst(
      hiddenCodeObjection(site.hidden, context),
      blockFormObjection(site.form, context),
      unnamableObjection(site.mentions.unnamable, context),
      topicObjection(
        at(context.file.routines, site.routine),
        context.project.topics.callsUnder(at(context.file.routines, site.routine), site.topic),
        context,
      ),
    ),
    fix() {
      const claim = context.names.pick(site, site.ideas, 'item');
      const changes = named(site.mentions.spelling ?? [], claim.name);
      const loop = asBlock(context.file.text, context.style(), site.form, `${site.keyword} my $${claim.name}`, changes);
      return { changes: [loop], claims: [claim] };
    },
  }),
};
