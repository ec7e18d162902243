/** Pragmas, and the modules that are close to the interpreter. */
import { ALL, KEEPS, KEEPS_AND_CALLS, ON_TOPIC, ONLY_READS, READS, type Libraries } from '../library.js';

export const LANGUAGE: Libraries = {
  [`strict feature experimental integer locale open sort less filetest overloading diagnostics warnings::register
    lib blib parent base Modern::Perl`]: { importStyle: 'options' },
  // Its stand-ins behave like the builtins, except that a bare `unlink` does not fall back on `$_`.
  autodie: { importStyle: 'options', otherDefaults: 'unlink', functions: [['unlink', ON_TOPIC]] },
  'vars subs': { importStyle: 'declarations' },
  constant: { importStyle: 'not-known' },
  warnings: {
    importStyle: 'options',
    functions: [['enabled fatal_enabled warn warnif enabled_at_level warn_at_level warnif_at_level']],
  },
  utf8: {
    importStyle: 'options',
    functions: [
      ['is_utf8 valid native_to_unicode unicode_to_native'],
      ['encode decode upgrade downgrade', { modifies: [0] }],
    ],
  },
  bytes: {
    importStyle: 'options',
    functions: [['index rindex'], ['length chr ord', ON_TOPIC], ['substr', { modifies: [0], given: 4 }]],
  },
  charnames: { importStyle: 'options', functions: [['viacode vianame string_vianame']] },
  overload: { importStyle: 'options', functions: [['StrVal Overloaded Method']] },
  fields: { importStyle: 'options', functions: [['new']] },
  mro: { importStyle: 'options', functions: [['get_linear_isa get_mro get_isarev is_universal get_pkg_gen']] },
  re: { switches: /^(\/|(eval|taint|strict|debug(color)?)$)/, otherExports: READS },
  version: {
    otherExports: READS,
    methods: [['new parse declare numify normal stringify is_alpha is_qv']],
    functions: [['is_lax is_strict']],
  },
  builtin: {
    importStyle: 'declarations',
    functions: [
      [
        `true false is_bool inf nan blessed reftype refaddr ceil floor trim is_tainted stringify created_as_string
        created_as_number`,
      ],
      ['indexed', KEEPS],
      ['weaken unweaken is_weak', { escapes: [0] }],
    ],
  },
  UNIVERSAL: { methods: [['isa can DOES VERSION']] },
  Internals: { functions: [['SvREADONLY SvREFCNT hv_clear_placeholders', { escapes: [0], references: 'keeps' }]] },
  PerlIO: { importStyle: 'options', functions: [['get_layers']] },
  English: { switches: /^-no_match_vars$/ },
  Config: ONLY_READS,
  Errno: ONLY_READS,
  Exporter: {},
  'XSLoader DynaLoader': {},
  Carp: { otherExports: READS },
  Symbol: { functions: [['gensym geniosym ungensym'], ['qualify qualify_to_ref', KEEPS]] },
  'Scalar::Util': {
    functions: [
      ['blessed reftype refaddr dualvar isdual isvstring looks_like_number tainted'],
      ['openhandle', { references: 'keeps', returnsArguments: true }],
      ['set_prototype', KEEPS],
      ['weaken unweaken isweak readonly', { escapes: [0] }],
    ],
  },
  'Sub::Util': { functions: [['subname'], ['set_subname set_prototype', KEEPS]] },
  'Hash::Util': { otherExports: { escapes: ALL, references: 'keeps' } },
  'Try::Tiny': { otherExports: KEEPS_AND_CALLS },
  'Readonly Const::Fast': { otherExports: { escapes: [0], references: 'keeps' } },
};
