# The sub changes the variable that was passed.
# expect: unsafe source-may-change
my $level = 1;
# deeper(value)
sub deeper {
    $level++;
    print "$_[0]\n";
}
deeper($level);
