# Data::Dumper calls the method that $Data::Dumper::Freezer names.
# expect: unsafe handler-reads-topic
use Data::Dumper;
package Job;
sub pack_up { print "packing for ", defined $_ ? $_ : 'nobody', "\n"; $_[0] }
package main;
my $job = bless {}, 'Job';
$job->pack_up;
$Data::Dumper::Freezer = 'pack_up';
for (qw(disk tape)) {
    my $text = Dumper($job);
    print "$_ ", length $text, "\n";
}
