# A file without a package line calls the subs of the package that loads it.
# expect: manual ambiguous-call
# flags: --globals all
package Report;
require './util.pl';
$program = 'report';
sub complain { print "$program: @_\n" }
complain('own');
ping(1);
#--- util.pl
sub ping { complain('from the library') }
1;
