# Code that cannot be parsed may use $_.
# expect: manual not-understood
# fatal: syntax error
require './reader.pl';
#--- reader.pl
while (<STDIN>) {
    $total = $_ plus 1;
}
1;
