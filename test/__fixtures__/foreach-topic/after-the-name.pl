# Text after an interpolated $_ stays text.
# expect: safe
my @names = qw(a b);
for (@names) {
    print "${_}s $_\[0] \$_ $_-x\n";
    print "double\n" if 'aa' =~ /^$_{2}/;
}
#=== fixed
my @names = qw(a b);
for my $name (@names) {
    print "${name}s $name\[0] \$_ $name-x\n";
    print "double\n" if 'aa' =~ /^${name}{2}/;
}
