# `my` goes inside the chomp.
# expect: safe
sub next_word {
    chomp($_ = <IN>);
    return uc;
}
open IN, '<', \"a\n" or die;
print next_word(), "\n";
#=== fixed
sub next_word {
    chomp(my $line = <IN>);
    return uc $line;
}
open IN, '<', \"a\n" or die;
print next_word(), "\n";
