# The declaration is the sub's value.
# expect: manual args-reshaped
sub name_of {
    my $name = ref $_[0] eq 'HASH' ? shift->{name} : shift;
}
print name_of({ name => 'Ann' }), name_of('Bo'), "\n";
