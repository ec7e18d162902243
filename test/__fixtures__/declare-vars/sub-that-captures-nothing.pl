# A sub that captures nothing is the same sub each time.
# expect: safe
# expect: safe
$v = 1;
sub mk { sub { $v } }
$p = mk();
$q = mk();
print $p == $q ? "same\n" : "other\n";
#=== fixed
our $v = 1;
sub mk { sub { $v } }
my $p = mk();
my $q = mk();
print $p == $q ? "same\n" : "other\n";
