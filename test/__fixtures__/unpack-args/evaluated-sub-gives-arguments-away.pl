# A sub that an eval defines returns \@_.
# expect: unsafe source-may-change
eval 'sub aliases { \@_ } 1' or die;
my $row = { n => 1 };
my $view = aliases($row->{n});
sub show {
    $view->[0]++;
    print "$_[0] $_[0]\n";
}
show($row->{n});
