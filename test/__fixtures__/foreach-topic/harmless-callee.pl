# A callee that does not read $_ is no obstacle.
# expect: safe
sub label { my ($name) = @_; return join '', map { uc } split //, $name }
my @names = qw(ann bob);
for (@names) {
    print label($_), "\n";
}
#=== fixed
sub label { my ($name) = @_; return join '', map { uc } split //, $name }
my @names = qw(ann bob);
for my $name (@names) {
    print label($name), "\n";
}
