# Code that cannot be parsed may use the variable.
# expect: manual not-understood
# flags: --globals all
# fatal: syntax error
my $rate = 20;
sub bill {
    print $rate;
    return 1 plus 1;
}
bill();
