# A counter in a bare block is good Perl.
# expect: none
# flags: --globals all
{
    my $count = 0;
    sub next_id { return ++$count }
}
print next_id(), next_id(), "\n";
