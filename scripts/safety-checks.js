// Safety checks that `npm run fuzz -- --disable NAME` can turn off, to show that the search notices.
const check = (file, name, returns = 'undefined') => ({ file: `src/${file}.ts`, name, returns });

export const SAFETY_CHECKS = {
  'callee-reads-topic': check('transforms/support/hazards', 'topicCallObjection'),
  'string-eval': check('transforms/support/hazards', 'hiddenCodeObjection'),
  'computed-name': check('transforms/support/hazards', 'outsideUseObjection'),
  'name-in-use': check('edit/names', 'isFree', 'true'),
  'copy-is-not-alias': check('transforms/foreach-topic', 'copyCanBeAlias', 'true'),
  'topic-read-after-loop': check('transforms/while-topic', 'laterReadObjection'),
  'caller-reads-topic': check('transforms/unlocalized-topic', 'resultObjection'),
  'map-source-used-later': check('transforms/mutating-map/index', 'sourceObjection'),
  'argument-written': check('transforms/unpack-args/verdict', 'writeThrough'),
  'argument-changes': check('analysis/project/stale-copies', 'changeOfArgument'),
  'argument-passed-twice': check('analysis/project/stale-copies', 'passedTwice'),
  'iterator-shared': check('transforms/lexical-iterator', 'sharingObjection'),
  'global-used-by-callee': check('analysis/project/dead-values', 'usedDuring'),
  'global-read-elsewhere': check('analysis/project/dead-values', 'readElsewhere'),
  'global-aliased': check('analysis/project/dead-values', 'aliasOf'),
  'global-changes-in-call': check('analysis/project/changes', 'ofGlobal'),
  'stale-closure': check('transforms/globals-to-params/passing', 'goesStale', 'false'),
  'indirect-call': check('transforms/globals-to-params/callers', 'callObjection'),
};
