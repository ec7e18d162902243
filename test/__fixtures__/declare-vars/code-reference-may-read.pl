# It is not known which sub is called, and one of them sets the variable.
# expect: safe
# expect: unsafe shared-variable
my %actions = (reset => sub { $total = 0; print "reset\n" });
sub run {
    my ($action) = @_;
    $total = 5;
    $action->();
    return $total;
}
print run($actions{ lc 'RESET' }), "\n";
#=== fixed
my $total;
my %actions = (reset => sub { $total = 0; print "reset\n" });
sub run {
    my ($action) = @_;
    $total = 5;
    $action->();
    return $total;
}
print run($actions{ lc 'RESET' }), "\n";
