# A flip-flop compares a constant with the line counter.
# expect: unsafe line-counter
use constant HEAD => 1;
for my $text ("a\nb\n", "c\n") {
    open(IN, '<', \$text) or die;
    while (my $line = <IN>) { (HEAD .. HEAD) or print $line }
}
