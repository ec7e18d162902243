# A C-style loop gets my.
# expect: safe
for ($i = 0; $i < 2; $i++) {
    print "$i\n";
}
#=== fixed
for (my $i = 0; $i < 2; $i++) {
    print "$i\n";
}
