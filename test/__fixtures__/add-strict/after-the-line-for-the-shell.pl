# A shell must find its line first.
# expect: safe
#!/usr/bin/perl
eval 'exec perl -S $0 ${1+"$@"}'
    if $running_under_some_shell;
print "perl\n";
#=== fixed
#!/usr/bin/perl
eval 'exec perl -S $0 ${1+"$@"}'
    if $running_under_some_shell;
use strict;
print "perl\n";
