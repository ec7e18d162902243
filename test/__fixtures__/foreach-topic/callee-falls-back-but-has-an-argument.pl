# A sub that takes $_ only for want of an argument does not read it here.
# expect: safe
use strict;
sub shout { my $text = @_ ? shift : $_; return uc $text }
my @words = qw(one two);
for (@words) {
    print shout("<$_>"), "\n";
}
#=== fixed
use strict;
sub shout { my $text = @_ ? shift : $_; return uc $text }
my @words = qw(one two);
for my $word (@words) {
    print shout("<$word>"), "\n";
}
