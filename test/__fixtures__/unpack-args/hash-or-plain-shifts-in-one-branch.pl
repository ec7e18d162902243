# A hash stays in @_, and a plain name does not.
# expect: manual args-reshaped
sub greet {
    my $name = ref $_[0] eq 'HASH' ? $_[0]->{name} : shift;
    return "$name " . @_;
}
print greet({ name => 'Ann' }), greet('Bo'), "\n";
