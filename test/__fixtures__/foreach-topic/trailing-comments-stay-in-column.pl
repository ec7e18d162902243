# Comments that stood in one column, with room to spare, still do after the loop variable is named.
# expect: safe
use strict;
use warnings;
my @lines = ("a = 1 ; first\n", "; note\n", "b = 2\n");
for (@lines) {
    chomp;                                  # drop the line end
    s/\s*;.*//;                             # and any comment
    next unless length;                     # nothing is left
    print "[$_]\n";
}
#=== fixed
use strict;
use warnings;
my @lines = ("a = 1 ; first\n", "; note\n", "b = 2\n");
for my $line (@lines) {
    chomp $line;                            # drop the line end
    $line =~ s/\s*;.*//;                    # and any comment
    next unless length $line;               # nothing is left
    print "[$line]\n";
}
