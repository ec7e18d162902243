# A callee that reads $_ gets local $_.
# expect: safe
sub show { print "> $_" }
open my $in, '<', \"a\nb\n" or die;
while (<$in>) {
    show();
}
#=== fixed
sub show { print "> $_" }
open my $in, '<', \"a\nb\n" or die;
while (local $_ = <$in>) {
    show();
}
