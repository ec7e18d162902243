# Module::Load runs a file that calls the sub.
# expect: safe
# flags: --globals all
use Module::Load;
load './plugin.pl';
$step = 1;
sub advance { my ($n) = @_; print $n + $step }
advance(1);
run();
#--- plugin.pl
#!/usr/bin/perl
package main;
sub run { advance(2) }
1;
#=== fixed
use Module::Load;
load './plugin.pl';
$step = 1;
sub advance { my ($n, $step) = @_; print $n + $step }
advance(1, $step);
run($step);
#--- plugin.pl
#!/usr/bin/perl
package main;
sub run { my ($step) = @_; advance(2, $step) }
1;
