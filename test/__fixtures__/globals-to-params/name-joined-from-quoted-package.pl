# A name that is put together from the package may call the sub.
# expect: unsafe computed-name
# flags: --closed-world
package Log;
our $level = 0;
sub show { my ($text) = @_; print "$level $text\n" }
sub run { for my $step (1, 2) { $level = $step; show('step') } }
package main;
Log::run();
&{ join '', 'Log::', reverse qw(w o h s) }('end');
