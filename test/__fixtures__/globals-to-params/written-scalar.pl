# A written scalar goes by reference.
# expect: safe
# flags: --globals all
my $errors = 0;
sub complain {
    my ($message) = @_;
    $errors++;
    print "$errors: $message\n";
}
complain('late');
print "$errors\n";
#=== fixed
my $errors = 0;
sub complain {
    my ($message, $errors_ref) = @_;
    $$errors_ref++;
    print "$$errors_ref: $message\n";
}
complain('late', \$errors);
print "$errors\n";
