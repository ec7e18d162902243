# All the references point at one variable.
# expect: unsafe reference-to-topic
my @refs;
open my $in, '<', \"a\nb\n" or die;
while (<$in>) {
    push @refs, \$_;
}
print "same\n" if $refs[0] == $refs[1];
