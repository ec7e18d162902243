# The numeric builtins default to $_ too.
# expect: safe
for (1 .. 2) {
    print join(' ', abs, int, sqrt, hex, oct, exp, log, sin, cos, ord chr), "\n";
}
#=== fixed
for my $i (1 .. 2) {
    print join(' ', abs $i, int $i, sqrt $i, hex $i, oct $i, exp $i, log $i, sin $i, cos $i, ord chr $i), "\n";
}
