# It has localized the status.
# expect: none
sub Job::DESTROY { local ($?, $!); waitpid -1, 0 }
{ my $job = bless {}, 'Job' }
print "$?\n";
