# A recursive call passes the parameter on.
# expect: safe
# flags: --globals all
my @trail;
sub descend {
    my ($depth) = @_;
    push @trail, $depth;
    descend($depth - 1) if $depth;
}
descend(2);
print "@trail\n";
#=== fixed
my @trail;
sub descend {
    my ($depth, $trail) = @_;
    push @$trail, $depth;
    descend($depth - 1, $trail) if $depth;
}
descend(2, \@trail);
print "@trail\n";
