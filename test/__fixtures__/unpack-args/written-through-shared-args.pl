# `&name;` lends @_ to a sub that writes to it.
# expect: manual argument-written
sub clear { $_[0] = 'cleared' }
sub show {
    &clear;
    print "$_[0]\n";
}
show(my $text = 'a');
