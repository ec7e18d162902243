# Parentheses appear where the name would otherwise take in what follows.
# expect: safe
my @words = ("ab\n");
for (@words) {
    chomp, print;
    print length . 'x';
    print -/a/, !s/a/b/r ? "empty\n" : "full\n";
}
#=== fixed
my @words = ("ab\n");
for my $word (@words) {
    chomp($word), print $word;
    print length($word) . 'x';
    print -($word =~ /a/), !($word =~ s/a/b/r) ? "empty\n" : "full\n";
}
