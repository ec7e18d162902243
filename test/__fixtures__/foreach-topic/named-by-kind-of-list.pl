# A record holds fields, `C*` gives bytes, and the values of `%host_to_port` are ports.
# expect: safe
# expect: safe
# expect: safe
# expect: safe
my @record = ('"a"', '"b"');
for (@record) { $_ =~ s/"//g }
my $sum = 0;
for (unpack 'C*', "@record") { $sum += $_ }
my %host_to_port = (web => 80);
for (values %host_to_port) { print "$_ $sum\n" }
for (qw(VMS dos)) { print "old\n" if $^O eq $_ }
#=== fixed
my @record = ('"a"', '"b"');
for my $field (@record) { $field =~ s/"//g }
my $sum = 0;
for my $byte (unpack 'C*', "@record") { $sum += $byte }
my %host_to_port = (web => 80);
for my $port (values %host_to_port) { print "$port $sum\n" }
for my $os (qw(VMS dos)) { print "old\n" if $^O eq $os }
