# What the user can mend is reported.
# expect: manual not-visible
my $mode = 'draft';
sub stamp {
    return "[$mode]";
}
print stamp(), "\n";
$mode = 'final';
{
    my $mode = 'other';
    print stamp(), " $mode\n";
}
