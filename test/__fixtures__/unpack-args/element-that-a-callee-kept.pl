# Another sub has kept a reference to the element.
# expect: unsafe source-may-change
my $watched;
sub watch { $watched = \$_[0] }
sub tick { $$watched++ }
my $row = [1];
watch($row->[0]);
sub show {
    tick();
    print "$_[0] $_[0]\n";
}
show($row->[0]);
