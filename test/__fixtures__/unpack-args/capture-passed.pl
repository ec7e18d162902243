# $1 changes at the next match.
# expect: unsafe source-may-change
# show(value)
sub show {
    'z' =~ /(z)/;
    print "$_[0]\n";
}
show($1) if 'a' =~ /(a)/;
