# The declaration goes where every branch sees it.
# expect: safe
sub describe {
    my ($count) = @_;
    if ($count) { $_ = 'some' }
    else        { $_ = 'none' }
    return ucfirst;
}
print describe(1), describe(0), "\n";
#=== fixed
sub describe {
    my ($count) = @_;
    my $text;
    if ($count) { $text = 'some' }
    else        { $text = 'none' }
    return ucfirst $text;
}
print describe(1), describe(0), "\n";
