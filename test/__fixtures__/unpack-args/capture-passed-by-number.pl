# A symbolic reference passes $1.
# expect: unsafe source-may-change
# show(item, extra)
sub show {
    "zz" =~ /(z)/;
    print $_[0], $_[0];
}
"kl" =~ /(kl)/; for my $i (1) { show($$i) }
