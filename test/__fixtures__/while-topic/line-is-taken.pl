# Where $line is taken, the handle says which line it is.
# expect: safe
open NOTES, '<', \"a\nb\n" or die;
my $line = 0;
while (<NOTES>) {
    print ++$line, " $_";
}
#=== fixed
open NOTES, '<', \"a\nb\n" or die;
my $line = 0;
while (my $notes_line = <NOTES>) {
    print ++$line, " $notes_line";
}
