# The named variable is an alias too.
# expect: safe
my @names = qw(ann bob);
s/^(.)/\u$1/ for @names;
print "@names\n";
#=== fixed
my @names = qw(ann bob);
for my $name (@names) {
    $name =~ s/^(.)/\u$1/;
}
print "@names\n";
