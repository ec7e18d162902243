# `for my $_` gets a name from its list.
# expect: safe
# fatal: Can't use global $_ in "my"
# prints: ann
my @names = qw(ann bob);
for my $_ (@names) {
    print "$_\n" if /a/;
}
#=== fixed
my @names = qw(ann bob);
for my $name (@names) {
    print "$name\n" if $name =~ /a/;
}
