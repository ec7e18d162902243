# A sub that an eval defines returns the variable itself.
# expect: unsafe source-may-change
my $level = 1;
eval 'sub level :lvalue { $level } 1' or die;
sub bump { $level++ }
sub show {
    bump();
    print "$_[0] $_[0]\n";
}
show(level());
