# A loop's counter is left to lexical-iterator.
# expect: none
# flags: --globals all --all-rules
sub find_two {
    for ($i = 0; $i < 5; $i++) { return if $i == 2 }
}
find_two();
print "$i\n";
