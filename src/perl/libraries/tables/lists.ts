/** The List:: family. What a block does to `$_`, `$a` and `$b` it does to the arguments. */
import { KEEPS, SELECTS, type Habits, type Libraries } from '../library.js';

const TESTS_ITEMS: Habits = { callsBack: true };
const SELECTS_BY_BLOCK: Habits = { ...SELECTS, callsBack: true };
const EDITS_ARRAY: Habits = { references: 'keeps', callsBack: true };

export const LISTS: Libraries = {
  'List::Util': {
    functions: [
      ['sum sum0 product'],
      ['min max minstr maxstr uniq uniqnum uniqint uniqstr shuffle sample head tail', SELECTS],
      ['pairs unpairs pairkeys pairvalues zip zip_longest zip_shortest mesh mesh_longest mesh_shortest', KEEPS],
      ['any all none notall', TESTS_ITEMS],
      ['first reduce reductions pairmap pairgrep pairfirst', SELECTS_BY_BLOCK],
    ],
  },
  'List::MoreUtils List::SomeUtils': {
    functions: [
      [
        `any all none notall one any_u all_u none_u notall_u one_u true false firstidx first_index lastidx last_index
        onlyidx only_index indexes bsearchidx bsearch_index lower_bound upper_bound equal_range`,
        TESTS_ITEMS,
      ],
      [
        `firstval first_value lastval last_value onlyval only_value firstres first_result lastres last_result onlyres
        only_result after after_incl before before_incl part apply bsearch sort_by nsort_by reduce_0 reduce_1 reduce_u
        slide`,
        SELECTS_BY_BLOCK,
      ],
      ['uniq distinct singleton duplicates frequency occurrences mode minmax minmaxstr samples', SELECTS],
      ['mesh zip zip6 zip_unflatten listcmp arrayify each_array each_arrayref', KEEPS],
      ['natatime slideatatime', { escapes: { from: 1 }, references: 'keeps' }],
      ['insert_after insert_after_string binsert bsearch_insert', { ...EDITS_ARRAY, escapes: [1] }],
      ['pairwise qsort bremove bsearch_remove', EDITS_ARRAY],
    ],
  },
  // minmax_by works in its caller's `$_`.
  'List::UtilsBy': {
    functions: [['minmax_by nminmax_by', { ...SELECTS_BY_BLOCK, topic: 'always' }]],
    otherExports: SELECTS_BY_BLOCK,
  },
  'List::AllUtils': { includes: 'List::Util List::SomeUtils List::UtilsBy', otherExports: SELECTS_BY_BLOCK },
};
