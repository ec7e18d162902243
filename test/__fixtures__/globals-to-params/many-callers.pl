# Every one of many calls would pass the same value.
# expect: manual many-callers
# flags: --globals all
my $mark = '.';
sub tick { print $mark }
tick(); tick(); tick(); tick(); tick(); tick(); tick();
tick(); tick(); tick(); tick(); tick(); tick();
