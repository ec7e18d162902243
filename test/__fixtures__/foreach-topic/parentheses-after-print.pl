# Parentheses right after print must not become its argument list.
# expect: safe
my @names = qw(ann bob);
for (@names) {
    print /a/ ** 2, "\n";
}
#=== fixed
my @names = qw(ann bob);
for my $name (@names) {
    print +($name =~ /a/) ** 2, "\n";
}
