import { addStrict } from './add-strict/index.js';
import { conditionalMy } from './conditional-my.js';
import { declareVars } from './declare-vars/index.js';
import { defaultTopic } from './default-topic.js';
import { foreachTopic } from './foreach-topic.js';
import { globalsToParams } from './globals-to-params/index.js';
import { lexicalHandle } from './lexical-handle/index.js';
import { lexicalIterator } from './lexical-iterator.js';
import { lexicalTopic } from './lexical-topic.js';
import { localToMy } from './local-to-my/index.js';
import { mutatingMap } from './mutating-map/index.js';
import { nestedSub } from './nested-sub.js';
import { postfixFor } from './postfix-for.js';
import { removedSyntax } from './removed-syntax.js';
import { removedVars } from './removed-vars.js';
import type { Rule } from './rule.js';
import { scratchGlobal } from './scratch-global/index.js';
import { sortVars } from './sort-vars.js';
import { threeArgOpen } from './three-arg-open/index.js';
import { topicMixup } from './topic-mixup.js';
import { unlocalizedSpecial } from './unlocalized-special.js';
import { unlocalizedTopic } from './unlocalized-topic.js';
import { unpackArgs } from './unpack-args/index.js';
import { whileTopic } from './while-topic.js';

/** Where two fixes overlap, that of the earlier rule goes first, and the other is worked out again in the next pass. */
export const RULES: readonly Rule[] = [
  lexicalTopic,
  topicMixup,
  defaultTopic,
  whileTopic,
  unlocalizedTopic,
  mutatingMap,
  foreachTopic,
  postfixFor,
  lexicalIterator,
  localToMy,
  declareVars,
  scratchGlobal,
  unpackArgs,
  sortVars,
  globalsToParams,
  unlocalizedSpecial,
  removedVars,
  removedSyntax,
  conditionalMy,
  nestedSub,
  threeArgOpen,
  lexicalHandle,
  addStrict,
];
