# Outside the scope of use re 'eval', a pattern runs no text as code.
# expect: safe
my $tail = 'ch';
{ use re 'eval'; print "found\n" if 'fetch' =~ /$tail/ }
foreach $step (qw(fetch build)) { print "$step\n" if $step =~ /$tail/ }
#=== fixed
my $tail = 'ch';
{ use re 'eval'; print "found\n" if 'fetch' =~ /$tail/ }
foreach my $step (qw(fetch build)) { print "$step\n" if $step =~ /$tail/ }
