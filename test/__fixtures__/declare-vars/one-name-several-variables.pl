# The uses have nothing to do with each other.
# expect: safe
# expect: safe
if (@ARGV == 0) {
    $line = 'none';
    print "$line\n";
}
for ($i = 0; $i < 2; $i++) {
    $line = "pass $i";
    print "$line\n";
}
sub rule { $line = '-' x shift; return $line }
print rule(3), "\n";
#=== fixed
if (@ARGV == 0) {
    my $line = 'none';
    print "$line\n";
}
for (my $i = 0; $i < 2; $i++) {
    my $line = "pass $i";
    print "$line\n";
}
sub rule { my $line = '-' x shift; return $line }
print rule(3), "\n";
