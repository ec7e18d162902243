# A counter in a bare block is good Perl.
# expect: none
{
    my $count = 0;
    sub next_id { return ++$count }
}
print next_id(), next_id(), "\n";
