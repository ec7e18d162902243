# A string eval replaces the sub that the loop calls.
# expect: unsafe computed-name

sub hook { "default" }
eval join '', <DATA>;
foreach $n (1,2) { print hook(), "\n" }
__DATA__
sub hook { "n=$n" }
