# A module that assigns $_ as it loads overwrites the item of the loop that loads it.
# expect: unsafe set-while-loading
my @wanted = ('Probe');
for my $name (@wanted) { require Probe }
print "$Probe::major\n";
#--- Probe.pm
package Probe;
$_ = 'v1.2';
our ($major) = /(\d+)/;
1;
