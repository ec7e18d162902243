# A handler is installed by name.
# expect: manual called-indirectly
# flags: --globals all
my $prefix = 'note';
sub on_warning { print "$prefix: @_" }
$SIG{__WARN__} = 'on_warning';
on_warning("direct\n");
warn "raised\n";
