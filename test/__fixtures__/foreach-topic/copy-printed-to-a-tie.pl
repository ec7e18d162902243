# PRINT edits what it is given, so the copy stays a copy.
# expect: none
package Syslog;
sub TIEHANDLE { bless [], shift }
sub PRINT { chomp $_[1]; print STDOUT "<$_[1]>\n" }
package main;
tie *LOG, 'Syslog';
my @lines = ("a\n", "b\n");
for (@lines) { my $line = $_; print LOG $line; print "done\n" }
print @lines;
