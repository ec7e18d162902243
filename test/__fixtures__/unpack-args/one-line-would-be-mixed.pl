# The only line would have a name beside a $_[N].
# expect: manual argument-aliased
sub record {
    return ref $_[0] && $_[0]->can('keep') && $_[0]->keep(\$_[1]);
}
print record(undef, 1) ? "kept\n" : "dropped\n";
