# A declaration with an attribute calls its handler each time.
# expect: unsafe callee-uses-variable
sub MODIFY_SCALAR_ATTRIBUTES { print "[$main::file]\n"; () }
foreach $file (qw(a b)) {
    print "$file: ";
    my $v :Traced = 1;
}
