# A counter lives on between calls, so it belongs to the file.
# expect: safe
#!/usr/bin/perl
# Hands out numbers.

print next_id(), next_id(), "\n";

sub next_id { return ++$id }
#=== fixed
#!/usr/bin/perl
# Hands out numbers.

my $id;

print next_id(), next_id(), "\n";

sub next_id { return ++$id }
