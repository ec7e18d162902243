# Both sides of a glob assignment are computed.
# expect: unsafe aliased-variable

for my $n (qw(row)) { *{"Rep::$n"} = *{"main::$n"} }
foreach $row (1,2) { Rep::p() }
package Rep;
sub p { print "c=$row\n" }
