# A record that is freed sooner gives its address to the next one.
# expect: safe
# expect: safe
for $i (1..3) { $rec = {n => $i};
print $rec->{n} unless $seen{$rec}++;
}
#=== fixed
our $i;

my ($rec, %seen);
for $i (1..3) { $rec = {n => $i};
print $rec->{n} unless $seen{$rec}++;
}
