# Relies on a handler, installed by a helper that assigns to all of %SIG, reading the global loop variable.
# expect: unsafe callee-uses-variable
sub report { print "interrupted during $stage\n" }

sub catch_signals {
    my ($handler, @signals) = @_;
    %SIG = (%SIG, map { $_ => $handler } @signals);
}

catch_signals(\&report, 'USR1', 'USR2');
foreach $stage ('fetch', 'build') {
    print "begin $stage\n";
    kill USR1 => $$ if $stage eq 'build';
}
print "end\n";
