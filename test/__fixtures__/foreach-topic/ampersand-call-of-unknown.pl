# An unknown function that is handed an empty @_ may fall back on $_.
# expect: unsafe callee-reads-topic
use Text::ParseWords;
my @lines = ('a b', 'c');
sub words { for (@lines) { print; print join '|', &Text::ParseWords::old_shellwords } }
words();
