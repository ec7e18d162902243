# A new parameter would show in @DB::args.
# expect: none
my $level = 1;
sub trace { package DB; my @frame = caller 1; print "called with (@DB::args)\n" }
sub note {
    my ($text) = @_;
    trace();
    print "$level $text\n";
}
for my $text (qw(a b)) { $level++; note($text) }
