# `&name;` and goto pass the caller's @_.
# expect: manual called-indirectly
# expect: manual called-indirectly
# flags: --globals all
my $greeting = 'Hello';
sub greet { print "$greeting @_\n" }
sub wave  { print "$greeting @_\n" }
sub meet  { &greet; goto &wave }
meet('Ann');
