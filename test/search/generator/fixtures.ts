/** The helpers and data that features need, in a package of their own. */
import { code, type Code } from './code.js';
import { allowingNames, type Feature, type Scene } from './scene.js';

/** What code in another package or file can always work on. */
const DETACHED = "$Data::text = 'ba'; @Data::list = ('ab', 'c');";

export function fixtures(scene: Scene): Code[] {
  const record = "{ name => 'ab', size => 2 }";
  const byName = allowingNames(scene);
  const needs: Partial<Record<Feature, string[]>> = {
    records: [`$Data::record = ${record}; @Data::rows = (${record}, { name => 'c' });`],
    callbacks: ['sub Data::each_of { my $code = shift; $code->() for @_ }', 'sub Data::run (&) { $_[0]->() }'],
    methods: ['$Data::object = bless {};'],
    loads: [DETACHED],
    classes: [DETACHED],
    references: ["$Data::kept = \\(my $start = 'start');"],
    // The exception for `$_` ends where the sub is handed the very variable that it aliases.
    'overwriting-subs': ['sub Data::tidy { $_ = shift; s/a/t/; return $_ }'],
    symbols: [
      `sub Data::value_of { ${byName}my ($symbol) = @_; return $$symbol }`,
      `sub Data::set { ${byName}\${ $_[0] } = $_[1] }`,
      `sub Data::file_under { ${byName}my ($symbol, $entry) = @_; push @$symbol, $entry if @$symbol < 4 }`,
    ],
    'computed-calls': [
      'sub Data::through_glob { local *Data::action = shift; return &Data::action(@_) }',
      `sub Data::through_name { ${byName}my $symbol = shift; return &$symbol(@_) }`,
    ],
    libraries: [
      'use Outside; use Encode (); use IO::Handle;',
      'BEGIN { *Data::shout = \\&CORE::uc }',
      `open($Data::input, '<', \\('abc' x 40)) or die; open($Data::log, '>', \\my $unread) or die;`,
    ],
    handles: [
      "$Data::path = 'data.txt';",
      `sub Data::line_of { ${byName}my ($from) = @_; return scalar readline $from }`,
      `sub Data::show_file { open(my $shown, '<', 'out.txt') or return; print 'file ', <$shown>, "\\n"; close $shown }`,
    ],
    magic: ['sub Data::Noisy::DESTROY { print "freed\\n" }'],
  };
  return Object.entries(needs).flatMap(([feature, lines]) =>
    scene.has(feature as Feature) ? lines.map((line) => code(line)) : [],
  );
}
