# A loop under local $_ is good Perl.
# expect: none
sub show {
    local $_;
    open my $in, '<', \"a\n" or die;
    while (<$in>) { print }
}
show();
