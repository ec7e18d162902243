# Names come from the list.
# expect: safe
# expect: safe
# expect: safe
# expect: safe
my $feed = { entries => ['x'] };
my %age  = (ann => 3);
for (@{ $feed->{entries} }) { print "$_\n" }
for (sort keys %age)        { print "$_ $age{$_}\n" }
for (0 .. 1)                { print "$_\n" }
opendir my $dir, '.' or die;
for (sort readdir $dir) { print "$_\n" if /main/ }
#=== fixed
my $feed = { entries => ['x'] };
my %age  = (ann => 3);
for my $entry (@{ $feed->{entries} }) { print "$entry\n" }
for my $key (sort keys %age)        { print "$key $age{$key}\n" }
for my $i (0 .. 1)                { print "$i\n" }
opendir my $dir, '.' or die;
for my $entry (sort readdir $dir) { print "$entry\n" if $entry =~ /main/ }
