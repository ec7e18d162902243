# The POD above a sub names its parameters.
# expect: safe

=head2 describe(&user, [full-name])

=cut
sub describe {
    return $_[0]->{login} . ($_[1] ? " ($_[1])" : '');
}
print describe({ login => 'root' }, 'Admin'), "\n";
#=== fixed

=head2 describe(&user, [full-name])

=cut
sub describe {
    my ($user, $full_name) = @_;
    return $user->{login} . ($full_name ? " ($full_name)" : '');
}
print describe({ login => 'root' }, 'Admin'), "\n";
