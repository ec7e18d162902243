# The project's own say is not the builtin.
# expect: safe
sub say { print "(@_)\n" }
my @names = qw(ann bob);
for (@names) {
    print;
    say;
}
#=== fixed
sub say { print "(@_)\n" }
my @names = qw(ann bob);
for my $name (@names) {
    print $name;
    say;
}
