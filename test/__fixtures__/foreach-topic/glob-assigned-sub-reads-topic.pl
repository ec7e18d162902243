# Relies on a sub that is called through "local *f = shift" reading the loop's $_.
# expect: unsafe callee-reads-topic
sub shout { return uc($_) . $_[0] }

sub call_with {
    local *action = shift;
    return action(@_);
}

foreach ('stop', 'go') {
    print "$_ -> ", &call_with(*shout, '!'), "\n";
}
