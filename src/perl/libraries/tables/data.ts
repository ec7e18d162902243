/** Serializers and databases. */
import { ALL, CALLS_BACK, KEEPS, KEEPS_AND_CALLS, READS, type Libraries } from '../library.js';

export const DATA: Libraries = {
  'Data::Dumper': {
    otherExports: CALLS_BACK,
    methods: [
      ['new Sortkeys Seen Values', KEEPS],
      ['Dump', CALLS_BACK],
      ['Indent Terse Useqq Purity Deepcopy Quotekeys Maxdepth Pad Pair Varname Deparse Names Reset'],
    ],
  },
  // Hooks such as STORABLE_freeze are methods of the data.
  Storable: { otherExports: CALLS_BACK },
  'JSON JSON::PP JSON::XS Cpanel::JSON::XS JSON::MaybeXS': {
    switches: /^-(support_by_pp|convert_blessed_universally)$/,
    // Cpanel's decoder fills a third argument with the types that it found.
    functions: [['true false null is_bool JSON'], ['decode_json', { modifies: [2], callsBack: true }]],
    otherExports: CALLS_BACK,
    methods: [
      [
        `new ascii latin1 utf8 pretty indent indent_length space_before space_after relaxed canonical allow_nonref
        allow_unknown allow_blessed allow_bignum allow_tags convert_blessed escape_slash shrink max_depth max_size
        true false null`,
      ],
      ['encode', CALLS_BACK],
      ['incr_parse', { modifies: [1], callsBack: true }],
      ['decode decode_prefix', { modifies: [2], callsBack: true }],
      ['filter_json_object filter_json_single_key_object sort_by', KEEPS_AND_CALLS],
    ],
  },
  DBI: {
    functions: [['sql_type_cast', { modifies: [0] }]],
    otherExports: READS,
    // Any method of a handle may run HandleError or Callbacks.
    methods: [
      ['connect connect_cached', KEEPS_AND_CALLS],
      ['available_drivers installed_drivers data_sources trace err errstr state'],
    ],
  },
  'DBI::db': {
    includes: 'DBI',
    methods: [
      [
        `do quote quote_identifier begin_work commit rollback disconnect ping last_insert_id tables table_info
        column_info primary_key primary_key_info foreign_key_info type_info get_info selectrow_array selectrow_arrayref
        selectrow_hashref selectall_array selectall_arrayref selectall_hashref selectcol_arrayref`,
        CALLS_BACK,
      ],
      ['prepare prepare_cached', KEEPS_AND_CALLS],
    ],
  },
  'DBI::st': {
    includes: 'DBI',
    methods: [
      [
        `bind_param execute finish rows fetch fetchrow fetchrow_array fetchrow_arrayref fetchrow_hashref
        fetchall_arrayref fetchall_hashref dump_results`,
        CALLS_BACK,
      ],
      ['bind_col bind_columns bind_param_inout bind_param_array execute_array execute_for_fetch', KEEPS_AND_CALLS],
    ],
  },
  DB_File: {
    otherExports: READS,
    methods: [
      ['get', { modifies: [2], given: 3, callsBack: true }],
      // With R_IAFTER or R_IBEFORE, put gives the new record's number back.
      ['put', { modifies: [1], given: 4, callsBack: true }],
      ['seq', { modifies: [1, 2], callsBack: true }],
      ['del sync fd get_dup find_dup del_dup', CALLS_BACK],
      ['filter_fetch_key filter_fetch_value filter_store_key filter_store_value', KEEPS_AND_CALLS],
    ],
  },
  'SDBM_File GDBM_File': { otherExports: READS },
  'threads::shared': { otherExports: { escapes: ALL, references: 'keeps' } },
};
