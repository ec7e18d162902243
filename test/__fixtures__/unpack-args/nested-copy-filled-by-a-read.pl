# A read fills the copy, which is new in each pass.
# expect: none
sub add {
my $words = $_[1];
for my $word (@$words) {
my $opts = $_[0];
print "given " if $opts;
print $word unless $opts->{quiet};
}
}
add(undef,['a','b']);
