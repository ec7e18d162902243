# A variable that is assigned inside the list of a local needs the real variable.
# expect: safe
# flags: --globals all
@wanted = ('pear', 'ripe');

sub score {
    local ($title = 0, $notes = 0);
    foreach $word (@wanted) {
        $title++ if $_[0]->[0] =~ /$word/i;
        $notes++ if $_[0]->[1] =~ /$word/i;
    }
    return 10 * $title + $notes;
}

$title = 'Recipes';
print "$title\n";
print score(['Pear tart', 'use ripe fruit']), "\n";
print score(['Plum jam', 'no pear needed']), "\n";
print "title is now $title\n";
#=== fixed
@wanted = ('pear', 'ripe');

sub score {
    my $wanted = shift;
    local ($title = 0, $notes = 0);
    foreach $word (@$wanted) {
        $title++ if $_[0]->[0] =~ /$word/i;
        $notes++ if $_[0]->[1] =~ /$word/i;
    }
    return 10 * $title + $notes;
}

$title = 'Recipes';
print "$title\n";
print score(\@wanted, ['Pear tart', 'use ripe fruit']), "\n";
print score(\@wanted, ['Plum jam', 'no pear needed']), "\n";
print "title is now $title\n";
