# An object may have a separator of its own, and a sub may set the global one back.
# expect: none
use IO::Handle;
sub Session::input_record_separator { $_[0]{separator} = $_[1] }
sub prepare {
    my ($session) = @_;
    $session->input_record_separator('>');
    my $old = IO::Handle->input_record_separator('');
    IO::Handle->input_record_separator($old);
    return $session->{separator};
}
print prepare(bless {}, 'Session'), "\n";
