# lock_keys marks the variable itself, so the mark outlasts each call.
# expect: safe
use Hash::Util 'lock_keys';
sub fill {
    my ($key) = @_;
    %seen = ();
    print eval { $seen{$key} = 1 } ? "stored\n" : "refused\n";
    lock_keys(%seen);
    return;
}
fill('a');
fill('b');
#=== fixed
use Hash::Util 'lock_keys';
my %seen;
sub fill {
    my ($key) = @_;
    %seen = ();
    print eval { $seen{$key} = 1 } ? "stored\n" : "refused\n";
    lock_keys(%seen);
    return;
}
fill('a');
fill('b');
