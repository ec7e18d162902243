# The variable holds a handle that another file has tied.
# expect: unsafe tied-handle
require './tied.pl';
my $handle = tied_handle();
open($handle, '<data.txt');
#--- tied.pl
sub Counter::TIEHANDLE { return bless [], 'Counter' }
sub Counter::OPEN { print scalar(@_), "\n" }
sub tied_handle { my $glob = \do { local *HANDLE }; tie *$glob, 'Counter'; return $glob }
1;
