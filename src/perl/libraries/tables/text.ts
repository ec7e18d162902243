/** Modules that work on strings and numbers. */
import {
  ALL,
  CALLS_BACK,
  FILLS,
  KEEPS,
  KEEPS_AND_CALLS,
  ON_TOPIC,
  ONLY_READS,
  READS,
  type Libraries,
} from '../library.js';

export const TEXT: Libraries = {
  Encode: {
    // With a check flag they remove what they have converted. The flag may also be a sub.
    functions: [
      ['encode decode str2bytes bytes2str', { modifies: [1], given: 3, callsBack: true }],
      ['decode_utf8', { modifies: [0], given: 2, callsBack: true }],
      ['from_to', { modifies: [0], callsBack: true }],
      ['_utf8_on _utf8_off', { modifies: [0] }],
      ['define_alias define_encoding', KEEPS_AND_CALLS],
    ],
    otherExports: READS,
  },
  'Encode::Encoding Encode::XS': {
    methods: [
      ['name mime_name renew perlio_ok'],
      ['encode decode', { modifies: [1], given: 3, callsBack: true }],
      ['cat_decode', { modifies: { from: 1 } }],
    ],
  },
  'Encode::Guess': { importStyle: 'options', otherExports: READS },
  'MIME::Base64': { functions: [['encode decode']], otherExports: READS },
  'MIME::QuotedPrint': { functions: [['encode decode']], otherExports: READS },
  'Digest::MD5 Digest::SHA': {
    otherExports: READS,
    methods: [['new clone reset add addfile add_bits digest hexdigest b64digest']],
  },
  'Unicode::Normalize': {
    functions: [
      ['NFC_partial NFD_partial NFKC_partial NFKD_partial', { modifies: [0] }],
      ['normalize_partial', { modifies: [1] }],
    ],
    otherExports: READS,
  },
  'Text::Abbrev': { otherExports: KEEPS },
  'Text::ParseWords': { functions: [['old_shellwords', ON_TOPIC]], otherExports: READS },
  'Text::Tabs': ONLY_READS,
  'Text::Wrap': ONLY_READS,
  'Text::Balanced': {
    functions: [['gen_delimited_pat delimited_pat'], ['gen_extract_tagged', KEEPS]],
    otherExports: { modifies: [0], topic: 'if-undefined', callsBack: true },
  },
  // In void context they trim in place.
  'Text::Trim': { otherExports: { modifies: ALL, topic: 'if-undefined' } },
  'Term::ANSIColor': ONLY_READS,
  'HTML::Entities': {
    // In void context they convert in place.
    functions: [
      ['decode_entities decode', { modifies: ALL }],
      ['encode_entities encode encode_entities_numeric encode_numeric _decode_entities', { modifies: [0] }],
    ],
  },
  'URI::Escape': ONLY_READS,
  'Math::Trig': ONLY_READS,
  'Math::BigInt Math::BigFloat Math::BigRat': {
    importStyle: 'options',
    methods: [
      [
        `new copy bzero bone binf bnan from_hex from_bin from_oct badd bsub bmul bdiv bmod bpow bmodpow bmodinv bneg babs
        binc bdec bsqrt broot bfac blog bexp bgcd blcm bnok band bior bxor bnot blsft brsft bround bfround bfloor bceil
        bint bcmp bacmp beq bne blt ble bgt bge is_zero is_one is_nan is_inf is_odd is_even is_int is_neg is_pos sign
        digit length bstr bsstr numify as_int as_hex as_bin as_oct accuracy precision`,
      ],
    ],
  },
  'Time::Local': ONLY_READS,
  'Time::HiRes': { functions: [['stat lstat', ON_TOPIC]], otherExports: READS },
  'Time::Seconds': { otherExports: READS, methods: [['new seconds minutes hours days weeks months years pretty']] },
  'Time::Piece': {
    importStyle: 'options',
    otherExports: READS,
    methods: [
      [
        `new strptime strftime epoch sec min hour mday mon year yy wday yday monname fullmonth day fullday day_of_week
        day_of_month day_of_year week ymd mdy dmy hms date time datetime cdate tzoffset julian_day is_leap_year
        month_last_day add_months add_years truncate`,
      ],
    ],
  },
  'Date::Parse': ONLY_READS,
  'Date::Format': { functions: [['asctime strftime', FILLS]], otherExports: READS },
  'Pod::Usage': ONLY_READS,
  'Getopt::Std': { otherExports: { references: 'fills', callsBack: true } },
  'Getopt::Long': {
    importStyle: 'more-names',
    functions: [
      ['GetOptions GetOptionsFromArray GetOptionsFromString', { references: 'fills', callsBack: true }],
      ['Configure config HelpMessage VersionMessage'],
    ],
    otherExports: READS,
  },
  Memoize: { otherExports: KEEPS_AND_CALLS },
  Benchmark: {
    switches: /^:hireswallclock$/,
    functions: [['timeit timethis timethese cmpthese countit', CALLS_BACK]],
    otherExports: READS,
  },
};
