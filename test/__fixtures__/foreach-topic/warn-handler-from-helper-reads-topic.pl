# Relies on a warning handler, installed by a helper, reading the loop's $_.
# expect: unsafe handler-reads-topic
use strict;
use warnings;

sub on_warning {
    my ($handler) = @_;
    $SIG{__WARN__} = $handler;
}

on_warning(sub { print "while checking $_: $_[0]" });

for (qw(12 x7 30)) {
    warn "not a number\n" if /\D/;
}
print "checked\n";
