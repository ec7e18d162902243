# A helper has opened a handle on the variable.
# expect: unsafe source-may-change
my $t=''; sub capture { open(my $h,'>',$_[0]); $h } my $o=capture(\$t);
# show(item, extra)
sub show {
    print $o "hi";
    print "$_[0] $_[0]\n";
}
show($t);
